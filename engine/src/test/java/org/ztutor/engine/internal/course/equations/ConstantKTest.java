package org.ztutor.engine.internal.course.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** A constant named k pushes the index to n. */
class ConstantKTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            response            # G=k/(z-0.5) | input=step                                            # y # 4.5  # false
            response            # G=k/(z-0.5) | input=0.5^k                                           # y # 3    # true
            response            # G=k/(z-0.5) | input=k u(n)                                          # y # 13.5 # false
            inverse-z           # X=k z/(z-0.5) | index=k                                             # x # 0.75 # true
            inverse-z           # X=k z^2/((z-0.5)(z-1)) | method=convolution                         # x # 5.25 # false
            difference-equation # equation=y(k+1) - 0.5y(k) = 2^k | initial=y(0)=k                    # y # 3.25 # true
            difference-equation # equation=y(n+1) - 0.5y(n) = 0 | initial=y(1)=k | method=roots       # y # 1.5  # false
            """)
    void theSolutionIsInN(String kind, String givens, String answer, double atTwoWithKThree, boolean warns) {
        Solved solved = Solved.of(kind, givens);
        Value.Sequence sequence = (Value.Sequence) solved.value(answer);

        assertThat(sequence.index().name()).isEqualTo("n");
        assertThat(Evaluate.exactly(sequence.expr(), Map.of("k", Scalar.of(3), "n", Scalar.of(2)))
                        .toDouble())
                .isEqualTo(atTwoWithKThree);
        assertThat(solved.solution().warnings().stream().anyMatch(InverseRules.WARN_INDEX_RENAMED::isRuleOf))
                .isEqualTo(warns);
    }

    @Test
    void anEquationAndATransformKeepItApartToo() {
        Solved.of("to-difference-equation", "G=k/(z-0.5)").shows("delays-to-time", "y(n) − 0.5 y(n − 1) = k u(n − 1)");
        assertThat(Solved.of("z-transform", "x=k 0.5^n").printed("X")).isEqualTo("X(z) = kz/(z − 0.5)");
    }

    @Test
    void aListOfSamplesMayHoldIt() {
        Problem problem = Solved.problem("response", "equation=y(k) - 0.5y(k-1) = u(k)")
                .with("input", new Given.Items(List.of(Given.of("k"), Given.of("1")), 0));
        new Solved(Engine.solve(problem)).shows("output-transform", "Z{k δ(n) + δ(n − 1)}");
    }

    @Test
    void aSignalThatCouldBeEitherIsRefused() {
        Solved.assertRefused("response", "G=k/(z-0.5) | input=2k", "write the signal in n");
    }

    @Test
    void aConvolutionSumsOverALetterThatIsFree() {
        Solved.of("convolution", "x=m 0.5^n | h=u(n)").shows("convolution-sum", "x(l) h(n − l)");
    }
}
