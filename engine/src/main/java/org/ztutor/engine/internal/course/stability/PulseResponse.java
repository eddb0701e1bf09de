package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Conditions;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.TypedSignal;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** BIBO stability from the sum of the magnitudes of a pulse response. */
final class PulseResponse {
    static final String KEY = "pulse-response";

    private static final int MOST_TERMS_WRITTEN = 12;
    private static final int SAMPLES_DRAWN = 16;

    /** After a longer silence, the verifier would take the series to have ended. */
    private static final int LATEST_START_OF_AN_EXACT_SUM = 40;

    private final Expr.Symbol index;
    private final Expr sequence;
    private final List<Step> steps = new ArrayList<>();

    private PulseResponse(Givens givens, Expr.Symbol index, Expr sequence) {
        this.index = index;
        this.sequence = sequence;
        givens.statement()
                .show(
                        Line.equal(apply("h", index), sequence)
                                .noting(Line.condition(index).then(Relation.GREATER_OR_EQUAL, Exprs.ZERO)),
                        KEY)
                .facts()
                .fact("subject", KEY)
                .fact("index", index);
    }

    static Derivation solve(Givens givens) {
        Optional<PowerTail> slow = givens.reading(KEY, () -> PowerTail.of(TypedSignal.read(givens, KEY)));
        if (slow.isPresent()) {
            PulseResponse solver =
                    new PulseResponse(givens, slow.get().index(), slow.get().sequence());
            return solver.concluded(solver.byComparison(slow.get()));
        }
        Input h = Input.read(givens, KEY, "h", symbol("n"), true);
        if (h.periodAssumed()
                || (givens.has("T")
                        && Shapes.symbols(
                                        Objects.requireNonNull(givens.meanings().get(KEY)))
                                .stream()
                                .anyMatch(List.of("t", "s", "T")::contains))) {
            Sampling.numericPeriod(givens);
        }
        PulseResponse solver = new PulseResponse(givens, h.index(), h.sequence());
        return solver.forALetter(givens, h.signal())
                .orElseGet(() -> solver.concluded(
                        givens.reading(KEY, () -> solver.byModes(h.signal().inDecimals()))));
    }

    /** The range of a letter whose multiple is the ratio of the one term that goes on, as in a^n or n(2a)^n. */
    private Optional<Derivation> forALetter(Givens givens, Signal h) {
        List<Mode> lasting = h.settled().modes();
        if (lasting.size() != 1
                || Trees.symbols(sequence).size() != 2
                || lasting.get(0).base().symbols().size() != 1) {
            return Optional.empty();
        }
        Mode mode = lasting.get(0);
        Expr.Symbol letter = symbol(mode.base().symbols().iterator().next());
        Scalar free = Scalar.symbol(letter.name());
        // A weight such as a - 2 would vanish at a value outside the range.
        boolean keepsItsWeight = mode.coefficient()
                .substitute(letter.name(), free.times(2))
                .over(mode.coefficient())
                .isConstant();
        if (!(mode.base().over(free) instanceof Rational multiple)
                || !mode.angle().isConstant()
                || !keepsItsWeight) {
            return Optional.empty();
        }
        Scalar end = multiple.abs().inverse();
        Intervals range = new Intervals(List.of(end.negate(), end), List.of(false, true, false));
        givens.statement().facts().fact("letter", letter);
        Step step = StabilityRules.SUMMABLE_RANGE
                .step()
                .fact("index", index)
                .fact("letter", letter)
                .show(Conditions.on(
                        letter, Line.condition(abs(mode.base().toExpr())).then(Relation.LESS, Exprs.ONE)))
                .show(Conditions.onAny(letter, range.boxed(letter)))
                .build();
        return Optional.of(new Derivation(List.of(step), List.of(range.answer(letter))));
    }

    private Derivation concluded(boolean summable) {
        Answer answer = Answer.of("bibo", word("system-bibo-stable"), new Value.Truth(summable));
        steps.add(StabilityRules.BIBO_FROM_SUM
                .step()
                .fact("bibo", summable)
                .result(answer)
                .build());
        return new Derivation(steps, List.of(answer));
    }

    private Expr size() {
        return abs(Witness.of(apply("h", index), sequence));
    }

    private Expr total(Expr last) {
        return new Expr.Series(index, Exprs.ZERO, last, size());
    }

    private Step.Builder tail(String how) {
        return StabilityRules.LOOK_AT_THE_TAIL.step().fact("index", index).fact("tail", how);
    }

    private Step.Builder summing(String way) {
        return StabilityRules.ABSOLUTE_SUM.step().fact("index", index).fact("way", way);
    }

    private Line diverging() {
        return Line.condition(total(Expr.Constant.INFINITY)).eq(Expr.Constant.INFINITY);
    }

    private boolean byComparison(PowerTail slow) {

        steps.add(tail("power")
                .show(Line.condition(size())
                        .then(Relation.BECOMES, over(slow.gain().toExpr(), power(index, slow.excess()))))
                .build());
        steps.add(
                slow.excess() > 1
                        ? summing("squares")
                                .show(Line.condition(total(Expr.Constant.INFINITY))
                                        .then(Relation.LESS, Expr.Constant.INFINITY))
                                .build()
                        : summing("harmonic").show(diverging()).build());
        return slow.excess() > 1;
    }

