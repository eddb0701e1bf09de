package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Match;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** A transform in terms of those of general signals is judged by putting sequences in. Any other is judged by its value. */
final class GeneralFormula implements Equivalence {
    static final AnswerType TYPE = AnswerType.of(new GeneralFormula());

    static final Slips SLIPS = Slips.of(
            Slip.of(
                    "first-samples-dropped",
                    trial -> changed(trial, unknown -> TransformSum.isTransform(unknown) ? unknown : Exprs.ZERO),
                    TransformRules.GENERAL_SHIFT),
            Slip.of(
                    "scale-upside-down",
                    trial -> changed(
                            trial,
                            unknown -> TransformSum.isTransform(unknown)
                                    ? new Expr.Apply(unknown.name(), over(power(Z, 2), unknown.argument()))
                                    : unknown),
                    TransformRules.GENERAL_TIMES_POWER));

    private static final String NAME =
            "(?<![a-z]{2})(?<name>[A-Za-z])(?<primes>['′]{0,9})(?<number>_?\\d)?(?<more>['′]{0,9})";
    /** An argument may hold two levels of brackets of its own. */
    private static final String ARGUMENT = "[(\\[](?<at>(?:[^()\\[\\]]|\\((?:[^()]|\\([^()]*+\\))*+\\))++)[)\\]]";

    private static final Pattern UNKNOWN = Pattern.compile(NAME + ARGUMENT);
    private static final Pattern SLOPE = Pattern.compile(
            "\\(?d/dz\\)? *[(\\[]([A-Z](?:_?\\d)?)\\(z\\)[)\\]]|\\(?d/dz\\)? *([A-Z](?:_?\\d)?)\\(z\\)|d([A-Z](?:_?\\d)?)(?:\\(z\\))? */ *dz(?:\\(z\\))?");
    /** The body of a sum sign runs to the next plus, minus or closing bracket. */
    private static final String TERM =
            "(?<body>(?:[^-−+()\\[\\]{}]|(?<=\\^)[-−]|[(\\[{][^()\\[\\]{}]*+[)\\]}]){1,200}+)";

    /** A sum ends at a letter or near it, so that no attempt takes long to add up. */
    private static final String LAST = " *(?<to>[A-Za-z](?:_?\\d)?(?: *[-−+] *\\d)?) *";

    private static final List<Pattern> SUMS = Stream.of(
                    TypedSums.SIGN + " *_?[{(](?<dummy>[a-z]) *= *(?<from>\\d)[})] *\\^[{(]" + LAST + "[})]" + TERM,
                    TypedSums.SIGN + " *\\((?<dummy>[a-z]) *= *(?<from>\\d) +to +" + LAST + "\\)" + TERM,
                    TypedSums.SIGN + "\\((?<body>[^,]++), *(?<dummy>[a-z]) *[=,] *(?<from>\\d) *(?:,|\\.\\.|:|to)"
                            + LAST + "\\)")
            .map(Pattern::compile)
            .toList();

    private static final int FIRST_NUMBER = 900;

    private static boolean isGeneral(Value value) {
        return Shapes.exprs(value).stream().anyMatch(expr -> Trees.any(expr, Expr.Apply.class::isInstance));
    }

    private static List<String> signalsOf(Answer answer) {
        return Shapes.exprs(answer.value()).stream()
                .flatMap(GeneralSignal::signalsIn)
                .map(unknown ->
                        GeneralSignal.small(GeneralSignal.nameOf(unknown).replace("'", "")))
                .distinct()
                .toList();
    }

    private static Stream<Value> changed(Trial trial, Function<Expr.Apply, Expr> change) {
        return Stream.of(trial.key())
                .filter(GeneralFormula::isGeneral)
                .map(key -> Shapes.map(
                        key,
                        expr -> Trees.rewrite(
                                expr, node -> node instanceof Expr.Apply unknown ? change.apply(unknown) : node)));
    }

