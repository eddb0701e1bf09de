package org.ztutor.output.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.bank.ProblemFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Prompt;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

class FieldsTest {
    private static final Templates TEMPLATES = Templates.of(null);

    private static Variant variant(Problem problem) {
        return Variant.of(Item.of(Engine.solve(problem)), List.of(0), TEMPLATES, Options.DEFAULT)
                .with(Asked::telling);
    }

    private static Variant variant(String problem) {
        return variant(problem(problem));
    }

    private static Problem problem(String line) {
        List<String> words = List.of(line.split(" "));
        return ProblemFile.fromArguments(words.get(0), words.subList(1, words.size()))
                .problem();
    }

    private static String right(Field field) {
        if (field.reply() instanceof Field.Choice choice) {
            return choice.options().get(choice.right());
        }
        return field.reply() instanceof Amount amount
                ? amount.rounded(4).toPlainString()
                : field.reply().toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            inverse-z X=z/((z-1)(z+2))                       | x(0): 0; x(1): 1; x(2): -1; x(5): 11
            inverse-z X=z/(z-a)                              | x(0) at a = 0.4: 1; x(1) at a = 0.4: 0.4; x(2) at a = 0.4: 0.16; x(5) at a = 0.4: 0.01024
            inverse-z X=z/(z-3) method=long-division terms=3 | x(0): 1; x(1): 3; x(2): 9
            z-transform x=2^n                                | X(z) at z = 3: 3; X(z) at z = 4: 2; radius of convergence: 2
            partial-fractions X=z/((z-1)(z+2))               | c_{1}: 0.3333; c_{2}: 0.6667
            partial-fractions X=2/((z-1)(z^2+1))             | c_{1}: 1; c_{2}: -1; c_{3}: -1
            to-difference-equation G=(2z-1)/(z-0.5)^2        | c_{1}: -1; c_{2}: 0.25; c_{3}: 2; c_{4}: -1
            value-theorems X=z/(z+1)                         | x(0): 1; final value: NONE
            stability P=z^2+1                                | verdict: marginally stable
            gain-range P=z^2-z+K                             | K, lower limit: 0; K, upper limit: 1
            zeroing-inputs G=(z-0.5)/z                       | zeros: 0.5
            jordan-form A=[[1,1],[-1,3]]                     | eigenvalues, entry 1: 2; eigenvalues, entry 2: 2; number of Jordan blocks: 1
            jordan-form A=[[0,1],[-5,2]]                     | eigenvalues, entry 1, real part: 1; eigenvalues, entry 1, imaginary part: 2; eigenvalues, entry 2, real part: 1; eigenvalues, entry 2, imaginary part: -2; number of Jordan blocks: 2
            realize G=3/(z-0.5) form=diagonal                | A: 0.5; B: 1; C: 3; D: 0
            """)
    void answersBecomeNumbersAndChoices(String problem, String expected) {
        assertThat(variant(problem).fields().stream()
                        .map(field -> field.label().replaceAll("\\\\[()]", "") + ": " + right(field))
                        .collect(Collectors.joining("; ")))
                .isEqualTo(expected);
    }

    @Test
    void polesAreAskedInANamedOrder() {
        Variant variant = variant("transfer-function G=1/((z+0.5)(z^2-z+0.5))");
        assertThat(text(variant)).contains("from the largest real part down");
        assertThat(variant.fields())
                .filteredOn(field -> field.key().startsWith("poles"))
                .extracting(FieldsTest::right)
                .containsExactly("0.5", "0.5", "0.5", "-0.5", "-0.5");
    }

    static Stream<Problem> examples() {
        return Engine.kinds().stream().map(Kind::example);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyKindHasFieldsThatCanBeToldApart(Problem example) {
        assertThat(variant(example).fields())
                .isNotEmpty()
                .extracting(field -> field.label() + field.cell())
                .doesNotHaveDuplicates();
    }

    @Test
    void aMenuInOneVariantAloneDoesNotTellThatThereIsNoAnswer() {
        List<Variant> pool = List.of(variant("value-theorems X=z/(z+1)"), variant("value-theorems X=3z/(z-1)"));
        assertThat(pool.get(0).fields().get(1).label())
                .isEqualTo(pool.get(1).fields().get(1).label());
        assertThat(new Menus(pool, TEMPLATES).offeredIn(variant -> false))
                .extracting(variant -> variant.fields().get(1))
                .allSatisfy(field -> assertThat(((Field.Choice) field.reply()).options())
                        .hasSize(6)
                        .contains("3", "infinite, or there is none"))
                .extracting(FieldsTest::right)
                .containsExactly("infinite, or there is none", "3");
    }

    @Property(seed = "6", tries = 200)
    void aMenuHoldsTheRightNumberOnce(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(min = -3000, max = 3000) Integer> hundredths) {
        List<Variant> pool = hundredths.stream()
                .map(value -> new Field(
                        "x",
                        "x",
                        Amount.of(BigDecimal.valueOf(value, 2), Amount.Precision.ROUNDED),
                        Prompt.Domain.ANY,
                        null))
                .map(field -> new Variant(
                        "",
                        List.of(new Variant.Part("", BigDecimal.ONE, List.of(asked(1, List.of(field))))),
                        List.of(),
                        new TreeMap<>()))
                .toList();
        List<Variant> offered = new Menus(pool, TEMPLATES).offeredIn(variant -> true);
        for (int i = 0; i < pool.size(); i++) {
            Amount amount = (Amount) pool.get(i).fields().get(0).reply();
            Field menu = offered.get(i).fields().get(0);
            assertThat(((Field.Choice) menu.reply()).options())
                    .hasSize(5)
                    .filteredOn(option -> new BigDecimal(option.replace('−', '-'))
                                    .subtract(amount.value())
                                    .abs()
                                    .compareTo(amount.tolerance())
                            <= 0)
                    .containsExactly(right(menu));
        }
    }

    @Test
    void weightsAreWholeAndKeepTheRatiosOfPartsAndAnswers() {
        List<Field> four = variant("inverse-z X=z/(z-2)").fields();
        assertThat(ClozeWeights.of(List.of(
                        new Variant.Part("", BigDecimal.TEN, List.of(asked(8, four), asked(2, four.subList(0, 1)))))))
                .containsExactly(2, 2, 2, 2, 2);
        assertThat(ClozeWeights.of(List.of(
                        new Variant.Part("", BigDecimal.TEN, List.of(asked(4, four), asked(6, four.subList(0, 1)))))))
                .containsExactly(1, 1, 1, 1, 6);
        assertThat(ClozeWeights.of(List.of(
                        new Variant.Part("", new BigDecimal("1.5"), List.of(asked(1, four))),
                        new Variant.Part("", BigDecimal.valueOf(2), List.of(asked(1, four.subList(0, 1)))))))
                .containsExactly(2, 1, 2, 1, 8);
    }

    private static Asked asked(int marks, List<Field> fields) {
        return new Asked("", "", List.of(), "", BigDecimal.valueOf(marks), fields, List.of());
    }

    private static String text(Variant variant) {
        return QuestionText.of(variant, TEMPLATES, field -> "?");
    }

    private static List<String> options(Variant variant, int field) {
        return ((Field.Choice) new Menus(List.of(variant), TEMPLATES)
                        .offeredIn(any -> true)
                        .get(0)
                        .fields()
                        .get(field)
                        .reply())
                .options();
    }

    /** The step is 20/4096, and the level for 6.5 is 1331.5 steps, or 6.50146. */
    @Test
    void aLevelIsToldFromItsInputAndSaysHowClosely() {
        Variant variant = variant("quantizer bits=12 range=[-10,10] input=6.5 ask=level");
        assertThat(variant.fields().get(0).amount().orElseThrow().tolerance()).isEqualByComparingTo("0.0007");
        assertThat(text(variant)).contains("to 5 significant digits");
        assertThat(options(variant, 0)).contains("6.5015", "6.5");
    }

    @Test
    void aNeighbouringLevelIsWrong() {
        Problem problem = Problem.of("quantizer")
                .with("bits", "12")
                .with("range", "[-10, 10]")
                .with("input", "6.5")
                .with("ask", "level");
        Amount level = variant(problem).fields().get(0).amount().orElseThrow();
        assertThat(level.slips().values())
                .extracting(slip -> Amount.rounded(slip, 5).toString())
                .contains("6.4966", "6.5063");
    }

    @Test
    void aGivenThatDependsOnTheIndexIsNoNumber() {
        assertThat(variant("z-transform x=u(n-2)").fields())
                .extracting(FieldsTest::right)
                .containsExactly("0.5", "0.1667", "1");
    }

    @Test
    void samplesAreChosenThatAreNotAllZero() {
        Variant late = variant("inverse-z X=3/(z^6(z-0.5))");
        assertThat(late.fields()).extracting(FieldsTest::right).anyMatch(value -> !value.equals("0"));
        assertThat(late.with(Asked::briefly).fields())
                .extracting(FieldsTest::right)
                .anyMatch(value -> !value.equals("0"));
    }

    @Test
    void initialConditionsAreNotAsked() {
        Problem problem = Problem.of("difference-equation")
                .with("equation", "y(k+2) = y(k+1) + 2y(k)")
                .with("initial", "y(0) = 1, y(1) = 5");
        assertThat(variant(problem).fields()).extracting(FieldsTest::right).containsExactly("7", "17", "31", "257");
    }

    @Test
    void aRankIsOfferedFromZeroToTheOrder() {
        assertThat(options(variant("controllability A=[[1,1],[0,2]] B=[0,1] ask=rank"), 0))
                .containsExactly("0", "1", "2");
        assertThat(options(variant("observability A=[[1,1],[0,2]] C=[0,1] ask=rank"), 0))
                .containsExactly("0", "1", "2");
    }

    /** With the exponential rounded to four digits, G(2) = 0.2212/(2 - 0.7788) is off by a few parts in a million. */
    @Test
    void roundingOnTheWayIsNoSlipToCatch() {
        assertThat(variant("discretize G=1/(s+1) T=0.25").fields()).isNotEmpty().allSatisfy(field -> assertThat(
                        field.amount().orElseThrow().near())
                .isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        gain-for G=1/(z-0.9) pole=0.4                           | poles
        direct-design G=0.1/(z-0.7) model=0.5/(z-0.5)           | closed-loop
        similarity A=[[0,1],[2,1]] B=[0,1] C=[1,1] S=[[1,1],[1,2]] | D
        """)
    void whatTheQuestionGivesIsNotAskedBack(String problem, String answer) {
        assertThat(Engine.solve(problem(problem)).answer(answer).orElseThrow().asked())
                .isTrue();
        assertThat(variant(problem).parts().get(0).answers())
                .extracting(Asked::name)
                .isNotEmpty()
                .doesNotContain(answer);
    }

