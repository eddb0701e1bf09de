package org.ztutor.engine.internal.working;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.engine.LineJudgement;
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

    private final Desk desk;
    private final OwnLetters letters;
    private final InequalityClaims inequalities;
    private @Nullable Chain chain;

    /** A line's claims as they were read, and its mark. */
    record Marked(List<Line> reading, Ruling mark) {}

    Notebook(Truths truths, Function<Expr, Optional<Expr>> sampledTransform, Desk.AnswerJudge judge) {
        Digits digits = new Digits(truths.givens());
        desk = new Desk(truths, new Scope(truths, sampledTransform), digits, new Mistakes(truths, digits), judge);
        letters = new OwnLetters(desk);
        inequalities = new InequalityClaims(desk);
    }

    List<Marked> marked(List<String> lines) {
        List<Marked> marked = new ArrayList<>();
        for (String line : lines) {
            Interruption.check();
            desk.mistakes().startLine(marked.size());
            marked.add(marked(line));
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
            chain = null;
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
            if (isSetting(clause)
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
                mark = mark.and(judge(clause, words));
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
        if (clause.hasOnlyEqualities() && caption.isEmpty() && (rooted || clause.says(RootClaims.ROOT_WORDS))) {
            List<Clause.Side> values =
                    clause.sides().subList(rooted ? 1 : 0, clause.sides().size());
            if (values.get(values.size() - 1).items().stream().allMatch(item -> desk.known(item, clause)
                            .filter(value -> desk.exact(value.expr()).isConstant())
                            .isPresent())
                    && (rooted
                            || first.items().stream().allMatch(item -> desk.known(item, clause)
                                    .filter(value -> desk.exact(value.expr()).isConstant()
                                            && value.names().isEmpty())
                                    .isPresent()))) {
                return roots(clause, values, rooted ? root.group(1) : "");
            }
        }
        if (rooted
                && clause.relations().get(0) == Relation.EQUAL
                && root.group(2).isEmpty()) {
            return chained(clause.startingWith(Exprs.word(root.group(1))), words);
        } else if (!clause.relations().isEmpty()
                && first.isSingle()
                && first.first() instanceof Expr.Call size
                && size.argument() instanceof Expr.Symbol letter
                && (desk.scope().isVariable(letter) || !desk.scope().knows(Names.keyOf(letter)))
                && clause.relations().get(0) == Relation.EQUAL) {
            return chained(clause.startingWith(Exprs.word(size.function().name() + letter.name())), words);
        } else if (caption.isPresent()) {
            return chained(clause.after(Clause.Side.of(Exprs.word(caption.get()))), words);
        }
        if (clause.continues() && !carriesOn) {
            return chained(clause.after(Clause.Side.of(Exprs.word(clause.words()))), words);
        } else if (clause.relations().isEmpty()
                && clause.says("desired|characteristic|char")
                && first.isSingle()
                && Trees.mentions(first.first(), "z")) {
            return chained(
                    new Clause(
                            clause.words(),
                            List.of(first, Clause.Side.of(Exprs.ZERO)),
                            List.of(Relation.EQUAL),
                            false,
                            clause.where(),
                            0),
                    words);
        }
        return clause.relations().isEmpty() && !clause.continues() ? alone(first, clause) : chained(clause, words);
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
        Clause.Side last = clause.sides().get(clause.sides().size() - 1);
        if (clause.sides().size() > 1
                && last.isSingle()
                && last.first() instanceof Expr.Literal zero
                && zero.value().signum() == 0
                && clause.sides().get(0).isSingle()) {
            Expr left = clause.sides().get(0).first();
            Set<String> names = Trees.symbols(left);
            names.stream()
                    .filter(name -> names.size() == 1
                            && name.matches("[rmpq]|mu")
                            && !desk.truths().isLetter(name)
                            && !Trees.any(left, Expr.Apply.class::isInstance)
                            && desk.scope().called(name).stream()
                                    .allMatch(known -> known.standing() == Quantity.Standing.USUAL))
                    .forEach(desk.scope()::takeForZ);
        }
    }

    private Ruling roots(Clause clause, List<Clause.Side> values, String variable) {
        chain = null;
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
                    .flatMap(value -> Quantity.named(
                            label,
                            value.expr(),
                            mark.isFalse() ? Quantity.Standing.MISTAKEN : Quantity.Standing.OWN,
                            0))
                    .ifPresent(desk.scope()::redefine);
        }
        return mark;
    }

    /** An expression with no sign claims nothing, unless it is a line on its own. */
    private Ruling alone(Clause.Side side, Clause clause) {
        if (side.items().isEmpty()) {
            return clause.words().isEmpty() ? Ruling.UNREAD : Ruling.WORDS;
        }
        Optional<Scope.Reading> value = desk.known(side.first(), clause)
                .filter(found -> side.isSingle()
                        && !(side.first() instanceof Expr.Symbol)
                        && !(side.first() instanceof Expr.Apply));
        if (value.isPresent()
                && !Trees.symbols(side.first()).isEmpty()
                && (desk.truths().has(desk.loose(value.get().expr()))
                        || new RootClaims(desk).isKnown(value.get().expr()))) {
            chain = new Chain(desk, letters, side, clause);
            return Ruling.RIGHT;
        } else if (clause.words().isEmpty()) {
            chain = side.isSingle() ? new Chain(desk, letters, side, clause) : null;
        }
        return !clause.words().isEmpty()
                ? Ruling.WORDS
                : value.isPresent()
                                && desk.mistakes().values().anyMatch(earlier -> desk.mistakes()
                                        .isFormOf(value.get().expr(), earlier))
                        ? Ruling.FOLLOWS
                        : Ruling.UNDECIDED;
    }

    private Ruling chained(Clause clause, Clause words) {
        List<Relation> relations = new ArrayList<>(clause.relations());
        relations.add(0, Relation.EQUAL);
        Chain current = clause.continues() ? chain : null;
        // The sides of an inequality are known only once the equalities after it have been read.
        List<Supplier<InequalityClaims.Link>> links = new ArrayList<>();
        Ruling sure = Ruling.WORDS;
        Ruling latest = clause.continues() ? Ruling.UNDECIDED : Ruling.WORDS;
        boolean astray = false;
        for (int i = 0; i < clause.sides().size(); i++) {
            Clause.Side side = clause.sides().get(i);
            if (current != null && relations.get(i) == Relation.EQUAL) {
                latest = current.then(side, clause);
                sure = latest.is(LineJudgement.Verdict.UNCHECKED) && !latest.isFalse() ? sure : sure.and(latest);
            } else {
                Chain before = current;
                current = side.items().isEmpty()
                        ? null
                        : new Chain(
                                desk,
                                letters,
                                side.isSingle() ? side : Clause.Side.of(new Expr.Matrix(List.of(side.items()))),
                                clause);
                if (before != null && current != null) {
                    Chain after = current;
                    Relation sign = relations.get(i);
                    links.add(() -> new InequalityClaims.Link(
                            before.latest().expr(), sign, after.latest().expr()));
                }
                latest = current == null || (before == null && i > 0) ? Ruling.UNREAD : latest;
            }
            astray |= current != null && current.isAstray();
        }
        chain = links.isEmpty() ? current : null;
        Ruling equalities = sure.isFalse() ? sure : sure.and(latest);
        return links.isEmpty()
                ? equalities
                : equalities.and(
                        inequalities.judge(links.stream().map(Supplier::get).toList(), clause, words, astray));
    }
}
