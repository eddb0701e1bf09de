package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;

/** The lines that read the overshoot and the times off the samples of a step response. */
record Measurements(StepResponse response, Scalar period) {
    static final Expr FINAL = new Expr.Subscript(symbol("y"), word("steady"));

    /** A time, with the line that finds it. */
    record Time(Scalar seconds, Line line) {}

    Expr sample(int k) {
        return named(apply("y", integer(k)), response.sample(k).toExpr());
    }

    /** The samples from which the overshoot and these times are read. */
    List<Integer> deciding(List<Target.Speed> speeds, Scalar band) {
        List<Integer> samples = new ArrayList<>(List.of(response.peak().orElseGet(() -> response.settling(band))));
        if (speeds.contains(Target.Speed.RISE_TIME)) {
            samples.addAll(List.of(response.reaching(10), response.reaching(90)));
        }
        if (speeds.contains(Target.Speed.SETTLING_TIME)) {
            samples.add(response.settling(band));
        }
        return samples;
    }

    Line overshoot() {
        Expr percent = Limit.inPercent(response.overshoot().toExpr());
        Expr label = named(Target.OVERSHOOT, percent);
        if (response.peak().isEmpty()) {
            return Line.equal(label, percent);
        }
        Expr last = named(FINAL, response.last().toExpr());
        Expr formula =
                product(over(minus(sample(response.peak().getAsInt()), last), last), Limit.inPercent(integer(100)));
        return Line.equal(label, formula, Trees.unnamed(formula), percent);
    }

    /** Empty for a peak that is not there, and for the natural frequency, which is no time. */
    Optional<Time> time(Target.Speed speed, Scalar band) {
        return switch (speed) {
            case NATURAL_FREQUENCY -> Optional.empty();
            case PEAK_TIME ->
                response.peak().stream()
                        .mapToObj(k -> time(speed, integer(k), k))
                        .findFirst();
            case SETTLING_TIME -> Optional.of(time(speed, integer(response.settling(band)), response.settling(band)));
            case RISE_TIME ->
                Optional.of(time(
                        speed,
                        minus(integer(response.reaching(90)), integer(response.reaching(10))),
                        response.reaching(90) - response.reaching(10)));
        };
    }

    private Time time(Target.Speed speed, Expr written, int samples) {
        Scalar seconds = period.times(samples);
        return new Time(
                seconds,
                Line.equal(
                        named(speed.label(), seconds.toExpr()),
                        product(written, named(PERIOD, period.toExpr())),
                        Limit.inSeconds(seconds.toExpr())));
    }
}