    private boolean byModes(Signal h) {
        List<Mode> lasting = h.settled().modes();
        if (lasting.isEmpty()) {
            int count = Math.max(1, h.settlesAt());
            List<Scalar> samples =
                    h.samples(count).stream().filter(sample -> !sample.isZero()).toList();
            Line line = Line.of(total(integer(count - 1L)));
            line = samples.size() > MOST_TERMS_WRITTEN
                    ? line
                    : line.eq(sum(
                            samples.stream().map(sample -> abs(sample.toExpr())).toList()));
            steps.add(stated(
                    summing("finite"), line, samples.stream().map(Scalar::abs).reduce(Rational.ZERO, Scalar::plus), h));
            return true;
        }
        List<Scalar> ratios = lasting.stream().map(Mode::base).distinct().toList();
        for (Scalar ratio : ratios) {
            if (ratio.absSquared().minus(Rational.ONE).knownSign().isEmpty()) {
                throw new InputException("the sum is finite only if the magnitude of "
                        + PlainSyntax.of(ratio.toExpr(), Notation.DECIMALS) + " is below 1, so it depends on "
                        + String.join(" and ", ratio.symbols()) + "; give a number in its place");
            }
        }
        int worst = lasting.stream()
                .mapToInt(mode -> Poles.side(mode.base()) == 0 ? mode.power() : Poles.side(mode.base()))
                .max()
                .orElseThrow();
        steps.add(tail(worst < 0 ? "decays" : worst == 0 ? "lasts" : "grows")
                .show(Statement.inRows(ratios.stream()
                        .filter(ratio -> Poles.side(ratio) != 0)
                        .<Block>map(ratio -> Line.of(abs(ratio.toExpr()))
                                .then(Poles.side(ratio) < 0 ? Relation.LESS : Relation.GREATER, Exprs.ONE))
                        .toList()))
                .build());
        if (worst >= 0) {
            List<Expr> first = new ArrayList<>(h.samples(6).stream()
                    .map(sample -> sample.isConstant()
                            ? WrittenValues.decimal(sample).abs().toExpr()
                            : abs(sample.toExpr()))
                    .toList());
            first.add(Expr.Constant.ELLIPSIS);
            steps.add(drawn(
                    summing("diverges")
                            .show(Line.condition(total(Expr.Constant.INFINITY))
                                    .eq(sum(first))
                                    .then(Relation.BECOMES, Expr.Constant.INFINITY)),
                    h));
        } else {
            steps.add(converging(h));
        }
        return worst < 0;
    }

    /** Terms that cancel only after a while, as those of u(n) - u(n - 5) do, are written out until then. */
    private Step converging(Signal h) {
        boolean decaying = h.modes().stream().allMatch(mode -> mode.isImpulse() || Poles.side(mode.base()) < 0);
        List<Mode> modes = (decaying
                        ? h.modes().stream()
                        : Stream.concat(
                                Signal.of(h.samples(h.settlesAt())).modes().stream(),
                                h.advanced(h.settlesAt()).modes().stream()))
                .toList();
        boolean exact = h.settlesAt() < LATEST_START_OF_AN_EXACT_SUM
                && modes.stream().allMatch(mode -> mode.wave() == Mode.Wave.NONE)
                && (modes.size() == 1
                        || modes.stream()
                                .allMatch(mode -> mode.coefficient().knownSign().orElse(0) > 0
                                        && mode.base().knownSign().orElse(-1) >= 0));
        List<Expr> series = new ArrayList<>();
        List<Expr> closed = new ArrayList<>();
        for (Mode mode : modes) {
            Expr weight = mode.coefficient().knownSign().isPresent()
                    ? mode.coefficient().abs().toExpr()
                    : Exprs.sqrt(mode.coefficient().absSquared().toExpr());
            Expr ratio = mode.base().abs().toExpr();
            series.add(
                    mode.isImpulse()
                            ? weight
                            : term(
                                    weight,
                                    new Expr.Series(
                                            index,
                                            Exprs.ZERO,
                                            Expr.Constant.INFINITY,
                                            term(
                                                    power(index, mode.power()),
                                                    WrittenValues.geometric(
                                                            mode.base().abs(), index)))));
            closed.add(
                    mode.isImpulse()
                            ? weight
                            : over(
                                    term(weight, above(mode.power(), ratio)),
                                    power(minus(Exprs.ONE, ratio), mode.power() + 1)));
        }
        Line line = Line.of(total(Expr.Constant.INFINITY))
                .then(exact ? Relation.EQUAL : Relation.LESS_OR_EQUAL, sum(series))
                .eq(sum(closed));
        Scalar value = WrittenValues.decimal(Evaluate.exactly(sum(closed)));
        Step.Builder step = summing(exact ? "exact" : "bounded")
                .fact("weighted", modes.stream().anyMatch(mode -> mode.power() > 0));
        return exact
                ? stated(step, line, value, h)
                : drawn(step.show(value.isConstant() ? line.eq(value.toExpr()) : line), h);
    }

    /** The numerator of the sum of n^power r^n, whose denominator is (1 - r)^(power + 1). */
    private static Expr above(int power, Expr ratio) {
        Poly numerator = Poly.ONE;
        for (int i = 1; i <= power; i++) {
            numerator = numerator
                    .derivative()
                    .times(Poly.ONE.minus(Poly.X))
                    .plus(numerator.times(Scalar.of(i)))
                    .shift(1);
        }
        return numerator.toExpr(ratio);
    }

    private Step stated(Step.Builder step, Line line, Scalar value, Signal h) {
        return drawn(
                step.show(line.eq(value.toExpr())).result(Answer.of("sum", word("absolute-sum"), value.toExpr())), h);
    }

    private Step drawn(Step.Builder step, Signal h) {
        Plots.ofSequence("pulse-response-stems", index, apply("h", index), h.samples(SAMPLES_DRAWN))
                .ifPresent(step::show);
        return step.build();
    }
}
