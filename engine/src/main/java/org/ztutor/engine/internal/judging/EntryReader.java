package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Reads one typed formula, with what a student writes round it: a label, a unit, a range of validity. */
final class EntryReader {
    private static final Pattern VALIDITY = Pattern.compile(
            "(?i)(?:\\s*[,;]\\s*|\\s+)\\(?\\s*(?:(?:for|if|when)\\s+(?:all\\s+)?)?[nk]\\s*(>=|≥|\\\\geq?|>|=)\\s*(\\d{1,3})(\\s*,\\s*\\d[\\d,\\s]*(?:\\.\\.\\.|…))?\\s*\\)?\\s*(?:[,;]|$|and\\b)");
    private static final Pattern CONVERGENCE = Pattern.compile("(?i)[,;]?\\s*(for\\s+|roc:?\\s*)?\\|z\\|\\s*>.*$");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?<=[\\d.)\\sπ]|pi)\\s*(°|deg(?:rees?|s)?|rad(?:ians?|s)? ?(?:/|per) ?s(?:ec(?:ond)?)?|rad(?:ians?|s)?|db|decibels?"
                    + "|k?hz|hertz|mv|v(?:olts?)?|%|per ?cent)(?: ?(?:/|per) ?(?:sample|bit|lsb|step|level))?\\s*$");
    private static final Pattern TIME = Pattern.compile("(?i)(?<=[\\d.)\\s])\\s*(ms|s(?:ec(?:ond)?s?)?)\\.?\\s*$");
    /** Units that change nothing: those of counts, and the 1/s of an error constant. */
    private static final Pattern COUNTED = Pattern.compile(
            "(?i)(?<=\\d) +(samples?|steps?|bits?|states?|poles?|encirclements?|(1 ?)?/ ?s(ec)?|s(ec)?(\\^\\(?-[12]\\)?|⁻[¹²]))\\s*$");

    private static final Pattern STEP_AS_ONE =
            Pattern.compile("(?<![\\w.^/])1(?=[(\\[][nk]\\s*(-\\s*\\d+\\s*)?[)\\]])");

    private static final List<String> COUNTS = List.of("zero", "one", "two", "three", "four");

    private final Solution solution;
    private final Answer answer;
    private final Set<String> expected;
    private final Optional<Expr.Symbol> index;

    EntryReader(Solution solution, Answer answer) {
        this.solution = solution;
        this.answer = answer;
        expected = Shapes.symbols(answer.value());
        index = Shapes.index(answer.value());
    }

    Value value(String text) {
        if (Words.isNone(text.replaceFirst(".*=", ""))) {
            return Value.NONE;
        }
        return index.<Value>map(n -> new Value.Sequence(sequence(text, n), n))
                .orElseGet(() -> new Value.Formula(formula(text)));
    }

    /** A formula that is said to hold from some index on, or at one, is zero elsewhere. */
    private Expr sequence(String typed, Expr.Symbol n) {
        String text = STEP_AS_ONE.matcher(typed).replaceAll("u").replace("step(", "   u(");
        Matcher validity = VALIDITY.matcher(text);
        List<Expr> pieces = new ArrayList<>();
        int start = 0;
        while (validity.find()) {
            Expr piece = formula(" ".repeat(start) + text.substring(start, validity.start()));
            int from = Integer.parseInt(validity.group(2)) + (validity.group(1).equals(">") ? 1 : 0);
            boolean single = validity.group(1).equals("=") && validity.group(3) == null;
            Expr gate = call(single ? Expr.Function.IMPULSE : Expr.Function.STEP, shifted(n, -from));
            pieces.add(from == 0 && !single ? piece : product(piece, gate));
            start = validity.end();
        }
        String rest = text.substring(start);
        if (pieces.isEmpty() || !rest.matches("(?i)\\s*((and )?0,? (otherwise|else(where)?))?\\s*")) {
            pieces.add(formula(" ".repeat(start) + rest));
        }
        return sum(pieces);
    }

    /** The last side of a chain of equalities, with blanks before it so that columns stay where they were. */
    static String withoutLabel(String text) {
        int sign = text.lastIndexOf('=');
        if (sign < 0) {
            return text.replaceFirst("^(\\s*)~", "$1 ");
        }
        String before = text.substring(text.lastIndexOf('=', sign - 1) + 1, sign);
        if (text.substring(sign + 1).strip().equals("0") && before.matches("(?s).*[zws]\\s*[-+^²³].*")) {
            return withoutLabel(text.substring(0, sign));
        } else if (sign > text.indexOf('=') && before.matches("(?s).*([,;]\\s|\\band\\b).*")) {
            throw new InputException("one value is expected here, not several");
        } else if (text.substring(0, text.indexOf('=')).matches("(?s).*[(\\[]\\s*[nk]\\s*[-+].*")) {
            throw new InputException("a formula for the sample at n is expected here, not a difference equation");
        }
        return " ".repeat(sign + 1) + text.substring(sign + 1);
    }

    Expr formula(String typed) {
        String text = withoutLabel(CONVERGENCE.matcher(typed).replaceFirst(""))
                .replaceFirst("(?i)(\\b(infinite|unbounded|oo)|\\.inf)\\b", "inf")
                .replaceFirst("(?i)^\\s*(type|rank|order)\\b", "");
        int count = COUNTS.indexOf(text.strip().toLowerCase(Locale.ROOT));
        if (count >= 0) {
            return integer(count);
        }
        int angle = text.indexOf('∠');
        if (angle > 0) {
            return product(
                    parse(text.substring(0, angle)),
                    exp(product(Expr.Constant.J, parse(" ".repeat(angle + 1) + text.substring(angle + 1)))));
        }
        if (expected.isEmpty() && usualUnit().isEmpty()) {
            text = COUNTED.matcher(text).replaceFirst("");
        }
        boolean time = !UNIT.matcher(text).find()
                && (usualUnit().equals("s") || (expected.isEmpty() && text.matches("(?s).*\\d +\\w+\\s*")));
        Matcher unit = (time ? TIME : UNIT).matcher(text);
        return unit.find() && !expected.contains(unit.group(1))
                ? TypedUnit.measure(parse(text.substring(0, unit.start())), unit.group(1), usualUnit())
                : inUsualUnit(parse(text));
    }

    private String usualUnit() {
        return Shapes.expr(answer.value())
                .map(Trees::unnamed)
                .map(expr -> expr instanceof Expr.Measure measure ? measure.unit() : "")
                .orElse("");
    }

    /** A bare angle is taken in the unit of the question, and the reading says so. */
    private Expr inUsualUnit(Expr number) {
        return usualUnit().equals("°") && Double.isFinite(Points.real(number)) ? new Expr.Measure(number, "°") : number;
    }

    private Expr parse(String text) {
        String[] variables = index.isPresent()
                ? new String[] {"n", "k"}
                : Variables.COMPLEX.stream().filter(expected::contains).toArray(String[]::new);
        return Trees.rewrite(
                inOurLetters(Parser.expression(text, Reading.of(variables))),
                node -> node instanceof Expr.Quotient angle && Rounding.isInDegrees(angle)
                        ? named(
                                new Expr.Measure(
                                        Trees.children(angle.numerator()).get(0), "°"),
                                angle)
                        : node);
    }

    /** With the other index, another case or the letter T replaced by what the problem has in their place. */
    private Expr inOurLetters(Expr expr) {
        Optional<Expr> period = solution.given().get(CommonGivens.PERIOD.key()) instanceof Given.Text text
                ? Optional.of(Parser.expression(text.text(), Reading.VALUE))
                : Optional.empty();
        Map<String, Expr> ours = new HashMap<>();
        Set<String> foreign = new LinkedHashSet<>(Trees.symbols(expr));
        foreign.removeAll(expected);
        for (String name : foreign) {
            if (index.isPresent() && Variables.INDICES.contains(name)) {
                ours.put(name, index.get());
            } else if (name.equals("T")) {
                period.ifPresent(value -> ours.put(name, named(PERIOD, exact(value))));
            } else if (name.equals("t") && index.isPresent() && (period.isPresent() || expected.contains("T"))) {
                ours.put(
                        name,
                        group(product(
                                index.get(),
                                period.map(value -> named(PERIOD, exact(value))).orElse(PERIOD))));
            } else {
                expected.stream()
                        .filter(usual -> alike(usual, name))
                        .findFirst()
                        .ifPresent(usual -> ours.put(name, symbol(usual)));
            }
        }
        return Trees.substitute(expr, ours);
    }

    private static Expr exact(Expr given) {
        return Evaluate.exactly(given).toExpr();
    }

    private static boolean alike(String usual, String typed) {
        return usual.replace("omega", "w").equalsIgnoreCase(typed.replace("omega", "w"))
                && !usual.equalsIgnoreCase("t");
    }
}
