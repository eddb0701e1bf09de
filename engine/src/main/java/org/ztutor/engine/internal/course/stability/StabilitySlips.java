package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.over;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.judging.ArithmeticSlips;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/** Mistakes in the tests of stability and in finding the gains that pass them. */
public final class StabilitySlips {

    public static final Slips OF_RANGE = Slips.of(
            Slip.of(
                            "negative-gains-left-out",
                            StabilitySlips::positiveGains,
                            StabilityRules.INTERSECT_CONDITIONS,
                            StabilityRules.MOVE_THE_CRITICAL_POINT)
                    .asking("range"),
            Slip.of("condition-left-out", StabilitySlips::oneConditionFewer, StabilityRules.INTERSECT_CONDITIONS)
                    .asking("range"),
            Slip.of("crossings-for-gains", StabilitySlips::notInverted, StabilityRules.MOVE_THE_CRITICAL_POINT)
                    .asking("range")
                    .when(trial -> trial.problem().text("method").equals(Optional.of("nyquist"))));

    static final Slip AFTER_CANCELLING = Slip.of(
                    "judged-after-cancelling", StabilitySlips::afterCancelling, StabilityRules.FIND_POLES)
            .asking("verdict")
            .alsoForPlainAnswers();

    public static final Slip DETERMINANT_REVERSED = Slip.changing(
                    "determinant-reversed", Exprs::negate, StabilityRules.JURY_DETERMINANT)
            .asking("row", "entry");

    /** In Jury's table, a misplaced point comes from the small products in a determinant. */
    public static final Slips OF_ARITHMETIC = Slips.of(
            ArithmeticSlips.SIGNS_AND_ORDER, ArithmeticSlips.DECIMAL_PLACE.alsoAt(StabilityRules.JURY_DETERMINANT));

    static final Slip DECAY_FOR_SUMMABLE = Slip.of(
                    "small-terms-for-small-sum",
                    trial -> trial.problem().solution().steps().stream()
                            .filter(StabilityRules.LOOK_AT_THE_TAIL::isRuleOf)
                            .filter(step -> Stream.of("lasts", "power")
                                    .map(Fact.Keyword::new)
                                    .anyMatch(tail -> tail.equals(step.facts().get("tail"))))
                            .map(any -> new Value.Truth(true)),
                    StabilityRules.ABSOLUTE_SUM)
            .asking("bibo")
            .alsoForPlainAnswers();

    private StabilitySlips() {}

    private static Stream<Value> positiveGains(Trial trial) {
        return trial.key() instanceof Value.Range range
                ? Stream.of(new Value.Range(
                        range.variable(),
                        range.intervals().stream()
                                .filter(span -> Points.real(span.high()) > 0)
                                .map(span -> Points.real(span.low()) < 0
                                        ? new Value.Interval(Exprs.ZERO, span.high())
                                        : span)
                                .toList()))
                : Stream.empty();
    }

    private static Stream<Value> oneConditionFewer(Trial trial) {
        List<Value.Range> conditions = Steps.results(trial.problem().solution().steps(), "condition")
                .map(Answer::value)
                .filter(Value.Range.class::isInstance)
                .map(Value.Range.class::cast)
                .toList();
        return IntStream.range(0, conditions.size())
                .boxed()
                .flatMap(skipped -> IntStream.range(0, conditions.size())
                        .filter(i -> i != skipped)
                        .mapToObj(conditions::get)
                        .reduce(StabilitySlips::common)
                        .stream());
    }

    private static Value.Range common(Value.Range one, Value.Range other) {
        return new Value.Range(
                one.variable(),
                one.intervals().stream()
                        .flatMap(a -> other.intervals().stream()
                                .map(b -> new Value.Interval(
                                        Points.real(a.low()) > Points.real(b.low()) ? a.low() : b.low(),
                                        Points.real(a.high()) < Points.real(b.high()) ? a.high() : b.high())))
                        .filter(span -> Points.real(span.low()) < Points.real(span.high()))
                        .toList());
    }

    private static Stream<Value> afterCancelling(Trial trial) {
        boolean hidden = trial.answer("bibo").equals(Optional.of(new Value.Truth(true)));
        return hidden ? Stream.of(new Value.Keyword("stable")) : Stream.empty();
    }

    /** The sizes of the crossings, in place of the gains that take them to -1. */
    private static Stream<Value> notInverted(Trial trial) {
        return trial.key() instanceof Value.Range range
                        && range.intervals().size() == 1
                        && Shapes.exprs(range).stream()
                                .mapToDouble(Points::real)
                                .allMatch(Double::isFinite)
                ? Stream.of(Shapes.exprs(range).stream()
                                .map(end -> Points.real(end) == 0 ? end : over(Exprs.ONE, end))
                                .sorted(Comparator.comparingDouble(Points::real))
                                .toList())
                        .map(ends -> new Value.Range(
                                range.variable(), List.of(new Value.Interval(ends.get(0), ends.get(1)))))
                : Stream.empty();
    }
}
