package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Solution;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.View;

class NotationTest {
    private static final String COURSE = "{T: h, A: Phi, B: Gamma, K: L, L: K}";
    private static final String MODEL = "A: [[1, 1], [0, 1]], B: [0.5, 1]";
    private static final String COMPENSATOR =
            "{kind: compensator, " + MODEL + ", C: [1, 0], poles: [0.2, 0.3], observer-poles: deadbeat}";

    private static List<Item> items(String notation, String problem) {
        return Samples.items("notation: " + notation + "\nproblems:\n  - " + problem + "\n");
    }

    private static Document document(String notation, String problem) {
        return new Document(Heading.NONE, View.SOLUTIONS, items(notation, problem));
    }

    private static String page(String notation, String problem) {
        return Samples.source(document(notation, problem), Format.TEXT).replaceAll("\\s+", " ");
    }

    private static Judgement judged(String notation, String problem, String key, String typed) {
        Solution solution = ((Item.Solved) items(notation, problem).get(0)).solution();
        return Judge.answers(solution, Map.of(key, Given.of(typed))).get(0);
    }

    @Test
    void aSwapReachesFormulasAndSentences() {
        assertThat(page(COURSE, COMPENSATOR))
                .contains(
                        "u = −Lx̂",
                        "feedback gain L",
                        "L = [0.56 1.22]",
                        "Φ_D = Φ − ΓL − KC",
                        "x̂(k + 1) = Φx̂(k) + Γu(k) + K(y(k) − Cx̂(k))");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '~',
            textBlock =
                    """
        {kind: discretize-state-space, A: [[0, 1], [0, 0]], B: [0, 1], T: 1} # Φ = e^(Ah)            # Φ_d
        {kind: discretize-state-space, A: [[0, 1], [0, 0]], B: [0, 1], T: 1} # Ψ(s) = (sI − A)⁻¹     # Φ(s)
        {kind: state-response, A: [[0.5, 1], [0, 0.2]], x0: [1, 1]}          # Ψ(z) = z(zI − Φ)⁻¹    # Φ(z)
        {kind: lyapunov, A: [[0.5, 1], [0, 0.2]]}                            # ΦᵀPΦ                  # ^h
        {kind: inverse-z, X: z/((z-1)(z-0.5))}                               # A/(z − 1)             # Φ
        {kind: root-locus, L: 1/(z(z-0.5))}                                  # A(z) + KB(z)          # K(z)
        {kind: steady-state-error, L: 1/(z-0.5), T: 0.1}                     # K_p                   # L_p
        {kind: convolution, x: [1, 2], h: [1, 1]}                            # h(n)                  # g(n)
        {kind: z-transform, x: exp(-a t), text: Take $T$ as given.}          # Take T as given       # aT
        {kind: pole-placement, A: [[1, 1], [0, 1]], B: [0.5, 1], poles: [0, 0], method: transformation} # T = MW # h =
        """)
    void aKeyGoesToTheThingThatItIsMeantFor(String problem, String present, String absent) {
        assertThat(page(COURSE, problem)).contains(present).doesNotContain(absent);
    }

    @Test
    void theUnknownsOfAGainTakeItsLetter() {
        String direct = COMPENSATOR.replace("deadbeat", "deadbeat, method: direct");
        assertThat(page(COURSE, direct)).contains("L = [l₁ l₂]", "K = ⎡ k₁ ⎤");
        assertThat(page("{L: K_e}", direct)).contains("K = [k₁ k₂]", "k_e1").doesNotContain("l₁");
    }

    @Test
    void theUnknownsOfAGainLeaveAConstantItsName() {
        String problem = "{kind: pole-placement, A: [[1, l_1], [0, 1]], B: [0, 1], poles: [0, 0], method: direct}";
        assertThat(page(COURSE, problem)).contains("L = [k₁ k₂]");
    }

    @Test
    void theEntriesOfAFunctionStepAsideWithIt() {
        assertThat(page(COURSE, "{kind: state-response, A: [[0.5, 1], [0, 0.2]], x0: [1, 1]}"))
                .contains("Ψ₁₂(z)", "ψ₁₂(n)")
                .doesNotContain("Φ₁", "φ₁₂");
    }

    @Test
    void theLetterOfAnObserversGainIsNotForALoop() {
        assertThat(page("{L: K_e}", "{kind: nyquist, L: 1.5/(z-2)}"))
                .contains("L(z)")
                .doesNotContain("K_e");
    }

    @Test
    void anIndexThatOnlySentencesNameIsRenamed() {
        String notation = "{T: h, n: k}";
        assertThat(page(notation, "{kind: discretize, G: 1/(s+1), T: 0.5}"))
                .contains("t = kh")
                .doesNotContain("nh");
        assertThat(page(notation, "{kind: discretize, G: k/(s+1), T: 0.5}")).contains("t = nh");
    }