    /** The parser knows no X(z), so each gives way to a letter while the rest is read. */
    @Override
    public Optional<Value> read(String typed, Answer answer) {
        if (!isGeneral(answer.value())) {
            return Optional.empty();
        }
        List<String> names = signalsOf(answer);
        Map<String, Expr> unknowns = new HashMap<>();
        String text = typed;
        for (Pattern form : SUMS) {
            Matcher sum = form.matcher(text);
            text = sum.replaceAll(found -> standFor(
                    new Expr.Series(
                            symbol(withRealDummy(sum.group("dummy"), sum)),
                            Parser.expression(sum.group("from"), Reading.VALUE),
                            Parser.expression(sum.group("to"), Reading.VALUE),
                            formula(withRealDummy(sum.group("body"), sum), names, new HashMap<>())),
                    unknowns));
        }
        return Optional.of(new Value.Formula(formula(text.substring(text.lastIndexOf('=') + 1), names, unknowns)));
    }

    /** The parser would take an index i or j for the imaginary unit. */
    private static String withRealDummy(String text, Matcher sum) {
        return sum.group("dummy").matches("[ij]")
                ? text.replaceAll("(?<![A-Za-z])" + sum.group("dummy") + "(?![A-Za-z])", "l")
                : text;
    }

    private static String standFor(Expr unknown, Map<String, Expr> unknowns) {
        String stand = "Q_" + (FIRST_NUMBER + unknowns.size());
        unknowns.put(stand, unknown);
        return " (" + stand + ")";
    }

    private static Expr formula(String typed, List<String> names, Map<String, Expr> unknowns) {
        String text = SLOPE.matcher(typed).replaceAll(" $1$2$3'(z)");
        Matcher found = UNKNOWN.matcher(text);
        StringBuilder rest = new StringBuilder();
        int from = 0;
        while (found.find(from)) {
            String number = found.group("number") == null
                    ? ""
                    : "_" + found.group("number").replace("_", "");
            if (names.contains(GeneralSignal.small(found.group("name")) + number)) {
                Expr at = Parser.expression(found.group("at"), Reading.of("z"));
                String letter = Trees.mentions(at, "z")
                        ? GeneralSignal.capital(found.group("name"))
                        : GeneralSignal.small(found.group("name"));
                String stand = standFor(
                        apply(
                                letter
                                        + "'"
                                                .repeat(found.group("primes").length()
                                                        + found.group("more").length())
                                        + number,
                                at),
                        unknowns);
                rest.append(text, from, found.start()).append(stand);
                from = found.end();
            } else {
                rest.append(text, from, found.start() + 1);
                from = found.start() + 1;
            }
        }
        return Trees.substitute(Parser.expression(rest + text.substring(from), Reading.of("z")), unknowns);
    }

    @Override
    public boolean same(Match match, Value typed, Value value) {
        return LetterShift.trials(value).stream().allMatch(counts -> {
            UnaryOperator<Expr> put = expr -> StandIns.GENERIC.put(Trees.substitute(expr, counts));
            return match.same(Shapes.map(typed, put), Shapes.map(value, put));
        });
    }

    @Override
    public Optional<Finding> evidence(Trial trial) {
        return Finding.wrong("general-formula-differs").onlyIf(isGeneral(trial.key()));
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return !isGeneral(answer.value());
    }

    /** A quiz asks for the transform with particular sequences put in, which the label names. */
    @Override
    public List<Answer> invariants(Solution solution, Answer answer) {
        if (!isGeneral(answer.value())) {
            return List.of(answer);
        }
        List<String> names = signalsOf(answer);
        StandIns simple = StandIns.simple(names);
        Expr label = answer.label();
        for (String name : names) {
            label = new Expr.At(label, symbol(name), simple.put(apply(name, SampledTransform.INDEX)));
        }
        Map<String, Expr> counts = LetterShift.trials(answer.value()).get(0);
        for (Map.Entry<String, Expr> count : counts.entrySet()) {
            label = new Expr.At(label, symbol(count.getKey()), count.getValue());
        }
        return List.of(Answer.of(
                answer.name(), label, Shapes.map(answer.value(), expr -> simple.put(Trees.substitute(expr, counts)))));
    }
}