    @Test
    void zeroIsOfferedForEveryEntryOfAMatrix() {
        Variant variant = variant("similarity A=[[0,1],[-2,-1]] S=[[1,1],[1,2]] ask=A");
        assertThat(variant.fields()).extracting(FieldsTest::right).containsExactly("-4", "2", "-7", "3");
        assertThat(List.of(0, 1, 2, 3))
                .allSatisfy(entry -> assertThat(options(variant, entry)).contains("0"));
    }

    @Test
    void aPhaseThatIsAFormulaIsAskedInRadians() {
        assertThat(text(variant("hold T=0.5"))).contains("in radians");
    }

    @Test
    void fewerSamplesKeepTheirOrder() {
        assertThat(variant("direct-design G=0.1/(z-0.7) model=0.5/(z-0.5) ask=samples")
                        .with(Asked::briefly)
                        .fields())
                .extracting(Field::key)
                .hasSizeGreaterThan(1)
                .isSorted();
    }

    @Test
    void aComplexMatrixIsTwoGrids() {
        assertThat(text(variant("similarity A=[[0,1],[-1,0]] S=[[1,1],[j,-j]] ask=A")))
                .containsPattern("real part: <table.*imaginary part: <table");
    }

    @Test
    void aModalFormWithComplexPolesIsAskedByItsEigenvalues() {
        assertThat(variant("realize G=1/(z^2-2z+5) form=diagonal").fields())
                .filteredOn(field -> field.key().startsWith("eigenvalues"))
                .extracting(FieldsTest::right)
                .containsExactly("1", "2", "1", "-2");
    }

