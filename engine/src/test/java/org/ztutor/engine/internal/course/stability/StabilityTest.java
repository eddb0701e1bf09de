package org.ztutor.engine.internal.course.stability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.step.Fact;

class StabilityTest {
    private static final List<String> TESTS = List.of("poles", "jury", "jury | layout=normalized", "routh");

    @Test
    void juryShowsItsConditionsDeterminantsAndComparisons() {
        Solved solved = Solved.of("stability", "P=z^4 - 1.2z^3 + 0.07z^2 + 0.3z - 0.08 | method=jury");
        assertThat(solved.steps("jury-determinant")).hasSize(7);
        solved.shows("jury-conditions", "= 0.09 > 0")
                .shows("jury-determinant", "(−0.08)·0.07 − 0.07·1 = −0.0756")
                .shows("jury-row", "|b₃| = 0.9936 > 0.204 = |b₀|")
                .expect("verdict", "stable");
    }

    @ParameterizedTest
    @CsvSource({
        "(z-0.5)(z-2)(z-0.2), unstable",
        "(z^2+1)(z-0.5), marginal",
        "(z^2+1)^2, unstable",
        "(z+1)(z-0.5), marginal",
        "(z+1)^2 (z-0.5), unstable",
        "(z-1)(z+1), marginal",
        "(z-1)^2, unstable",
        "z^3, stable",
        "-2z^2+z, stable",
        "z^2-z+1, marginal",
        "1-0.5z^-1, stable",
        "z-0.9999999999, stable",
        "z-1+1e-30, stable"
    })
    void everyTestGetsTheBoundaryCasesRight(String polynomial, String verdict) {
        TESTS.forEach(method -> Solved.of("stability", "P=" + polynomial + " | method=" + method)
                .expect("verdict", verdict));
    }

    @Test
    void aZeroRowOfReciprocalRootsIsNotTakenForRootsOnTheCircle() {
        Solved.of("stability", "P=z^3-3z^2+2.25z-0.5 | method=jury | layout=normalized | ask=table")
                .shows("jury-boundary", "|2| > 1");
        Solved.of("stability", "P=(z^2-2.5z+1)(z-0.2) | method=routh")
                .shows("routh-zero-row", "A(w) = 3.6w² − 0.4")
                .shows("routh-signs", "+, +, +, −");
    }

    @Test
    void aRootAtMinusOneCostsTheBilinearMapADegree() {
        Solved solved = Solved.of("stability", "P=(z+1)(z-0.5) | method=routh").shows("bilinear-map", "= 3w + 1");
        assertThat(solved.steps("bilinear-map").get(0).facts()).containsEntry("lost", new Fact.Count(1));
    }

    @Test
    void aCancelledPoleSetsBiboAndInternalStabilityApart() {
        Solved solved = Solved.of("stability", "G=(z-2)/((z-2)(z-0.5))").shows("bibo-stability", "G(z) = 1/(z − 0.5)");
        solved.expect("verdict", "unstable");
        solved.expect("bibo", "true");
    }

    @Test
    void aFreeGainIsSentToTheKindThatHandlesIt() {
        Solved.assertRefused("stability", "P=z^2+Kz+0.5", "gain-range");
    }

    @Test
    void aPeriodTooShortToTellPolesFromOneIsRefused() {
        Solved.assertRefused("stability", "plant=1/(s+1) | T=1e-40", "rescale time");
    }

    @Test
    void fastSamplingLosesNoPrecision() {
        TESTS.forEach(method -> Solved.of("stability", "plant=1/(s(s+1)(s+2)) | T=0.001 | method=" + method)
                .expect("verdict", "stable"));
    }

    @Provide
    Arbitrary<Poly> polynomials() {
        return Polynomials.denominators(8);
    }

    @Property(tries = 120, seed = "10")
    void juryAndRouthAgreeWithTheRoots(@ForAll("polynomials") Poly poly) {
        String verdict = Poles.of(Factored.of(poly)).verdict().word();
        TESTS.forEach(method -> Solved.of("stability", "P=" + Polynomials.typed(poly, "z") + " | method=" + method)
                .expect("verdict", verdict));
    }

    @Test
    void jurysTestStopsAtAFailureUnlessTheTableIsAskedFor() {
        String givens = "P=z^4 - 1.2z^3 + 0.07z^2 + 0.3z - 2 | method=jury";
        assertThat(Solved.of("stability", givens).mainLine()).doesNotContain("jury-row");
        assertThat(Solved.of("stability", givens + " | ask=table").mainLine()).contains("jury-row", "jury-table");
    }

    @Test
    void noMagnitudeIsWorkedOutThatCanBeSeen() {
        assertThat(Solved.of("stability", "G=1/((z-1)(z+0.5))").working("compare-with-circle"))
                .contains("z = 1", "|−0.5| < 1")
                .doesNotContain("|1|");
    }

    @ParameterizedTest
    @CsvSource({"jury, jury-determinant", "routh, routh-row"})
    void aTableMayHaveMoreRowsThanThereAreLetters(String method, String rule) {
        Solved solved = Solved.of("stability", "plant=0.5/z^18 | controller=1/z^6 | method=" + method);
        assertThat(solved.text("verdict")).isEqualTo("stable");
        assertThat(solved.working(rule)).containsPattern("a['′]");
    }
}
