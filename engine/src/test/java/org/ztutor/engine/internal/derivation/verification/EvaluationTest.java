package org.ztutor.engine.internal.derivation.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;
import static org.ztutor.engine.internal.derivation.verification.Judged.equal;
import static org.ztutor.engine.internal.derivation.verification.Judged.equation;
import static org.ztutor.engine.internal.derivation.verification.Judged.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Identity;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

class EvaluationTest {
    private static final Expr.Symbol K = symbol("k");
    private static final Expr INFINITY = Expr.Constant.INFINITY;

    private static String withConstantK(Expr left, String right) {
        return Judged.of(new Verifier(Set.of("n"), List.of()), equation(left, read(right)));
    }

    @ParameterizedTest
    @CsvSource({
        "(a+b)^2, a^2+2a*b+b^2, true",
        "a, b, false",
        "z, s, false",
        "n, 3, false",
        "n^2, 3n+1, false",
        "cos(2pi*n), 1, true",
        "cos(2pi*a), 1, false",
        "1/n, 2/(2n), true",
        "1/n, 1/3, false",
        "1+10^-9, 1, false",
        "z^2-z*z, 0, true",
        "z^2-z, 0, false",
        "1+a-a-1, 0, true",
        "(10^20+1)-10^20, 1, true"
    })
    void anIdentityMustHoldAtMoreThanOnePoint(String left, String right, String outcome) {
        assertThat(equal(read(left), right)).isEqualTo(outcome);
    }

    @Test
    void aSumIsZeroIfItIsSmallBesideItsTerms() {
        Expr rounded = new Expr.Approximate(new BigDecimal("1.00000000000000000000000000000000000000000001"));
        assertThat(equal(minus(rounded, Exprs.ONE), "0")).isEqualTo("true");
        assertThat(equal(read("10^-60-2*10^-60"), "0")).isEqualTo("false");
    }

    @Test
    void kIsWholeOnlyWhereItIsAnIndex() {
        assertThat(equal(read("cos(2pi*k)"), "1")).isEqualTo("true");
        assertThat(withConstantK(read("cos(2pi*k)"), "1")).isEqualTo("false");
        assertThat(equal(Exprs.zTransform(K), "z/(z-1)^2")).isEqualTo("true");
        assertThat(withConstantK(Exprs.zTransform(K), "z/(z-1)^2")).isEqualTo("false");
        assertThat(withConstantK(Exprs.zTransform(K), "k*z/(z-1)")).isEqualTo("true");
    }

    @Test
    void aConstantKCanStillBeSetVariedAndSummedOver() {
        assertThat(withConstantK(new Expr.At(read("k^2"), K, integer(3)), "9")).isEqualTo("true");
        assertThat(withConstantK(new Expr.Limit(K, integer(1), read("(k^2-1)/(k-1)")), "2"))
                .isEqualTo("true");
        assertThat(withConstantK(new Expr.Derivative(K, 1, read("k^2")), "2k")).isEqualTo("true");
        assertThat(withConstantK(new Expr.Series(K, integer(1), integer(3), K), "6"))
                .isEqualTo("true");
        assertThat(withConstantK(new Expr.At(read("k*z"), Z, integer(3)), "3k")).isEqualTo("true");
    }

    @ParameterizedTest
    @CsvSource({
        "0.5^n, z/(z-0.5), true",
        "0.5^n, 1/(z-0.5), false",
        "n, z/(z-1)^2, true",
        "20^n, z/(z-20), true",
        "20^n, z/(z-21), false"
    })
    void aTransformPairIsSummedInBothDirections(String sequence, String transform, String outcome) {
        assertThat(Judged.of(Line.of(read(sequence)).then(Relation.TRANSFORMS_TO, read(transform))))
                .isEqualTo(outcome);
        assertThat(equal(Exprs.inverseZ(read(transform)), sequence)).isEqualTo(outcome);
        assertThat(Judged.of(equation(read(sequence), Exprs.inverseZ(read(transform)))))
                .isEqualTo(outcome);
    }

