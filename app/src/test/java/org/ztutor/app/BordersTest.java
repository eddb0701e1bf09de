package org.ztutor.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.commons.support.ReflectionSupport;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.step.Rule;

/** Holds the borders between the modules. */
class BordersTest {
    private static final Pattern LITERAL = Pattern.compile("[\"']([\\w-]+)[\"']");
    private static final String NAME = "\\b(answer|result|target|trial|ask)\\.name\\b(\\(\\))?";
    private static final Pattern MATCH_ON_ANSWER = Pattern.compile(
            NAME + "\\s*(\\.\\w+\\(|[=!]==)\\s*[\"']|(switch |([A-Z_]{2}|[\"'][)\\]])\\.(contains|includes))\\(" + NAME
                    + "|\\.(answer|asks|asking|found)\\(\\s*\"");

    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes")
                    && !location.contains("Test.class")
                    && !location.contains("Test$"))
            .importPackages("org.ztutor");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy("org.ztutor.engine..")
                .layer("bank")
                .definedBy("org.ztutor.bank..")
                .layer("generator")
                .definedBy("org.ztutor.generator..")
                .layer("templates")
                .definedBy("org.ztutor.templates..")
                .layer("output")
                .definedBy("org.ztutor.output..")
                .layer("app")
                .definedBy("org.ztutor.app..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("bank")
                .mayOnlyAccessLayers("engine")
                .whereLayer("generator")
                .mayOnlyAccessLayers("engine", "bank")
                .whereLayer("templates")
                .mayOnlyAccessLayers("engine")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "bank", "generator", "templates", "output"})
    void internalPackagesStayInTheirModule(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ztutor." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ztutor." + module + "..internal..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.commons.math3, engine",
        "cc.redberry, engine",
        "ch.obermuhlner, engine",
        "org.yaml, bank",
        "freemarker, templates",
        "org.scilab, output",
        "com.openhtmltopdf, output",
        "org.apache.pdfbox, output",
        "com.github.weisj, output",
        "picocli, app"
    })
    void eachLibraryServesOneModule(String library, String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ztutor." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoFilesPagesOrChance() {
        noClasses()
                .that()
                .resideInAPackage("org.ztutor.engine..")
                // Its tables of phrases are part of the engine's own jar.
                .and()
                .doNotHaveFullyQualifiedName("org.ztutor.engine.internal.reading.Phrases")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file|net|awt)\\..*|java\\.io\\.(?!Serial).*|java\\..*(Random|UUID).*")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ztutor.app..")
                .should()
                .callMethod(Math.class, "random")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(PRODUCT);
    }

    @Test
    void onlyTheGeneratorAndTheAppSolve() {
        for (String module : List.of("bank", "templates", "output")) {
            noClasses()
                    .that()
                    .resideInAPackage("org.ztutor." + module + "..")
                    .should()
                    .callMethod("org.ztutor.engine.Engine", "solve", "org.ztutor.engine.Problem")
                    .orShould()
                    .dependOnClassesThat()
                    .haveSimpleName("Calculator")
                    .check(PRODUCT);
        }
    }

    @Test
    void theGeneratorDrawsNothingButVariants() {
        classes()
                .that()
                .resideInAPackage("org.ztutor.generator..")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackages("java.awt..", "org.ztutor.engine.figure..", "java.nio.file..")
                .check(PRODUCT);
    }

    /** A name among the literals of a file is the sign that it treats that kind, rule or answer specially. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "engine/src/main/java/org/ztutor/engine/internal/judging",
                "generator/src/main",
                "output/src/main",
                "app/src/main",
                "templates/src/main/resources"
            })
    void onlyTheCourseKnowsKindsRulesAndAnswersByName(String folder) throws IOException {
        Set<String> names = declaredNames();
        try (Stream<Path> files = Files.walk(Path.of("..", folder))) {
            List<Path> sources = files.filter(file -> file.toString().matches(".*\\.(java|js)"))
                    .toList();
            assertThat(sources).isNotEmpty();
            for (Path source : sources) {
                assertThat(namesIn(Files.readString(source), names))
                        .as("%s", source)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind === 'hold'",
                "rule.equals(\"jury-determinant\")",
                "Set.of(\"phase-margin\", \"Kv\")",
                "answer.name().equals(\"A\")",
                "solution.answer(\"J\")",
                "trial.asks(\"x\")",
                "switch (answer.name())",
                "NAMES.contains(answer.name())",
                "List.of(\"A\").contains(answer.name())",
                "ask.name === 'y'"
            })
    void aMatchOnANameIsFound(String code) {
        assertThat(namesIn(code, declaredNames())).isNotEmpty();
    }

    /** An example problem may name its kind. */
    private static List<String> namesIn(String source, Set<String> names) {
        String code = source.replaceAll("Problem\\.of\\(\"[\\w-]+\"\\)", "");
        return Stream.concat(
                        LITERAL.matcher(code)
                                .results()
                                .map(literal -> literal.group(1))
                                .filter(names::contains),
                        MATCH_ON_ANSWER.matcher(code).results().map(match -> match.group()))
                .toList();
    }

    /** Answers that are called by a plain word, such as "matrix", are left to {@link #MATCH_ON_ANSWER}. */
    private static Set<String> declaredNames() {
        Stream<String> rules = PRODUCT.stream()
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getRawType().isEquivalentTo(Rule.class)
                        && field.getOwner().getSimpleName().endsWith("Rules"))
                .map(field -> ((Rule) ReflectionSupport.tryToReadFieldValue(field.reflect(), null)
                                .toOptional()
                                .orElseThrow())
                        .name());
        Stream<String> answers = Kinds.all().stream()
                .flatMap(kind -> kind.rubric().answers().keySet().stream())
                .filter(name -> name.contains("-"));
        return Stream.of(rules, answers, Engine.kinds().stream().map(Kind::name))
                .flatMap(stream -> stream)
                // This is also the name of a command, and of a field in JSON.
                .filter(name -> !name.equals("theory"))
                .collect(Collectors.toSet());
    }
}
