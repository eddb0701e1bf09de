package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** Transforms one mode, a named property at a time. */
final class ModeTransform {
    private final Expr.Symbol index;
    private final boolean timed;
    private final List<Step> steps = new ArrayList<>();
    private Mode done;

    /** @param timed whether the signal was given in t, so that the wording speaks of t and e^(-at) */
    ModeTransform(Mode mode, Expr.Symbol index, boolean byDefinition, boolean timed) {
        this.index = index;
        this.timed = timed;
        Mode bare = mode.withCoefficient(Rational.ONE).withDelay(0);
        if (byDefinition) {
            done = bare.withPower(0);
            steps.add(done.wave() == Mode.Wave.NONE ? geometricSeries() : eulerSeries());
        } else {
            done = bare.isGeometric()
                    ? bare
                    : bare.withBase(Rational.ONE).withPower(bare.wave() == Mode.Wave.NONE ? 1 : 0);
            steps.add(tableEntry());
        }
        while (done.power() < mode.power()) {
            Expr rule = product(
                    negate(Z), new Expr.Derivative(Z, 1, done.transform().toExpr(Z)));
            advance(
                    byDefinition ? TransformRules.DIFFERENTIATE_SERIES : TransformRules.TIMES_INDEX,
                    done.withPower(done.power() + 1),
                    rule);
        }
        if (!done.base().sameAs(mode.base())) {
            Expr scaled = mode.base().toExpr() instanceof Expr.Call
                    ? term(Z, mode.base().inverse().toExpr())
                    : over(Z, mode.base().toExpr());
            advance(
                    TransformRules.TIMES_POWER,
                    done.withBase(mode.base()),
                    Trees.substitute(done.transform().toExpr(Z), "z", scaled));
        }
        if (mode.delay() > 0) {
            advance(
                    byDefinition ? TransformRules.SHIFT_SERIES : TransformRules.DELAY,
                    done.withDelay(mode.delay()),
                    term(power(Z, -mode.delay()), done.transform().toExpr(Z)));
        }
    }

    List<Step> steps() {
        return steps;
    }

    private Expr transformOf(Mode mode) {
        Expr sequence = mode.toExpr(index);
        return Exprs.zTransform(sequence.equals(Exprs.ONE) ? call(Expr.Function.STEP, index) : sequence);
    }

    private void advance(Rule rule, Mode next, Expr applied) {
        done = next;
        steps.add(rule.step()
                .fact("index", index)
                .fact("timed", timed)
                .fact("base", next.base().toExpr())
                .fact("delay", next.delay())
                .show(Line.equal(transformOf(next), applied, next.transform().toExpr(Z)))
                .build());
    }

    private Step tableEntry() {
        Line line = Line.of(transformOf(done));
        if (done.wave() != Mode.Wave.NONE) {
            Expr cosine = call(Expr.Function.COS, done.angle().toExpr());
            Expr above = done.wave() == Mode.Wave.COS
                    ? minus(Z, cosine)
                    : call(Expr.Function.SIN, done.angle().toExpr());
            Expr general = over(product(Z, above), sum(power(Z, 2), negate(product(integer(2), Z, cosine)), Exprs.ONE));
            line = line.eq(general);
        }
        String entry = done.isImpulse()
                ? "impulse"
                : done.wave() != Mode.Wave.NONE
                        ? done.wave().name().toLowerCase(Locale.ROOT)
                        : done.power() == 1 ? "ramp" : done.base().isOne() ? "step" : "power";
        return TransformRules.TABLE_ENTRY
                .step()
                .fact("entry", entry)
                .show(line.eq(done.transform().toExpr(Z)))
                .build();
    }

    private Expr series(Expr body) {
        return new Expr.Series(index, Exprs.ZERO, Expr.Constant.INFINITY, body);
    }

    private Line definition() {
        return Line.equal(transformOf(done), series(term(done.toExpr(index), power(Z, negate(index)))));
    }

    private Step geometricSeries() {
        if (done.isImpulse()) {
            return TransformRules.IMPULSE_SERIES
                    .step()
                    .fact("index", index)
                    .show(definition().eq(Exprs.ONE))
                    .build();
        }
        Expr ratio = term(done.base().toExpr(), power(Z, -1));
        return TransformRules.GEOMETRIC_SERIES
                .step()
                .fact("ratio", ratio)
                .show(definition()
                        .eq(series(power(ratio, index)))
                        .eq(over(Exprs.ONE, sum(Exprs.ONE, negate(ratio))))
                        .eq(done.transform().toExpr(Z)))
                .build();
    }

    private Step eulerSeries() {
        boolean cosine = done.wave() == Mode.Wave.COS;
        Expr turn = term(Expr.Constant.J, done.angle().toExpr());
        List<Expr> ratios = Stream.of(turn, negate(turn))
                .map(t -> term(done.base().toExpr(), Exprs.exp(t), power(Z, -1)))
                .toList();
        Expr half = over(Exprs.ONE, cosine ? integer(2) : product(integer(2), Expr.Constant.J));
        Line line = definition();
        for (UnaryOperator<Expr> form : List.<UnaryOperator<Expr>>of(
                q -> series(power(q, index)), q -> over(Exprs.ONE, sum(Exprs.ONE, negate(q))))) {
            Expr second = form.apply(ratios.get(1));
            line = line.eq(product(half, sum(form.apply(ratios.get(0)), cosine ? second : negate(second))));
        }
        Expr radius = done.base().toExpr();
        Expr up = Exprs.exp(turn);
        Expr down = Exprs.exp(negate(turn));
        Expr middle = negate(term(radius, Z, sum(up, down)));
        Expr above = cosine ? sum(product(integer(2), power(Z, 2)), middle) : term(radius, Z, minus(up, down));
        line = line.eq(product(
                half, over(above, sum(power(Z, 2), middle, done.base().pow(2).toExpr()))));
        return TransformRules.EULER_SERIES
                .step()
                .fact("cosine", cosine)
                .show(line.eq(done.transform().toExpr(Z)))
                .build();
    }
}