    @Test
    void aSampledModelKeepsItsLettersInLaterParts() {
        String problem = "{A: [[0, 1], [0, 0]], B: [0, 1], T: 1, parts: [{kind: discretize-state-space},"
                + " {kind: pole-placement, use: a, poles: [0, 0], method: transformation}]}";
        String page = page(COURSE, problem);
        assertThat(page.substring(0, page.indexOf("(a)"))).contains("A = ", "B = ", "h = 1");
        assertThat(page.substring(page.indexOf("(b)")))
                .contains("Φ − ΓL", "T = MW")
                .doesNotContain("A =", "A −");
        assertThat(page("{A: F, B: G, A_d: Phi, B_d: Gamma}", problem)).contains("Φ = e^(FT)", "Φ − ΓK");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Phi", "Φ", "'\\Phi'", "'$\\Phi$'"})
    void aGreekLetterIsTypedInAnyWay(String name) {
        assertThat(page("{A: " + name + "}", COMPENSATOR)).contains("Φ − BK");
    }

    @Test
    void typedNamesBecomeTheNotation() {
        assertThat(page("{}", "{kind: controllability, Phi: [[1, 1], [0, 1]], Γ: [0.5, 1]}"))
                .contains("ΦΓ")
                .doesNotContain("A =", "AB");
        assertThat(page("{}", "{kind: discretize, G: 1/s, Ts: 0.1, method: tustin}"))
                .contains("2/T_s");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '~',
            textBlock =
                    """
        {K: L}           # K cannot be written L
        {K: F, L: F}     # would both be written F
        {A: Phy}         # 'Phy' is not a symbol
        {K: pi}          # pi is a constant
        {K: [L]}         # give one symbol for K
        """)
    void whatCannotBePrintedIsRefusedWithItsCause(String notation, String cause) {
        assertThatThrownBy(() -> items(notation, COMPENSATOR))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aLetterOfTheUsersOwnIsNotTakenFromThem() {
        assertThatThrownBy(() -> items(COURSE, "{kind: z-transform, x: exp(-h t)}"))
                .hasMessageContaining("T cannot be written h");
    }

    @Test
    void theTableOfTransformsFollows() {
        Document paper = new Document(Samples.heading(""), View.PAPER, items("{T: h, n: k}", COMPENSATOR));
        assertThat(Samples.source(paper, Format.TEXT))
                .contains("e^(−akh)", "δ(k)")
                .doesNotContain("nT");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        h   # h z/(z-1)^2         # CORRECT
        h   # X(z) = zh/(z-1)^2   # CORRECT
        h   # h(z-1)z/(z-1)^3     # CORRECT
        h   # h^2 z/(z-1)^2       # INCORRECT
        T_s # Ts*z/(z-1)^2        # CORRECT
        tau # τz/(z-1)^2          # CORRECT
        tau # \\tau z/(z-1)^2     # CORRECT
        """)
    void theJudgeReadsTheProblemsLetters(String period, String typed, Judgement.Verdict verdict) {
        assertThat(judged("{T: " + period + "}", "{kind: z-transform, x: t}", "X", typed)
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aLetterBesideAFunctionIsRead() {
        assertThat(judged("{T: h}", "{kind: z-transform, x: t exp(-a t)}", "X", "zhexp(-ah)/(z - e^(-ah))^2")
                        .verdict())
                .isEqualTo(Judgement.Verdict.CORRECT);
    }

    @Test
    void theJudgeTakesAPrintedLabelAndLeavesWordsAlone() {
        assertThat(judged(COURSE, "{kind: pole-placement, " + MODEL + ", poles: [0.2, 0.3]}", "L", "L = [0.56 1.22]")
                        .verdict())
                .isEqualTo(Judgement.Verdict.CORRECT);
        assertThat(judged("{K: a}", "{kind: gain-range, P: z^2 - z + K}", "range", "a > 0 and a < 1")
                        .verdict())
                .isEqualTo(Judgement.Verdict.CORRECT);
        assertThat(judged("{z: s}", "{kind: stability, P: z - 0.5}", "verdict", "asymptotically stable")
                        .verdict())
                .isEqualTo(Judgement.Verdict.CORRECT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{kind: to-difference-equation, G: D(z) = 2/(z - 0.5)}",
                "{kind: to-difference-equation, controller: 2/(z - 0.5)}",
                "{kind: to-difference-equation, C: 2/(z - 0.5)}",
                "{parts: [{kind: discretize, G: D(s) = 2/(s + 0.5), T: 1, method: forward}, {kind: to-difference-equation, use: a}]}"
            })
    void aControllersEquationIsInUAndE(String problem) {
        assertThat(page("{}", problem)).contains("u(k) − 0.5 u(k − 1) = 2 e(k − 1)", "U(z)/E(z)");
    }

    @ParameterizedTest
    @CsvSource({
        "u(k) = 0.5u(k-1) + 2e(k-1), CORRECT",
        "y(k) = 0.5y(k-1) + 2u(k-1), CORRECT",
        "u(k) = 0.5u(k-1) + 2y(k-1), INCORRECT",
        "e(k) = 0.5e(k-1) + 2u(k-1), INCORRECT"
    })
    void aControllersEquationMayBeTypedInYAndU(String typed, Judgement.Verdict verdict) {
        assertThat(judged("{}", "{kind: to-difference-equation, G: D(z) = 2/(z - 0.5)}", "equation", typed)
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void anEstimateHasItsHatInTexAndHtml() {
        Document document = document("{}", COMPENSATOR);
        assertThat(Samples.source(document, Format.TEX)).contains("\\hat{x}(k)");
        assertThat(Samples.source(document, Format.HTML)).contains("x̂(k)");
    }
}
