package org.ztutor.engine.internal.course.design.performance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

class ClosedLoopTest {
    private static RationalFunction inZ(String text) {
        return Evaluate.rational(Parser.expression(text, Reading.VALUE), "z", Map.of());
    }

    @Test
    void aCancelledPoleLeavesTheLoopButStillDecidesItsStability() {
        ClosedLoop inside = ClosedLoop.of(inZ("0.5(z-0.8)/(z-1)"), inZ("1/(z-0.8)"), Rational.ONE);
        ClosedLoop outside = ClosedLoop.of(inZ("0.5(z-2)/(z-1)"), inZ("1/(z-2)"), Rational.ONE);
        assertThat(inside.poles().all()).containsExactly(Rational.HALF);
        assertThat(inside.isStable()).isTrue();
        assertThat(outside.poles().all()).containsExactly(Rational.HALF);
        assertThat(outside.isStable()).isFalse();
    }

    @Test
    void theEndingIsTrueAndItsPlotsFollowTheLoop() {
        RationalFunction controller = inZ("0.5(z-0.8)/(z-1)");
        RationalFunction plant = inZ("1/((z-0.8)z)");
        ClosedLoop loop = ClosedLoop.of(controller, plant, Rational.HALF);
        Scalar z = Scalar.complex(Rational.HALF, Rational.HALF);
        Target.Pair pair = new Target.Pair(
                Rational.HALF,
                Rational.ONE,
                z,
                Optional.of(Scalar.of(20)),
                Target.Speed.PEAK_TIME,
                Scalar.of(2),
                Scalar.of(2));
        Step ending = loop.scorecard()
                .target(new Target(z, Optional.of(pair), List.of()))
                .build();
        Stream.of(loop.steps().get(0), ending).forEach(new Verifier(Set.of("k"), List.of())::verify);
        Block.Table table = (Block.Table) ending.blocks().get(4);
        assertThat(table.rows())
                .extracting(row -> Trees.shown(row.get(3)))
                .containsExactly(word("yes"), word("no"), word("yes"));
        Figure figure = ((Block.Picture) ending.blocks().get(5)).figure();
        GivenLoop given = new GivenLoop(Ratio.of(plant), Ratio.of(plant));
        assertThat(ResponsePlotsCheck.ofLoop(
                        figure, Ratio.of(controller), given, ResponsePlotsCheck.step(), Rational.HALF))
                .isTrue();
        assertThat(ResponsePlotsCheck.ofLoop(
                        figure,
                        Ratio.of(controller.times(Rational.HALF)),
                        given,
                        ResponsePlotsCheck.step(),
                        Rational.HALF))
                .isFalse();
    }
}
