package org.ztutor.engine.internal.derivation.givens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.SystemModel;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** What typed givens are read as. A problem is written "kind @ key: value @ key: value". */
class ReadingTest {
    private static Problem problem(String typed) {
        String[] pieces = typed.split("\\s+@\\s+");
        Problem problem = Problem.of(pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            String[] given = pieces[i].split(": ", 2);
            problem = problem.with(given[0], given[1]);
        }
        return problem;
    }

    private static String text(@Nullable Given given) {
        return given instanceof Given.Items list
                ? list.items().stream().map(ReadingTest::text).toList().toString()
                : ((Given.Text) Objects.requireNonNull(given)).text();
    }

    private static Given lists(String variable) {
        Map<String, Given> fields =
                new HashMap<>(Map.of("num", Given.of("[2]"), "den", Given.of("[1, 3, 2]"), "in", Given.of(variable)));
        fields.remove("in", Given.of(""));
        return new Given.Fields(fields, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '"',
            textBlock =
                    """
            stability @ G: 1/(1-0.5q^-1) => G => 1/(1 - 0.5*z^(-1))
            transfer-function @ G: q/(z-1) => G => q/(z - 1)
            gain-range @ plant: 1/(s+1) @ controller: kP/2 @ T: 1 => controller => k_P/2
            discretize @ G: ωn/(τs+1) @ method: tustin => G => omega_n/(tau*s + 1)
            discretize @ G: (1-e^(-sT))/s * 1/(s+1) @ T: 1 => G => 1/(s + 1)
            discretize @ G: (1-exp(-Ts*s))/(s^2(s+1)) @ T: 1 => G => 1/(s*(s + 1))
            discretize @ G: (1/s - e^(-0.5s)/s) 2e^(-s)/(s+1) @ T: 0.5 => G => 2*exp(-s)/(s + 1)
            sampled-loop @ plant: (1-e^(-Ts))/(s^2+s) @ T: 1 => plant => 1/(s + 1)
            discretize @ G: sys = control.tf([4, 20], [1, 11, 10]); @ T: 1 => G => (4*s + 20)/(s^2 + 11*s + 10)
            discretize @ G: tf(1, conv([1 1],[1 2]), 'InputDelay', 2) @ T: 1 => G => 1/((s + 1)*(s + 2))*exp(-2*s)
            discretize @ G: zpk([], [-1 0], 5) @ T: 1 => G => 5/((s + 1)*s)
            discretize @ G: ss([0 1; -2 -3], [0; 1], [1 4], 1) @ T: 1 => G => (s^2 + 7*s + 3)/(s^2 + 3*s + 2)
            stability @ G: signal.dlti([1], [1, -1.5], dt=0.1) @ T: 100 ms => G => 1/(z - 1.5)
            stability @ G: filt([1], [1 -0.5]) => G => 1/(1 - 0.5*z^(-1))
            inverse-z @ X: z/(z^2-0.5); ROC: |z| > 0.707 => X => z/(z^2 - 0.5)
            z-transform @ x: 0.3^k 1(k-2) + u_{-1}(k) => x => 0.3^k*u(k - 2) + u(k)
            z-transform @ x: 0.5^(n+2) u(n+2) => x => 0.5^(n + 2)*u(n + 2)
            z-transform @ x: u(n)u(3-n) => x => u(n)*u(3 - n)
            z-transform @ x: A(1 - e^(-a(t-T)))u(t-T) => x => A*(1 - exp(-a*(t - T)))*u(t - T)
            z-transform @ x: K => x => K
            z-transform @ x: np.array([1, 2, 3]) => x => [1, 2, 3]
            transfer-function @ equation: Δ²y(k) = u(k) => equation => y(k) - 2*y(k - 1) + y(k - 2) = u(k)
            transfer-function @ equation: (q - 0.5)y(k) = q^-1 u(k) => equation => y(k + 1) - 0.5*y(k) = u(k - 1)
            transfer-function @ equation: y(k+1) = p y(k) + q u(k) => equation => y(k + 1) = p*y(k) + q*u(k)
            transfer-function @ equation: ∇y(t) = K(y_{ref}(t) - y(t)) => equation => y(k) - y(k - 1) = K*(y_ref(k) - y(k))
            pole-placement @ A: diag(1, 2) @ B: ones(2, 1) @ poles: 0,5 ± j0,5 => poles => [0.5 + j*0.5, 0.5 - j*0.5]
            similarity @ A: [0 1; -1 0] @ S: [1 j; 1 -j] => S => [[1, j], [1, -j]]
            quantizer @ bits: 4 @ range: ±10 V => range => [10, -10]
            quantizer @ bits: 4 @ range: 0–5 V => range => [0, 5]
            quantizer @ bits: 4 @ range: 0-10V => range => [0, 10]
            stability @ A: [0 2; 0 0] + [0 3; 0 0]' => A => [[0, 2], [3, 0]]
            stability @ A: eye(2) + 1e-3*[0 1; 0 0] => A => [[1, 0.001], [0, 1]]
            pole-placement @ A: diag(1, 2, 3) @ B: [1; 1; 1] @ poles: [2 exp(0±j*pi/2)] => poles => [2, j, -j]
            discretize @ G: 1/s @ T: 2 minutes => T => 120
            aliasing @ frequency: 1.2 MHz @ sampling-frequency: 1000 kHz => frequency => 1200000
            pole-placement @ A: diag(1, 2) @ B: [1; 1] @ poles: 2 exp(±j pi/2) => poles => [j*2, -j*2]
            pole-placement @ A: diag(1, 2) @ B: [1; 1] @ poles: 2 ∠ ±90° => poles => [j*2, -j*2]
            pole-placement @ A: diag(1, 2) @ B: [1; 1] @ poles: 2∠pi/2, 2∠-pi/2 => poles => [j*2, -j*2]
            pole-placement @ A: diag(1, 2) @ B: [1; 1] @ poles: z1,2 = 0.5 ± j 0.5 => poles => [0.5 + j*0.5, 0.5 - j*0.5]
            pole-placement @ A: diag(1, 2) @ B: [1; 1] @ poles: 0.2 and 0.3 => poles => [0.2, 0.3]
            pole-placement @ A: diag(1, 2, 3) @ B: [1; 1; 1] @ poles: [2 exp(j*pi/2) exp(-j*pi/2)] => poles => [2, j, -j]
            stability @ A: eye(2) - 0.1*[0 1; 0 2] => A => [[1, -0.1], [0, 1 - 0.1*2]]
            transfer-function @ equation: y(n) = k y(n-1) + u(n) => equation => y(n) = k*y(n - 1) + u(n)
            quantizer @ bits: 4 @ range: [-100 100] mV => range => [-0.1, 0.1]
            """)
    void theEchoIsCanonicalAndReadsBackToTheSameProblem(String typed, String key, String echo) {
        Solution solution = Engine.solve(problem(typed));
        assertThat(text(solution.given().get(key))).isEqualTo(echo);

        Solution again = Engine.solve(
                problem(typed).with(key, Objects.requireNonNull(solution.given().get(key))));
        assertThat(text(again.given().get(key))).isEqualTo(echo);
        assertThat(Answers.plain(again.answers().get(0).value(), Notation.DECIMALS))
                .isEqualTo(Answers.plain(solution.answers().get(0).value(), Notation.DECIMALS));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '"',
            textBlock =
                    """
            stability @ G: 1/(p+2) => p seems to be its variable
            stability @ G: B(z)/A(z) => B(z) is not a function
            stability @ L: 1 + 1/(z-1) = 0 => not an equation
            stability @ G: tf([1], [1 2]) => function of s
            stability @ G: tf([1], [1 2], 0.1) @ T: 0.2 => make them agree
            stability @ G: tf([1], [1 2], 0.1, 'Name', 'x') => option name
            discretize @ G: (1-e^(-s))/(s(s+1)) @ T: 0.5 => one sampling period
            discretize @ G: (1-e^(-sT))/(s+1) @ T: 1 => 1/s is missing
            discretize @ G: (1-e^(-sT))/s^2 @ method: tustin => only the method zoh
            inverse-z @ X: z/((z-0.5)(z-2)), |z| > 0.5 => holds a pole
            inverse-z @ X: z/(z-2a) for |z| > a => holds a pole
            response @ G: 1/z @ input: z/(z-2), |z| > 1 => holds a pole
            convolution @ x: x(n+2) @ h: [1] => x(n + 2) is not a function
            convolution @ x: a^n x_n @ h: [1] => x(n) is not a function
            z-transform @ x: 0.5^m => m seems to be its variable
            z-transform @ x: -0.5^n u(-n-1) => one-sided
            z-transform @ x: 0.5^|n| => one-sided
            z-transform @ x: delta(n+1) => one-sided
            convolution @ x: u(n+1) @ h: [1, 2] => one-sided
            convolution @ x: [1, 2] @ h: Δu(n) => in equations only
            difference-equation @ equation: y(k+1) = y(k) + y(0) => y(0) is not a function
            transfer-function @ equation: y(k+1) = y(k) + uc(k) => without an index
            transfer-function @ equation: y(k+1) = y(k) + Δt u(k) => operators
            transfer-function @ equation: y(k) = u(k-1) @ output: w => one of y, u
            transfer-function @ equation: y(k+1) = y(k) + Δ*u(k) => ambiguous
            response @ G: 1/z @ input: q^-1 u(k) => in equations only
            stability @ G: b(1)/(z-1) => b(1) is not a function
            controllability @ A: [n/n 0; 0 1] @ B: [1; 1] => free of
            inverse-z @ X: u(k) z/(z-1) => belong in a signal
            pole-placement @ A: eye(1) @ B: 1 @ poles: s = -1 => values of s
            controllability @ A: [j 0; 0 1] @ B: [1; 1] => real constants
            z-transform @ x: Z{0.5^n} => Z before a bracket names a transform
            z-transform @ x: L^-1[1/(s+1)] => L before a bracket names a transform
            inverse-z @ X: Z^{-1}(z/(z-0.5)) => Z before a bracket names a transform
            inverse-z @ X: Z/(z-0.5) => both Z and z
            inverse-z @ X: z/[1 -0.5]/(z-2) => [1 -0.5] is a list
            z-transform @ x: Re(0.5^n) => write the part out
            z-transform @ x: log(2)^n => write ln
            z-transform @ x: σ(k-3) => the unit step is u(k - 3)
            steady-state-error @ plant: ZOH/(s+1) => leave the hold out
            discretize @ G: c2d(tf(1, [1 1]), 0.1) => the period as T
            pole-mapping @ z: 0.8∠30 @ T: 1 => add °
            hold @ T: 1 @ frequency: 1 rad/sample => the angle per sample over T
            hold @ T: 0.1 @ frequency: 30° => an angle is no frequency
            hold @ T: 1 @ frequency: 1 mHz => real number
            stability @ A: eye(2) + ones(3) => the same size
            transfer-function @ equation: Vc(k+1) = 0.9Vc(k) + u(k) => write V_c for one signal
            zeroing-inputs @ equation: y'(t) + y(t) = u(t) => a derivative
            difference-equation @ equation: y(k+1) = 0.5y(k), y(0) = 2 => under initial
            difference-equation @ equation: y(n) = k y(n-1) + 0.5^k => both n and k
            """)
    void whatHasNoUsualMeaningIsRefusedByName(String typed, String cause) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Engine.solve(problem(typed)))
                .withMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            x(k) = 2x(k-1) + y(k) => z/(z - 2)
            y(k) = x(k+1) - 2x(k) => 1/(z - 2)
            u(k) = 2u(k-1) + y(k) - y(k-1) => (z - 1)/(z - 2)
            x(k) = y(k) - 2y(k-1) => z/(z - 2)
            a(k) - 2a(k-1) = b(k) => z/(z - 2)
            a(k) - 2a(k-1) = b(k) @ output: b(k) => (z - 2)/z
            Cv(k+1) = Cv(k) + i(k) => 1/(C*(z - 1))
            """)
    void theOutputIsTheNamedOneOrTheCausalOneOrTheOneSolvedFor(String equation, String transfer) {
        Solution solution = Engine.solve(problem("transfer-function @ equation: " + equation));
        assertThat(text(Answers.plain(solution.answer("G").orElseThrow().value(), Notation.DECIMALS)))
                .isEqualTo(transfer);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            inverse-z @ X: z/(z-a), |z| > 1 => warn-region-assumed
            inverse-z @ X: z/(z-a), |z| > |a| =>
            inverse-z @ X: tf([1 0], [1 -1], 0.1) =>
            z-transform @ x: u(n+2) - u(n-2) => warn-before-zero
            z-transform @ x: u(n) - u(n-2) =>
            z-transform @ x: u(n)u(4-n) =>
            stability @ plant: 1/(s(s+1)) @ controller: 2.392 @ T: 1 => warn-rounded-loop
            difference-equation @ equation: y_f(k+1) = 0.5y_f(k) @ initial: y_f(0) = 1 =>
            transfer-function @ G: P + I z/(z-1) => warn-constant-i
            transfer-function @ equation: y(k) = u(k+1) => warn-output-by-causality
            stability @ L: 2.392(0.3679z+0.2642)/((z-0.3679)(z-1)) => warn-rounded-loop
            nyquist @ plant: 0.6321/(z-0.3679) @ controller: 2.164 => warn-rounded-loop
            stability @ L: 2.38(0.3679z+0.2642)/((z-0.3679)(z-1)) =>
            stability @ L: 1.125/(z-0.125) =>
            sampled-loop @ plant: 1/(s(s+1)) @ controller: 2.392 @ T: 1 => warn-rounded-loop
            stability @ plant: 2.164/(s+1) @ T: 1 => warn-rounded-loop
            stability @ plant: 2.16/(s+1) @ sensor: 1/(0.125s+1) @ T: 1 =>
            z-transform @ x: u(n) u(4-n) =>
            gain-range @ L: 2.392(0.3679z+0.2642)/((z-0.3679)(z-1)) =>
            """)
    void aDoubtfulReadingDrawsAWarning(String typed, @Nullable String rule) {
        assertThat(Engine.solve(problem(typed)).warnings())
                .extracting(Step::rule)
                .isEqualTo(Stream.ofNullable(rule).toList());
    }

    @Test
    void listsForAPlantAreInZUnlessTheyNameTheirVariable() {
        Problem loop = problem("stability");
        assertThat(Engine.solve(loop.with("plant", lists(""))).warnings())
                .extracting(Step::rule)
                .containsExactly("warn-lists-in-z");
        assertThat(Engine.solve(loop.with("plant", lists("z"))).warnings()).isEmpty();
        assertThat(text(Engine.solve(loop.with("plant", lists("s"))).given().get("plant")))
                .isEqualTo("2/(s^2 + 3*s + 2)");
        assertThat(text(Engine.solve(loop.with("plant", lists("z^-1"))).given().get("plant")))
                .isEqualTo("2/(1 + 3*z^(-1) + 2*z^(-2))");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "inverse-z @ X: #/(#-0.5)",
                "stability @ G: 1/(#-2)",
                "stability @ G: #^-1",
                "z-transform @ x: 0.5^#",
                "z-transform @ x: #^2"
            })
    void anotherLetterForTheVariableGivesTheSameAnswerOrARefusal(String typed) {
        boolean signal = typed.startsWith("z-transform");
        Value usual = Engine.solve(problem(typed.replace("#", signal ? "n" : "z")))
                .answers()
                .get(0)
                .value();
        for (String letter : "a b c f g h i j l m o p q r u v w x y A F I P Q X Z λ ω ζ".split(" ")) {
            try {
                Solution renamed = Engine.solve(problem(typed.replace("#", letter)));
                assertThat(renamed.answers().get(0).value()).as(letter).isEqualTo(usual);
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).as(letter).isNotBlank();
            }
        }
    }

    @Test
    void theStatementNamesOutputAndInput() {
        Step statement = Engine.solve(problem("transfer-function @ equation: x(k) = 2x(k-1) + y(k)"))
                .statement();
        assertThat(statement.lines())
                .extracting(line -> Printer.text(Notation.DECIMALS, key -> key).print(line.first()))
                .contains("output-signal: x(k)", "input-signal: y(k)");
    }

    @Test
    void aCallOfSsSuppliesTheOtherMatricesAndThePeriod() {
        Signature kind = new Signature("response", SystemModel.GIVENS, Problem.of("response"));
        Entry call = new Entry("G", Given.of("ss([0 1; 2 3], [0; 1], [4 5], 6, 0.1)"), Entry.Origin.OWN, null);
        Givens givens = new Givens(kind, Map.of("G", call));

        assertThat(givens.has("G")).isFalse();
        assertThat(givens.period()).contains(Scalar.of(1, 10));
        assertThat(new ListReader(givens).matrix("C").rows()).containsExactly(List.of(Scalar.of(4), Scalar.of(5)));
        assertThat(new ListReader(givens).matrix("D").get(0, 0)).isEqualTo(Scalar.of(6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            y(0) = \\frac{12}{5} => 12/5
            y(0) = 2^{1+1} => 4
            {y_{-1} = \\sqrt{1+3}} => 1
            """)
    void bracesInAnInitialValueStillGroup(String initial, String first) {
        Solution solution =
                Engine.solve(problem("difference-equation @ equation: 2y(k+1) = y(k) @ initial: " + initial));
        assertThat(new Solved(solution).text("samples")).startsWith("[" + first + ",");
    }

    @Test
    void aFactorBeforeAMatrixLeavesItsEntriesWhole() {
        Givens givens = new Givens(
                new Signature("", SystemModel.GIVENS, Problem.of("")),
                Map.of("A", new Entry("A", Given.of("2*[3*(1)^2 1]"), Entry.Origin.OWN, null)));
        assertThat(new ListReader(givens).matrix("A").rows()).containsExactly(List.of(Scalar.of(6), Scalar.of(2)));
    }

    @Test
    void listsInZAreNotTakenForAContinuousSystem() {
        Problem continuous = problem("transfer-function @ time: continuous");
        assertThat(text(Engine.solve(continuous.with("G", lists(""))).given().get("G")))
                .isEqualTo("2/(s^2 + 3*s + 2)");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Engine.solve(continuous.with("G", lists("z^-1"))))
                .withMessageContaining("describes a discrete system");
    }

    @Test
    void oneListOverAnotherIsNoMatrix() {
        assertThat(text(Engine.solve(problem("transfer-function @ G: [1]/[1, 2]"))
                        .given()
                        .get("G")))
                .isEqualTo("1/(z + 2)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            ss(-1, 1, 1, 0) => false
            [1 - e^(-sT)]/(s(s + 1)) => true
            """)
    void aLoopStatesTheHoldOnlyIfItWasTyped(String plant, boolean stated) {
        Step statement =
                Engine.solve(problem("sampled-loop @ T: 1 @ plant: " + plant)).statement();
        assertThat(statement.lines().stream().anyMatch(line -> Printer.text(Notation.DECIMALS, key -> key)
                        .print(line)
                        .startsWith("G_h(s)")))
                .isEqualTo(stated);
    }

    @Test
    void theNameOfASampleMayHoldBraces() {
        Solution solution =
                Engine.solve(problem("difference-equation @ equation: 2y_a(k+1) = y_a(k) @ initial: y_{a}(0) = 4"));
        assertThat(new Solved(solution).text("samples")).startsWith("[4, 2,");
    }

    @Test
    void aPeriodCalledHMayBeInHours() {
        assertThat(text(Engine.solve(problem("discretize @ G: 1/s @ h: 1 hr"))
                        .given()
                        .get("T")))
                .isEqualTo("3600");
    }
}
