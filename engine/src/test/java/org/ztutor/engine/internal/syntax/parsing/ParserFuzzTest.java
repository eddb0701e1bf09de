package org.ztutor.engine.internal.syntax.parsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.print.Printer;

class ParserFuzzTest {
    private static final Reading IN_Z = Reading.of("z");
    private static final String[] PIECES =
            ("z z z n k T a e E j u y 0 1 2 0.5 0,5 1e3 1e-50 007 . , ; + - - * / / ^ ** ( ( ) ) [ ] { }"
                            + " | ! _ = ± ° ² ⁻¹ ₁ ½ − · √ π ω ∞ 𝑧 ٣ \u200b \ud800 $ & ' \\ \\\\ \\frac \\left( \\right) \\sqrt \\text{"
                            + " \\begin{bmatrix} \\end{bmatrix} sin cos exp ln sqrt delta inf pi")
                    .split(" ");

    @Property(seed = "1", tries = 5000, edgeCases = EdgeCasesMode.NONE)
    void anyTextIsReadOrRefusedAtAPlaceInIt(@ForAll("scraps") String text) {
        for (Reading reading : List.of(IN_Z, Reading.SIGNALS)) {
            try {
                String printed = PlainSyntax.of(Parser.expression(text, reading), Notation.DECIMALS);
                assertThat(printed).isNotBlank();
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).isNotBlank().doesNotContain("null", "Exception");
                assertThat(refusal.column()).isBetween(0, text.length() + 1);
            }
        }
    }

    @Property(seed = "2", tries = 2000, edgeCases = EdgeCasesMode.NONE)
    void anyTextIsCutIntoEntriesOrRefused(@ForAll("scraps") String text) {
        try {
            assertThat(Lists.items(text)).noneMatch(String::isBlank);
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    @Property(seed = "3", tries = 400, edgeCases = EdgeCasesMode.NONE)
    void anyExpressionIsSolvedOrRefused(@ForAll("trees") Expr tree) {
        try {
            Problem problem = Problem.of("inverse-z").with("X", PlainSyntax.of(tree, Notation.DECIMALS));
            assertThat(Engine.solve(problem).answer("x")).isPresent();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank().doesNotContain("null", "Exception");
        }
    }

    @Property(seed = "4", tries = 2000, edgeCases = EdgeCasesMode.NONE)
    void printingWhatWasParsedAndParsingAgainIsTheIdentity(@ForAll("trees") Expr tree) {
        Expr parsed = Parser.expression(PlainSyntax.of(tree, Notation.DECIMALS), IN_Z);
        assertThat(Parser.expression(PlainSyntax.of(parsed, Notation.DECIMALS), IN_Z))
                .isEqualTo(parsed);
    }

    @Property(seed = "5", tries = 2000, edgeCases = EdgeCasesMode.NONE)
    void everyPrintedFormReadsBackWithTheSameValue(@ForAll("trees") Expr tree) {
        Complex value = valueOf(tree);
        for (String printed : List.of(
                PlainSyntax.of(tree, Notation.DECIMALS),
                Printer.latex(Notation.DECIMALS, key -> key).print(tree),
                Printer.text(Notation.DECIMALS, key -> key).print(tree))) {
            Expr parsed = Parser.expression(printed, IN_Z);
            if (value.abs() < 1e6) {
                assertThat(valueOf(parsed).subtract(value).abs()).as(printed).isLessThan(1e-6 * (1 + value.abs()));
            }
        }
    }

    @Test
    void aNumberMayBeRaisedToAnyFraction() {
        assertThat(Evaluate.exactly(Parser.expression("2^1.25", IN_Z)).toDouble())
                .isCloseTo(Math.pow(2, 1.25), within(1e-14));
        assertThat(Evaluate.exactly(Parser.expression("8^(2/3)", IN_Z)).toExpr())
                .isEqualTo(Exprs.integer(4));
    }

    /** The point is complex, so that it lies on no branch cut. */
    private static Complex valueOf(Expr expr) {
        try {
            return Evaluate.roughly(expr, name -> new Complex(0.3 + name.hashCode() % 17 / 20.0, 0.21))
                    .get(0)
                    .get(0);
        } catch (ArithmeticException undefined) {
            return Complex.NaN;
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.frequencyOf(
                        Tuple.of(12, Arbitraries.of(PIECES)),
                        Tuple.of(2, Arbitraries.just(" ")),
                        Tuple.of(1, Arbitraries.strings().all().ofLength(1)))
                .list()
                .ofMaxSize(10)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<Expr> trees() {
        Arbitrary<Expr> leaves = Arbitraries.oneOf(
                Arbitraries.of("1", "2", "3", "0.5", "1.25", "0.00002")
                        .map(digits -> new Expr.Literal(new BigDecimal(digits))),
                Arbitraries.of("z", "z", "z", "a", "T", "omega", "a_1").map(Exprs::symbol),
                Arbitraries.of(Expr.Constant.PI, Exprs.symbol("z")));
        return Arbitraries.recursive(
                () -> leaves, inner -> Arbitraries.oneOf(leaves, grown(inner), grown(inner), grown(inner)), 1, 4);
    }

    private static Arbitrary<Expr> grown(Arbitrary<Expr> inner) {
        return Combinators.combine(Arbitraries.integers().between(0, 10), inner, inner)
                .as((shape, a, b) -> switch (shape) {
                    case 0 -> Exprs.sum(a, b);
                    case 1 -> Exprs.minus(a, b);
                    case 2 -> Exprs.product(a, b);
                    case 3 -> Exprs.over(a, b);
                    case 4 -> new Expr.Negation(a);
                    case 5 -> Exprs.power(a, 2);
                    case 6 -> Exprs.power(a, -1);
                    case 7 -> Exprs.power(Exprs.integer(2), a);
                    case 8 -> Exprs.exp(a);
                    case 9 -> Exprs.sqrt(Exprs.abs(a));
                    default -> Exprs.call(Expr.Function.COS, a);
                });
    }

    private static final List<String> IDIOMS = List.of(
            "q",
            "q^-1",
            "Δ",
            "∇",
            "I",
            "Ts",
            "ωn",
            "_",
            "_ref",
            "u_s(k)",
            "1(k)",
            "u(-n)",
            "delta(n+1)",
            "f(n)",
            "y(k)",
            "y(0)",
            "sinh",
            ", |z| > 1",
            ", |z| > a",
            ", n >= 0",
            " = 0",
            "tf([1], [1 2])",
            "tf(1, [1 2], 1)",
            "zpk([], [0], 1, 1)",
            "ss(1, 1, 1, 0, 1)",
            "eye(2)",
            "zeros(2, 1)",
            "diag([1 2])",
            "np.",
            "(1-e^(-sT))/s",
            " V",
            "s",
            "t",
            "x",
            "[]",
            "pow(");

    @Property(seed = "6", tries = 400, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void anyChangeToAGivenOfAnExampleIsSolvedOrRefused(@ForAll Random random) {
        Problem example = pick(Engine.kinds(), random).example();
        String key = pick(List.copyOf(new TreeSet<>(example.givens().keySet())), random);
        Problem changed = example.with(
                key, mutated(Objects.requireNonNull(example.givens().get(key)), random));
        try {
            assertThat(Engine.solve(changed).answers()).isNotEmpty();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank().doesNotContain("null", "Exception");
        } catch (RuntimeException fault) {
            throw new AssertionError(changed.kind() + " " + changed.givens(), fault);
        }
    }

    private static Given mutated(Given given, Random random) {
        if (!(given instanceof Given.Text typed)) {
            return Given.of(pick(IDIOMS, random));
        }
        String text = typed.text();
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            int from = random.nextInt(4) == 0 ? 0 : random.nextInt(text.length() + 1);
            int to = random.nextInt(8) == 0 ? text.length() : Math.min(text.length(), from + random.nextInt(2));
            text = text.substring(0, from)
                    + pick(random.nextBoolean() ? IDIOMS : List.of(PIECES), random)
                    + text.substring(to);
        }
        return Given.of(text);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
