package org.ztutor.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Engine;

/** Holds the borders between the modules. */
class BordersTest {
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

    /** A kind's name among the constants of a class is the sign that it treats that kind specially. */
    @Test
    void outputKnowsNoKind() throws Exception {
        List<String> kinds = Engine.kinds().stream()
                .map(kind -> kind.name())
                .filter(name -> name.contains("-"))
                .toList();
        for (var type : PRODUCT) {
            if (type.getPackageName().startsWith("org.ztutor.output")) {
                try (var in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
                    assertThat(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
                            .as(type.getName())
                            .doesNotContain(kinds);
                }
            }
        }
    }
}
