package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.DelayedFunction;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.TypedSignal;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code z-transform}. */
final class ZTransformSolver {
    private final Givens givens;
    private final String letter;
    private final Expr typed;
    private final Expr label;
    private final boolean byDefinition;
    private final boolean byResidues;
    private final List<Step> steps = new ArrayList<>();

    private ZTransformSolver(Givens givens) {
        this.givens = givens;
        Parser.Labelled given = !TypedSignal.isList(givens.raw("x"))
                ? new FunctionReader(givens).labelled("x", Reading.of("n", "k", "t", "s"))
                : new Parser.Labelled(
                        "", Signal.of(new ListReader(givens).list("x")).toExpr(SampledTransform.INDEX));
        letter = given.letter().isEmpty() || given.letter().equalsIgnoreCase("u")
                ? "x"
                : given.letter().toLowerCase(Locale.ROOT);
        typed = given.expr();
        label = apply(letter.toUpperCase(Locale.ROOT), Z);
        byDefinition = givens.choice("method").equals("definition");
        byResidues = givens.choice("method").equals("residues");
    }

    static Derivation solve(Givens givens) {
        return givens.reading("x", () -> GeneralSignal.read(givens)
                .map(signal -> GeneralTransform.derive(givens, signal))
                .orElseGet(() -> new ZTransformSolver(givens).derive()));
    }

    private Derivation derive() {
        Expr.Symbol variable = TypedSignal.variableOf(typed, "n", "t", "s", "z")
                .or(() -> TypedSignal.variableOf(typed, "k"))
                .orElse(SampledTransform.INDEX);
        if (variable.equals(Z)) {
            throw new InputException(
                    "x is already a function of z; give it in n, k, t or s, or use the kind inverse-z");
        }
        if (byResidues && !variable.equals(S)) {
            throw GeneralTransform.noResidues(givens);
        }
        if (!variable.name().equals("k")) {
            givens.noteConstants(typed);
        }
        boolean timed = variable.equals(TIME) || variable.equals(S);
        Expr name = apply(variable.equals(S) ? letter.toUpperCase(Locale.ROOT) : letter, variable);
        givens.statement()
                .show(Line.equal(name, typed), "x")
                .facts()
                .fact("signal", name)
                .fact("domain", timed ? variable.name() : "n")
                .fact("symbolicPeriod", timed && givens.period().isEmpty());
        Scalar period = timed || Trees.mentions(typed, "T") ? Sampling.periodOrSymbol(givens) : Rational.ONE;
        Expr.Symbol index = timed ? SampledTransform.INDEX : variable;
        Expr sequence = givens.withPeriod(typed);
        Optional<DelayFactor> delays =
                variable.equals(S) && !byDefinition ? DelayFactor.of(sequence, period) : Optional.empty();
        if (delays.isPresent()) {
            return behind(delays.get(), period);
        } else if (variable.equals(S)) {
            DelayedFunction function = DelayedFunction.of(givens, "x", letter, typed);
            if (!byDefinition) {
                SampledTransform found = sampled(letter.toUpperCase(Locale.ROOT), function, period);
                steps.addAll(found.steps());
                return finish(found.sequence(), index, found.transform(), true, found.lostDigits());
            }
            InverseLaplace inverse = InverseLaplace.of(
                    name, function.rational().shown(), function.rational().value());
            steps.addAll(inverse.summary(letter));
            Expr time = minus(TIME, function.delay().toExpr());
            sequence = function.delay().isZero()
                    ? inverse.function()
                    : product(Trees.substitute(inverse.function(), "t", time), call(Expr.Function.STEP, time));
        }
        Expr sampled = timed ? Sampling.at(sequence, period, index) : sequence;
        Expr samples = named(apply(letter, timed ? product(index, PERIOD) : index), sampled);
        Worked<RationalFunction> worked = new SequenceTransform(index, byDefinition, timed).of(samples, sampled, label);
        steps.addAll(timed ? afterSampling(Line.equal(samples, sampled), worked.steps()) : worked.steps());
        warnOfEarlyStep(sampled, index);
        return finish(sampled, index, worked.value(), timed, 0);
    }