    @Test
    void twoInverseTransformsAreEqualIfTheirArgumentsAre() {
        assertThat(Judged.of(equation(Exprs.inverseZ(read("2z")), Exprs.inverseZ(read("z+z")))))
                .isEqualTo("true");
        assertThat(Judged.of(equation(Exprs.inverseZ(read("2z")), Exprs.inverseZ(read("3z")))))
                .isEqualTo("false");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1/s, true",
        "t, 1/s^2, true",
        "t, 1/s, false",
        "exp(-2t), 1/(s+2), true",
        "exp(-2t), 1/(s-2), false",
        "exp(-2t), 1.000001/(s+2), false",
        "t*exp(-a*t), 1/(s+a)^2, true",
        "sin(3t), 3/(s^2+9), true",
        "sin(3t), s/(s^2+9), false",
        "exp(-200t), 1/(s+200), true",
        "exp(10t), 1/(s-10), true",
        "exp(10t), 1/(s+10), false"
    })
    void aLaplacePairIsIntegratedInBothDirections(String function, String transform, String outcome) {
        assertThat(equal(new Expr.Transform(Expr.Operator.LAPLACE, read(function), null), transform))
                .isEqualTo(outcome);
        assertThat(equal(new Expr.Transform(Expr.Operator.INVERSE_LAPLACE, read(transform), null), function))
                .isEqualTo(outcome);
    }

    @Test
    void infinityEqualsItselfAndWhatGrowsWithoutBound() {
        assertThat(equal(INFINITY, "inf")).isEqualTo("true");
        assertThat(equal(INFINITY, "-inf")).isEqualTo("false");
        assertThat(equal(INFINITY, "5")).isEqualTo("false");
        assertThat(equal(read("1/0"), "inf")).isEqualTo("true");
        assertThat(equal(read("1/2"), "inf")).isEqualTo("false");
        assertThat(equal(sum(Exprs.ONE, INFINITY), "inf")).isEqualTo("true");
        assertThat(equal(new Expr.Limit(Z, Exprs.ONE, read("z/(z-1)")), "inf")).isEqualTo("true");
        assertThat(equal(new Expr.Limit(Z, integer(2), read("z/(z-1)")), "inf")).isEqualTo("false");
    }

    @Test
    void infinityAsATermIsApproached() {
        Expr error = over(Exprs.ONE, sum(Exprs.ONE, INFINITY));
        assertThat(equal(error, "0")).isEqualTo("true");
        assertThat(equal(error, "1")).isEqualTo("false");
        assertThat(equal(new Expr.Limit(Z, INFINITY, read("2z/(z-1)")), "2")).isEqualTo("true");
        assertThat(equal(new Expr.Series(symbol("n"), Exprs.ZERO, INFINITY, read("0.5^n")), "2"))
                .isEqualTo("true");
        assertThat(equal(new Expr.Series(symbol("n"), Exprs.ZERO, INFINITY, read("0.5^n")), "3"))
                .isEqualTo("false");
    }

    private static Expr list(String items) {
        return Exprs.list(Stream.of(items.split(" ")).map(Judged::read).toList());
    }

    @ParameterizedTest
    @CsvSource({"1+1 3, true", "3 2, false", "2 4, false", "2 3 4, false", "2 1/0, open", "1/0 4, false"})
    void listsAreComparedItemByItem(String items, String outcome) {
        assertThat(Judged.of(equation(list("2 3"), list(items)))).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({"-4 -5, true", "-5 -4, true", "-4 -4, false", "-4 5, false", "4 -5, false"})
    void plusOrMinusStandsForBothValues(String values, String outcome) {
        assertThat(Judged.of(equation(over(new Expr.PlusMinus(integer(-9), Exprs.ONE), integer(2)), list(values))))
                .isEqualTo(outcome);
    }

    @Test
    void plusOrMinusMayLackACentreAndBesideOneValueIsItsUpperSign() {
        Expr pair = new Expr.PlusMinus(Exprs.BLANK, read("2j"));
        assertThat(equal(abs(pair), "2")).isEqualTo("true");
        assertThat(equal(pair, "2j")).isEqualTo("true");
        assertThat(equal(pair, "-2j")).isEqualTo("false");
        assertThat(Judged.of(equation(Exprs.negate(pair), pair))).isEqualTo("true");
        assertThat(Judged.of(equation(
                        new Expr.PlusMinus(integer(3), integer(1)), new Expr.PlusMinus(integer(2), integer(2)))))
                .isEqualTo("false");
    }

    @ParameterizedTest
    @CsvSource({"1 -1, true", "1 2, false", "2 1, false", "1 1/0, open"})
    void aLineMustHoldAtEachOfItsValues(String values, String outcome) {
        Expr square = power(Witness.eachOf(Z, Trees.children(list(values))), 2);
        assertThat(equal(square, "1")).isEqualTo(outcome);
        assertThat(Judged.of(equation(Exprs.ONE, square))).isEqualTo(outcome);
    }

    @Test
    void bothSidesTakeTheSameOneOfTheValuesAndNoValueProvesNothing() {
        Expr root = Witness.eachOf(Z, List.of(integer(0), integer(2)));
        assertThat(Judged.of(equation(power(root, 2), product(integer(2), root))))
                .isEqualTo("true");
        assertThat(equal(Witness.eachOf(Z, List.of()), "1")).isEqualTo("open");
    }

    @ParameterizedTest
    @CsvSource({
        "z^2-z, 0, true",
        "z^2-z, 1, true",
        "z^2-z, 2, false",
        "z^2-1, 0, false",
        "z^2+4, 2j, true",
        "z-a, a, true",
        "10^-40*(z-1), 2, false",
        "10^40*(z^2-2), sqrt(2), true"
    })
    void aRootIsTestedWhateverTheSizeOfItsPolynomial(String polynomial, String root, String outcome) {
        Expr value = Evaluate.exactly(read(root)).toExpr();
        Expr witness = Witness.ifRoot(
                value, Evaluate.rational(read(polynomial), "z", Map.of()).top());
        assertThat(Judged.of(equation(witness, value))).isEqualTo(outcome);
    }

    @Test
    void aWitnessStaysOutOfThePrintAndOfTheIdentities() {
        Line line = Line.equal(Witness.of(apply("X", Z), read("z+z")), read("2z"), read("4z/2"));
        assertThat(Trees.shown(line.first())).isEqualTo(apply("X", Z));
        assertThat(Identities.of(Step.of("rule").show(line).build()))
                .containsExactly(new Identity(read("2z"), read("4z/2")));
        assertThat(Witness.is(named(Z, new Expr.At(Z, Z, Exprs.ONE)))).isFalse();
    }

    @Test
    void aStrictInequalityMayRestOnTheLastTrustedDigits() {
        Expr barely = read("1-exp(-100)");
        assertThat(Judged.of(Line.of(barely).then(Relation.LESS, Exprs.ONE))).isEqualTo("true");
        assertThat(Judged.of(Line.of(barely).then(Relation.GREATER, Exprs.ONE))).isEqualTo("false");
        assertThat(Judged.of(Line.of(read("sqrt(2)^2")).then(Relation.LESS, integer(2))))
                .isEqualTo("false");
    }

    @Test
    void theRoundingOfASumIsMeasuredAgainstItsLastTerm() {
        Expr rounded = new Expr.Approximate(new BigDecimal("2.0000000000000000000000000000000000000001"));
        assertThat(Judged.of(equation(new Expr.Sum(List.of(rounded, Exprs.ONE, integer(-3))), Exprs.ZERO)))
                .isEqualTo("true");
        assertThat(Judged.of(equation(new Expr.Sum(List.of(rounded, Exprs.ONE, integer(-2))), Exprs.ZERO)))
                .isEqualTo("false");
    }

    @Test
    void aSideThatVariesIsProbedAgainThoughTheOtherIsConstant() {
        assertThat(equal(integer(3), "n")).isEqualTo("false");
    }

    @Test
    void aChainIsTestedAcrossALabelFromTheNearestValue() {
        Expr label = apply("X", Z);
        assertThat(Judged.of(Line.equal(read("1+1"), read("2"), label, read("3"))))
                .isEqualTo("false");
        assertThat(Judged.of(Line.equal(read("1+1"), read("2"), label, read("4/2"))))
                .startsWith("true open");
    }

    @Test
    void probesKeepLettersApartAndWithinTheirBounds() {
        for (Probe probe : Probe.ALL) {
            assertThat(Stream.of("a", "b", "T", "K", "omega")
                            .map(name -> probe.apply(name).toDouble()))
                    .doesNotHaveDuplicates()
                    .allSatisfy(value -> assertThat(value).isBetween(0.29, 0.91));
            assertThat(Stream.of("z", "s", "w").map(name -> probe.apply(name).toDouble() - probe.radius()))
                    .doesNotHaveDuplicates()
                    .allSatisfy(value -> assertThat(value).isBetween(0.29, 0.91));
        }
        assertThat(Probe.ALL.stream().map(probe -> probe.apply("a"))).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"10^50, true", "10^30, false"})
    void aLastTermIsLostOnlyBeyondTheTrustedDigitsOfTheOthers(String large, String outcome) {
        Expr total = new Expr.Sum(List.of(read(large), Exprs.negate(read(large)), Exprs.ONE));
        assertThat(Judged.of(equation(total, Exprs.ZERO))).isEqualTo(outcome);
    }

    @Test
    void aSumOfMatricesIsZeroOnlyInEveryEntry() {
        Expr one = new Expr.Matrix(List.of(List.of(Exprs.ONE, Exprs.ONE)));
        Expr other = new Expr.Matrix(List.of(List.of(Exprs.ONE, integer(2))));
        assertThat(Judged.of(equation(minus(one, one), Exprs.ZERO))).isEqualTo("true");
        assertThat(Judged.of(equation(minus(one, other), Exprs.ZERO))).isEqualTo("false");
    }
}
