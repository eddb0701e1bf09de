package org.ztutor.engine.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

class RootsTest {
    @ParameterizedTest
    @CsvSource({
        "z^3, stable, 0",
        "(z-0.5)^3, stable, 0",
        "z-1+10^-30, stable, 0",
        "z-1-10^-30, unstable, 1",
        "z(z+1), marginal, 0",
        "z^2-2z*cos(1)+1, marginal, 0",
        "(z^2+1)^2, unstable, 0",
        "(z-2)(z-0.5), unstable, 1",
        "(z^2+4)(z-3)^2*(z-0.1), unstable, 4"
    })
    void rootsArePlacedAgainstTheCircle(String polynomial, String verdict, int outside) {
        Poly poly = Typed.inZ(polynomial).top();
        assertThat(Roots.verdict(poly)).isEqualTo(new Value.Keyword(verdict));
        assertThat(Roots.countOutside(poly)).isEqualTo(outside);
    }

    @Provide
    Arbitrary<List<Scalar>> roots() {
        return Polynomials.tenths(-6, 6)
                .map(root -> root.times(2))
                .list()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Property(tries = 60, seed = "14")
    void theRootsThatAPolynomialWasBuiltFromAreFoundAndNoOthersPass(@ForAll("roots") List<Scalar> roots) {
        Poly poly = roots.stream().map(Poly::withRoot).reduce(Poly.of(Scalar.of(-3)), Poly::times);
        Solved.assertClose(
                Roots.of(poly).stream()
                        .flatMap(root -> Collections.nCopies(root.multiplicity(), root.value()).stream())
                        .mapToDouble(Scalar::toDouble)
                        .sorted()
                        .toArray(),
                roots.stream().mapToDouble(Scalar::toDouble).sorted().toArray());
        assertThat(Roots.areInside(poly)).isEqualTo(roots.stream().allMatch(root -> Math.abs(root.toDouble()) < 1));
        assertThat(Roots.are(roots, poly)).isTrue();
        assertThat(Roots.are(roots.subList(1, roots.size()), poly)).isFalse();
        assertThat(Roots.are(
                        Shapes.replaced(
                                roots,
                                0,
                                roots.get(0).plus(Scalar.of(10).pow(-20)).approximate()),
                        poly))
                .isFalse();
    }

    @Property(tries = 30, seed = "15")
    void theCharacteristicPolynomialIsTheDeterminant(@ForAll @IntRange(min = 1, max = 4) int order, @ForAll long seed) {
        Random random = new Random(seed);
        Matrix a = Matrix.of(order, order, (row, column) -> Scalar.of(random.nextInt(9) - 4));
        Scalar point = Scalar.of(317, 100);
        assertThat(Roots.characteristic(a).at(point))
                .isEqualTo(Matrix.identity(order).times(point).minus(a).determinant());
    }
}