    /** A single term is tidied in the line that samples it. */
    private static List<Step> afterSampling(Line sampling, List<Step> transforming) {
        Optional<Expr> tidied = Optional.of(transforming.get(0))
                .filter(TransformRules.STANDARD_FORM::isRuleOf)
                .map(step -> step.lines().get(0).last())
                .filter(form -> !(form instanceof Expr.Sum));
        Step step = TransformRules.SAMPLE_SIGNAL
                .step()
                .show(tidied.map(sampling::eq).orElse(sampling))
                .build();
        return Stream.concat(Stream.of(step), transforming.stream().skip(tidied.isPresent() ? 1 : 0))
                .toList();
    }

    private SampledTransform sampled(String name, DelayedFunction function, Scalar period) {
        return byResidues
                ? SampledResidues.of(name, function, period)
                : SampledTransform.of(
                        name,
                        function.rational().shown(),
                        function.rational().value(),
                        function.inSamples(period),
                        period);
    }

    private void warnOfEarlyStep(Expr sequence, Expr.Symbol index) {
        Trees.nodes(sequence)
                .filter(node -> node instanceof Expr.Call gate
                        && gate.function() == Expr.Function.STEP
                        && Evaluate.rational(gate.argument(), index.name(), Map.of())
                                        .top()
                                        .lead()
                                        .knownSign()
                                        .orElse(1)
                                > 0
                        && Evaluate.exactly(gate.argument(), Map.of(index.name(), Scalar.of(-1)))
                                        .knownSign()
                                        .orElse(-1)
                                >= 0)
                .findFirst()
                .ifPresent(step -> givens.warn(TransformRules.WARN_BEFORE_ZERO
                        .step()
                        .fact("step", step)
                        .build()));
    }

    private Derivation behind(DelayFactor delays, Scalar period) {
        String inner = letter.equals("f") ? "G" : "F";
        DelayedFunction rest = DelayedFunction.of(givens, "x", inner, delays.rest());
        SampledTransform once = sampled(inner, rest, period);
        SampledTransform found = delays.around(once, label, rest.whole(), inner);
        steps.addAll(found.steps());
        return finish(found.sequence(), SampledTransform.INDEX, found.transform(), true, found.lostDigits());
    }

    private Derivation finish(
            Expr sequence, Expr.Symbol index, RationalFunction transform, boolean timed, int extraDigits) {
        Samples.confirm(sequence, index, transform);
        RationalFunction decimal = transform.map(WrittenValues::decimal);
        if (!decimal.isExact()) {
            givens.preferDecimals();
        }
        Line result = Line.equal(label, transform.toExpr(Z));
        Steps.conclude(steps, (transform.symbols().isEmpty() ? result.eq(decimal.toExpr(Z)) : result).box());
        List<Expr> radii = Convergence.radii(sequence, index);
        steps.add(Convergence.step(radii, transform));
        steps.add(new Samples(letter, index, List.of())
                .check(sequence, label, transform.symbols().isEmpty() ? decimal : transform, timed));
        List<Answer> answers = new ArrayList<>(List.of(
                Answer.of("X", label, (timed && transform.symbols().isEmpty() ? decimal : transform).toExpr(Z))));
        if (radii.size() <= 1) {
            Expr radius = radii.isEmpty()
                    ? Exprs.ZERO
                    : timed && transform.symbols().isEmpty()
                            ? WrittenValues.decimal(Evaluate.exactly(radii.get(0)))
                                    .toExpr()
                            : radii.get(0);
            answers.add(Answer.of("radius", word("radius-of-convergence"), radius));
        }
        return new Derivation(Meanings.NONE.name(label, transform.toExpr(Z)).bind(steps), answers, extraDigits);
    }
}
