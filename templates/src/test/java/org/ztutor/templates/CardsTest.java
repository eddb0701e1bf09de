package org.ztutor.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.step.Step;

class CardsTest {
    private static final Path RESOURCES = Path.of("src/main/resources/org/ztutor/templates");
    private static final Wording WORDING = Templates.of(null).wording(Notation.FRACTIONS);
    private static final Cards CARDS = WORDING.cards();

    private static Stream<String> found(String pattern, Path file) {
        try {
            return Pattern.compile(pattern)
                    .matcher(Files.readString(file))
                    .results()
                    .map(match -> match.group(1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@link RulesAndWordingTest} holds these sections to the engine's rules. Judgements are made up by the pages. */
    private static List<String> rules() throws IOException {
        try (Stream<Path> files = Files.list(RESOURCES.resolve("wording"))) {
            return files.flatMap(file -> found("(?m)^== rule (.*)", file))
                    .filter(rule -> !rule.matches("judgement|not-attempted|judged-line|marking-.*"))
                    .toList();
        }
    }

    @Test
    void everyCardOfEveryFileIsListed() throws IOException {
        try (Stream<Path> files = Files.list(RESOURCES.resolve("theory"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".ftl"))
                            .flatMap(file -> found("(?m)^== card (.*)", file)))
                    .containsExactlyInAnyOrderElementsOf(
                            CARDS.all().stream().map(Card::name).toList());
        }
    }

    @Test
    void everyRuleLinksToACard() throws IOException {
        assertThat(rules())
                .hasSizeGreaterThan(500)
                .filteredOn(rule -> CARDS.nameOf(Step.of(rule).build())
                        .flatMap(CARDS::named)
                        .isEmpty())
                .as("rules to add to theory/links.txt")
                .isEmpty();
    }

    @Test
    void theLinksNameEachCardAndOnlyRulesThatExist() throws IOException {
        Path links = RESOURCES.resolve("theory/links.txt");
        assertThat(found("(?m)^([a-z-]+):", links))
                .containsExactlyInAnyOrderElementsOf(
                        CARDS.all().stream().map(Card::name).toList());
        List<String> linked = found("(?ms)^[a-z-]+: (.*?)(?=^\\S|\\z)", links)
                .flatMap(list -> Stream.of(list.strip().split("\\s+")))
                .toList();
        assertThat(linked).doesNotHaveDuplicates();
        assertThat(rules())
                .containsAll(linked.stream()
                        .map(link -> link.replaceFirst("\\?.*", ""))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            controllability | A=[0 1; -0.5 1],B=[0; 1]          | controllability
            observability   | A=[0 1; -0.5 1],C=[1 0]           | observability
            discretize      | G=1/(s+1),T=0.1,method=tustin     | tustin-rule
            discretize      | G=1/(s+1),T=0.1,method=backward   | rectangular-rules
            discretize      | G=1/(s+1),T=0.1,method=impulse,scaled=true | impulse-invariance
            kalman-filter   | A=0.8,C=1,Q=0.36,R=1              | kalman-filter
            theory          | about=aliasing                    | aliasing
            """)
    void aSharedRuleLinksToTheCardOfItsCase(String kind, String givens, String card) {
        Problem problem = Problem.of(kind);
        for (String given : givens.split(",", -1)) {
            problem = problem.with(given.split("=", 2)[0], given.split("=", 2)[1]);
        }
        assertThat(CARDS.nameOf(Engine.solve(problem).steps().get(0))).contains(card);
    }

    @Test
    void theEngineKnowsTheSameCardsAndTopics() {
        Kind theory = Engine.kinds().stream()
                .filter(kind -> kind.name().equals("theory"))
                .findFirst()
                .orElseThrow();
        assertThat(CARDS.all())
                .extracting(Card::name)
                .containsExactlyElementsOf(theory.choices().get("about"));
        assertThat(Engine.kinds())
                .extracting(kind -> kind.topic() + kind.topicTitle())
                .containsAll(CARDS.all().stream()
                        .map(card -> card.topic() + card.topicTitle())
                        .toList());
    }

    @Test
    void eachExampleIsSolvedWithoutAWarningAndByAStepOfItsCard() {
        List<String> beside = new ArrayList<>();
        for (Card card : CARDS.all()) {
            Solution example = Engine.solve(card.example());
            assertThat(example.warnings()).as(card.name()).isEmpty();
            if (example.steps().stream()
                    .flatMap(Step::flatten)
                    .flatMap(step -> CARDS.nameOf(step).stream())
                    .noneMatch(card.name()::equals)) {
                beside.add(card.name());
            }
        }
        // These two speak of every problem, and have no move of their own.
        assertThat(beside).isSubsetOf("checking-results", "impulse-sampling");
    }

    @ParameterizedTest
    @CsvSource({
        "final-value-theorem, final-value-theorem",
        "Final value, final-value-theorem",
        "Jury's test, jury-test",
        "ackerman, ackermann-formula",
        "nyqist, nyquist-criterion",
        "seperation principle, separation-principle",
        "shannon, ideal-filter",
        "observer, prediction-observer current-observer reduced-observer",
        "xylophone, ''",
        "?, ''"
    })
    void aWordOrANearMissFindsItsCards(String typed, String names) {
        assertThat(CARDS.find(typed).stream().map(Card::name).collect(Collectors.joining(" ")))
                .isEqualTo(names);
    }

    @ParameterizedTest
    @CsvSource({
        "hold-table, a/((s + a) s)",
        "rectangular-rules, (z − 1)/(T z)",
        "tustin-rule, 2/T·(z − 1)/(z + 1)",
        "second-order-specifications, 4/(ζ ω_n)"
    })
    void aFractionInPlainTextKeepsItsMeaning(String card, String formula) {
        assertThat(CARDS.named(card).orElseThrow().statement().text()).contains(formula);
    }

    @Test
    void aUsersFieldReplacesOnlyThatField(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("own.ftl"),
                "== card linearity\ntitle: Linéarité\nstatement: Terme à terme :\n  ${a} + b$\n");
        Card card = Templates.of(folder)
                .wording(Notation.FRACTIONS)
                .cards()
                .named("linearity")
                .orElseThrow();
        assertThat(card.title()).isEqualTo("Linéarité");
        assertThat(card.statement().text()).isEqualTo("Terme à terme :\n  a + b");
        assertThat(card.why()).isEqualTo(CARDS.named("linearity").orElseThrow().why());
    }

    @Test
    void aUsersMistakeNamesItsLine(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("own.ftl"), "== card linearty\ntitle: x\n");
        assertThatThrownBy(() -> Templates.of(folder))
                .hasMessageContaining("line 1")
                .hasMessageContaining("'card linearity'");
        Files.writeString(folder.resolve("own.ftl"), "== card linearity\nexample: z-transform | n\n");
        assertThatThrownBy(() ->
                        Templates.of(folder).wording(Notation.FRACTIONS).cards().all())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 2: 'n' is no given");
    }

    @Test
    void aQuestionAsksForTheSubjectAndItsKeyHasTheCard() {
        Problem stated = Problem.of("theory").with("about", "Final value");
        Solution derived = Engine.solve(stated.with("task", "derive"));
        Card card = CARDS.named("final-value-theorem").orElseThrow();
        assertThat(WORDING.statement(derived).text())
                .isEqualTo("State the final value theorem, with any conditions, and give the derivation.");
        assertThat(derived.steps()).map(WORDING::text).containsExactly(card.statement(), card.conditions(), card.why());
        assertThat(CARDS.modelAnswer(Engine.solve(stated)).orElseThrow().text())
                .isEqualTo(card.statement().text() + "\n" + card.conditions().text());
    }

    @ParameterizedTest
    @CsvSource({
        "theorem, several cards fit",
        "jurry-test, did you mean jury-test?",
        "xylophone, ztutor theory lists them"
    })
    void aQuestionAboutNoOneCardIsRefused(String about, String advice) {
        assertThatThrownBy(() -> Engine.solve(Problem.of("theory").with("about", about)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }
}
