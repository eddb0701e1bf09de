package org.ztutor.engine.internal.working;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Interruption;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/** Takes the lines of some working in order, and hands each claim to the judge of its sort. */
final class Notebook {
    private static final Pattern ROOT_NAME = Pattern.compile("(z|s|w|lambda|p|r|m)(\\d{0,2})");
    private static final String PUTTING = "at|put|putting|let|set|setting|when|for|with|sub\\w*|take|try";

    /** Words for a number that describes the roots, and is none of them. */
    private static final String ABOUT_ROOTS =
            "product|sum|modulus|moduli|magnitudes?|size|radius|angle|distance|number|order|multiplicity|excess|part|absolute";

    private final Desk desk;
    private final Chains chains;

    /** Whether the latest equation with nothing on its right was true, so that z1 and z2 are its roots. */
    private boolean hasEquation;

    /** A line's claims as they were read, and its mark. */
    record Marked(List<Line> reading, Ruling mark) {}

    Notebook(Truths truths, Function<Expr, Optional<Expr>> sampledTransform, Desk.AnswerJudge judge) {
        Digits digits = new Digits(truths.givens());
        desk = new Desk(truths, new Scope(truths, sampledTransform), digits, new Mistakes(truths, digits), judge);

        chains = new Chains(desk);
    }

    /** @param enough the marks at which to stop */
    List<Marked> marked(List<String> lines, Predicate<Marked> enough) {
        List<Marked> marked = new ArrayList<>();
        for (String line : lines) {
            Interruption.check();
            desk.mistakes().startLine(marked.size());
            desk.truths().budget().startLine();
            try {
                marked.add(marked(line));
            } catch (Budget.Spent tooMuch) {
                chains.breakOff();
                marked.add(new Marked(List.of(), Ruling.UNDECIDED));
            }
            if (enough.test(marked.get(marked.size() - 1))) {
                break;
            }
        }
        desk.mistakes()
                .blamed()
                .forEach((line, mark) ->
                        marked.set(line, new Marked(marked.get(line).reading(), mark)));
        return marked;
    }

    private Marked marked(String line) {
        List<Clause> clauses;
        try {
            clauses = LineReader.read(line, desk.scope()::knows);
        } catch (InputException unreadable) {
            chains.breakOff();
            return new Marked(List.of(), Ruling.UNREAD);
        }
        Clause words = new Clause(
                clauses.stream().map(Clause::words).collect(Collectors.joining(" ")),
                List.of(),
                List.of(),
                false,
                Map.of(),
                0);
        Ruling mark = Ruling.WORDS;
        Map<String, Expr> where = new LinkedHashMap<>();
        String caption = "";
        for (int i = 0; i < clauses.size(); i++) {
            Clause typed = clauses.get(i);
            caption = typed.words().matches("and|or") && i > 0 ? caption + " " + typed.words() : typed.words();
            where.putAll(typed.where());
            Clause clause = typed.with(caption, Map.copyOf(where));
            boolean leads = clauses.stream()
                    .skip(i + 1L)
                    .anyMatch(later -> !later.relations().isEmpty() || later.continues());
            if (clauses.size() == 1
                    && isSetting(clause)
                    && Names.keyOf(clause.sides().get(0).first()).equals("n")) {
                mark = Ruling.INTRODUCES;
            } else if (isSetting(clause)
                    && !clause.says(RootClaims.ROOT_WORDS)
                    && (clause.says(PUTTING)
                            || (leads && !clauses.get(i + 1).words().matches("and|or"))
                            || (leads && i == 0 && !isSetting(clauses.get(1))))) {
                where.put(
                        ((Expr.Symbol) clause.sides().get(0).first()).name(),
                        clause.sides().get(1).first());
                mark = mark.and(Ruling.INTRODUCES);
            } else if (!clause.sides().isEmpty()
                    && (clauses.size() == 1
                            || !clause.relations().isEmpty()
                            || clause.continues()
                            || !clause.words().isEmpty())) {
                Ruling claim = judge(clause, words);
                hasEquation = isEquation(clause) ? claim.equals(Ruling.RIGHT) : hasEquation;
                mark = mark.and(claim);
            }
        }
        boolean onlyWords = clauses.stream()
                .allMatch(clause -> clause.relations().isEmpty()
                        || clause.hasOnlyEqualities()
                        || desk.truths().lettersOfFunctions().isEmpty());
        Ruling concluded = onlyWords && where.keySet().stream().noneMatch(desk.truths()::isLetter)
                ? new Conclusions(desk).judge(words.words())
                : Ruling.WORDS;
        Ruling whole = mark.and(concluded);
        if (whole.isFalse()) {
            desk.mistakes().noteFalseLine();
        }
        return new Marked(
                clauses.stream().flatMap(clause -> clause.reading().stream()).toList(), whole);
    }

    /** Whether it gives a variable or a letter of the problem one value. */
    private boolean isSetting(Clause clause) {
        return clause.relations().equals(List.of(Relation.EQUAL))
                && clause.sides().stream().allMatch(Clause.Side::isSingle)
                && clause.sides().get(0).first() instanceof Expr.Symbol symbol
                && (desk.scope().isVariable(symbol) || desk.truths().isLetter(symbol.name()))
                && Trees.symbols(clause.sides().get(1).first()).isEmpty();
    }