    @Test
    void aCountMustBeExactAndAGainNeedNot() {
        assertThat(variant("steady-state-error L=0.5/(z-1) T=1").fields())
                .filteredOn(field -> List.of("type", "Kv").contains(field.key()))
                .extracting(field -> ((Amount) field.reply()).tolerance().toPlainString())
                .containsExactly("0", "0.0025");
    }

    @Test
    void noTimeIsOfferedAsNegative() {
        Variant alone = variant("step-metrics G=0.5/(z-0.5) T=0.1");
        assertThat(new Menus(List.of(alone), TEMPLATES)
                        .offeredIn(variant -> false)
                        .get(0)
                        .fields())
                .filteredOn(field -> field.reply() instanceof Field.Choice)
                .flatExtracting(field -> ((Field.Choice) field.reply()).options())
                .contains("there is none")
                .noneMatch(option -> option.matches("−\\d.*"));
    }

    @Test
    void anAnswerThatDoesNotExistKeepsItsUnit() {
        assertThat(variant("step-metrics G=0.5/(z-0.5) T=0.1 ask=peak-time")
                        .fields()
                        .get(0)
                        .label())
                .isEqualTo(variant("step-metrics G=1.5/(z+0.5) T=0.1 ask=peak-time")
                        .fields()
                        .get(0)
                        .label());
    }
}
