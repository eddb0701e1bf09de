package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.matrices.JordanBlock;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** Places poles through several inputs, or outputs, where many gains do. The working is in the input side's orientation. */
final class SeveralPorts {
    private final Placement placement;
    private final MatrixPair pair;
    private final DualSide side;
    private final Matrix a;
    private final Matrix b;

    private SeveralPorts(Placement placement) {
        this.placement = placement;
        pair = placement.pair();
        side = pair.side();
        a = side.oriented(pair.a().value());
        b = side.oriented(pair.port().value());
    }

    static Worked<NamedMatrix> design(Placement placement, String method) {
        SeveralPorts work = new SeveralPorts(placement);
        return isInvertible(placement.pair()) ? work.byInverting() : work.throughOnePort(method);
    }

    /** Whether there are several ports, and an independent one for each state. */
    static boolean isInvertible(MatrixPair pair) {
        return pair.ports() > 1
                && pair.ports() == pair.order()
                && pair.port().value().rank() == pair.order();
    }

    private Worked<NamedMatrix> byInverting() {
        NamedMatrix wanted = NamedMatrix.of(
                "Lambda",
                Vectors.blockDiagonal(placement.desired().poles().stream()
                        .map(pole -> new JordanBlock(pole, 1, !pole.isReal()).matrix())
                        .toList()));
        NamedMatrix inverse = pair.port().pow(-1);
        Matrix gap = pair.a().value().minus(wanted.value());
        NamedMatrix gain = placement.gain(side.ordered(inverse.value(), gap, Matrix::times));
        Line formula = Line.equal(
                gain.expr(), side.product(inverse.expr(), minus(pair.a().expr(), wanted.expr())));
        return new Worked<>(
                gain,
                List.of(
                        step(DesignRules.CHOOSE_CLOSED_LOOP)
                                .fact("closed", placement.loop(gain).closed().label())
                                .fact("complex", placement.desired().poles().size() < pair.order())
                                .show(wanted.line())
                                .build(),
                        WrittenMatrices.inversion(pair.port(), false),
                        DesignRules.SOLVE_FOR_THE_GAIN
                                .step()
                                .fact("closed", placement.loop(gain).closed().label())
                                .show(side.multiplied(formula, inverse.value(), gap))
                                .build()));
    }

    private Worked<NamedMatrix> throughOnePort(String method) {
        PortMixture mixture = PortMixture.of(a, b);
        Matrix shares = mixture.shares();
        Matrix first = mixture.first();
        NamedMatrix q = new NamedMatrix(placement.letters().plain("q", "g"), side.oriented(shares));
        NamedMatrix port = NamedMatrix.of(side.port() + "_q", side.oriented(b.times(shares)));
        NamedMatrix firstGain = NamedMatrix.of(side.gain() + "_0", side.oriented(first));
        GainLoop inner = placement.loop(firstGain);
        NamedMatrix state =
                first.isZero() ? pair.a() : NamedMatrix.of("A_0", inner.closed().value());
        Worked<NamedMatrix> single = new Placement(
                        new MatrixPair(side, state, port), placement.desired(), placement.letters(), side.gain() + "_q")
                .found(method);

        List<Step> steps = new ArrayList<>();
        if (!first.isZero()) {
            Line closing = inner.line();
            steps.add(step(DesignRules.SEPARATE_THE_MODES)
                    .fact("gain", firstGain.label())
                    .show(firstGain.line())
                    .show(new Line(
                            state.expr(),
                            Stream.concat(
                                            Stream.of(new Line.Link(Relation.EQUAL, closing.first())),
                                            closing.links().stream())
                                    .toList(),
                            true,
                            false,
                            null))
                    .build());
        }
        steps.add(step(DesignRules.JOIN_THE_PORTS)
                .fact("shares", q.label())
                .fact(
                        "alone",
                        shares.entries().stream()
                                        .filter(share -> !share.isZero())
                                        .count()
                                == 1)
                .show(q.line())
                .show(side.multiplied(port, pair.port(), q))
                .build());
        steps.addAll(single.steps());
        NamedMatrix spread = side.ordered(q, single.value(), NamedMatrix::times);
        NamedMatrix gain = placement.gain(spread.value().plus(firstGain.value()));
        Function<Function<NamedMatrix, Expr>, Expr> formula = form -> {
            Expr shared = side.product(form.apply(q), form.apply(single.value()));
            return first.isZero() ? shared : sum(form.apply(firstGain), shared);
        };
        steps.add(step(DesignRules.SHARE_OUT_THE_GAIN)
                .show(Line.equal(
                        gain.expr(),
                        formula.apply(NamedMatrix::expr),
                        formula.apply(NamedMatrix::written),
                        gain.written()))
                .build());
        return new Worked<>(gain, steps);
    }

    private Step.Builder step(Rule rule) {
        return rule.step().fact("input", side == DualSide.INPUT);
    }
}