    private Ruling judge(Clause clause, Clause words) {
        takeLetterOfEquation(clause);
        Clause.Side first = clause.sides().get(0);
        boolean carriesOn = clause.continues()
                && clause.words().matches("(so|which|this|that|and|then|hence|thus|therefore|is|gives|or|[,:; ])*");
        Optional<String> caption = first.items().stream().allMatch(this::holdsNoName) || clause.continues()
                ? caption(clause)
                : Optional.empty();
        Matcher root = ROOT_NAME.matcher(
                first.items().isEmpty() || !(first.first() instanceof Expr.Symbol) ? "" : Names.keyOf(first.first()));
        boolean rooted = root.matches()
                && !clause.relations().isEmpty()
                && (desk.scope().isVariable(Exprs.symbol(root.group(1))) || clause.says(RootClaims.ROOT_WORDS));
        boolean listsRoots = rooted || (clause.says(RootClaims.ROOT_WORDS) && !clause.says(ABOUT_ROOTS));
        if (clause.hasOnlyEqualities() && caption.isEmpty() && listsRoots) {
            List<Clause.Side> values =
                    clause.sides().subList(rooted ? 1 : 0, clause.sides().size());
            if (areNumbers(values.get(values.size() - 1), clause, value -> true)
                    && (rooted
                            || areNumbers(first, clause, value -> value.names().isEmpty()))) {
                boolean numbered = rooted && hasEquation && root.group(2).matches("[1-9]\\d?");
                return roots(
                        numbered ? clause.with(clause.words() + " root", clause.where()) : clause,
                        values,
                        rooted ? root.group(1) : "");
            }
        }
        if (rooted
                && clause.relations().get(0) == Relation.EQUAL
                && root.group(2).isEmpty()) {
            return chains.along(clause.startingWith(Exprs.word(root.group(1))), words);
        } else if (!clause.relations().isEmpty()
                && first.isSingle()
                && first.first() instanceof Expr.Call size
                && size.argument() instanceof Expr.Symbol letter
                && (desk.scope().isVariable(letter) || !desk.scope().knows(Names.keyOf(letter)))
                && clause.relations().get(0) == Relation.EQUAL) {
            return chains.along(clause.startingWith(Exprs.word(size.function().name() + letter.name())), words);
        } else if (caption.isPresent()) {
            return chains.along(clause.after(Clause.Side.of(Exprs.word(caption.get()))), words);
        }
        if (clause.continues() && !carriesOn) {
            return chains.along(clause.after(Clause.Side.of(Exprs.word(clause.words()))), words);
        } else if (clause.relations().isEmpty()
                && clause.says("desired|characteristic|char")
                && first.isSingle()
                && Trees.mentions(first.first(), "z")) {
            return chains.along(
                    new Clause(
                            clause.words(),
                            List.of(first, Clause.Side.of(Exprs.ZERO)),
                            List.of(Relation.EQUAL),
                            false,
                            clause.where(),
                            0),
                    words);
        }
        return clause.relations().isEmpty() && !clause.continues()
                ? chains.alone(first, clause)
                : chains.along(clause, words);
    }

    private boolean areNumbers(Clause.Side side, Clause clause, Predicate<Scope.Reading> test) {
        return side.items().stream().allMatch(item -> desk.known(item, clause)
                .filter(value -> desk.exact(value.expr()).isConstant())
                .filter(test)
                .isPresent());
    }

    private boolean holdsNoName(Expr typed) {
        return Trees.symbols(typed).isEmpty() && !Trees.any(typed, Expr.Apply.class::isInstance);
    }

    /** The quantity that the last words name, as in "the final value is". */
    private Optional<String> caption(Clause clause) {
        String words = clause.words().replace('-', ' ').replaceFirst("( (is|of|:|equals|the|system))+$", "");
        return desk.truths().quantities().stream()
                .map(Quantity::name)
                .filter(name -> name.startsWith(Quantity.WORDS))
                .map(name -> name.substring(1))
                .filter(name -> (" " + words).endsWith(" " + name) && !name.matches(RootClaims.ROOT_WORDS))
                .max(Comparator.comparingInt(String::length));
    }

    /** In r^2 - r + 0.2 = 0 the letter is the variable of a characteristic equation. */
    private void takeLetterOfEquation(Clause clause) {
        if (endsInZero(clause)) {
            Expr left = clause.sides().get(0).first();
            Set<String> names = Trees.symbols(left);
            names.stream()
                    .filter(name -> names.size() == 1
                            && name.matches("[rmpq]|mu")
                            && !Trees.any(left, Expr.Apply.class::isInstance))
                    .filter(this::isSpare)
                    .forEach(desk.scope()::takeForZ);
        }
    }

    private boolean isSpare(String name) {
        return !desk.truths().isLetter(name)
                && desk.scope().called(name).stream().allMatch(known -> known.standing() == Standing.USUAL);
    }

    private static boolean endsInZero(Clause clause) {
        Clause.Side last = clause.sides().get(clause.sides().size() - 1);
        return clause.sides().size() > 1
                && clause.sides().get(0).isSingle()
                && last.isSingle()
                && last.first() instanceof Expr.Literal zero
                && zero.value().signum() == 0;
    }

    private boolean isEquation(Clause clause) {
        return endsInZero(clause) && Trees.any(clause.sides().get(0).first(), desk.scope()::isVariable);
    }

    private Ruling roots(Clause clause, List<Clause.Side> values, String variable) {
        chains.breakOff();
        Ruling mark = new RootClaims(desk).roots(values, variable.matches("[prm]") ? "z" : variable, clause);
        Clause.Side named = clause.sides().get(0);
        Clause.Side last = values.get(values.size() - 1);
        for (int i = 0;
                !variable.isEmpty()
                        && named.items().size() == last.items().size()
                        && i < last.items().size();
                i++) {
            Expr label = named.items().get(i);
            desk.known(last.items().get(i), clause)
                    .flatMap(value ->
                            Quantity.named(label, value.expr(), mark.isFalse() ? Standing.MISTAKEN : Standing.OWN, 0))
                    .ifPresent(desk.scope()::redefine);
        }
        return mark;
    }
}
