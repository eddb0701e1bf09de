package org.ztutor.engine.internal.mathematics.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NoiseTest {
    private static Scalar decay(int rate) {
        return Functions.exp(Scalar.of(-rate)).approximate();
    }

    @Test
    void aRootAtOneIsFoundBesideFastPoles() {
        Poly poly = Poly.withRoot(Rational.ONE).times(Poly.withRoot(decay(50))).times(Poly.withRoot(decay(60)));
        assertThat(poly.at(Rational.ONE).isZero()).isTrue();
        Scalar gain = Scalar.symbol("K").times(decay(1));
        assertThat(poly.plus(Poly.monomial(gain, 2))
                        .at(Rational.ONE)
                        .substitute("K", Rational.ZERO)
                        .isZero())
                .isTrue();
    }

    @Test
    void aSmallValueThatTheDigitsCanHoldIsKept() {
        assertThat(Poly.of(decay(1), decay(1).negate(), decay(150))
                        .at(Rational.ONE)
                        .sameAs(decay(150)))
                .isTrue();
    }
}
