package org.ztutor.engine.internal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Calculator;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Judge;
import org.ztutor.engine.NumericValue;
import org.ztutor.engine.PastedQuestion;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** Holds the order of the engine's packages. */
class RoomsTest {
    private static final String INTERNAL = "org.ztutor.engine.internal";
    private static final List<String> ROOMS = List.of(
            "mathematics",
            "syntax",
            "derivation",
            "models",
            "checking",
            "judging",
            "contract",
            "course.questions",
            "course.transforms",
            "course.equations",
            "course.sampling",
            "course.stability",
            "course.loops",
            "course.states",
            "course.design",
            "reading",
            "course.sequels",
            "working");

    /** The ways in. They share a package with the values that every room uses, and nothing in the engine may use them. */
    private static final Set<Class<?>> ENTRANCES =
            Set.of(Engine.class, Judge.class, Calculator.class, NumericValue.class, PastedQuestion.class);

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.ztutor.engine");

    @Test
    void eachRoomUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < ROOMS.size(); i++) {
            String[] later = Stream.concat(ROOMS.stream().skip(i + 1L).map(RoomsTest::room), Stream.of(INTERNAL))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(room(ROOMS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(ENGINE);
        }
    }

    private static String room(String name) {
        return INTERNAL + "." + name + "..";
    }

    @Test
    void everyInternalClassIsInARoom() {
        classes()
                .that()
                .resideInAPackage(INTERNAL + ".*..")
                .should()
                .resideInAnyPackage(ROOMS.stream().map(RoomsTest::room).toArray(String[]::new))
                .check(ENGINE);
    }

    @Test
    void noPackagesLieOnACycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        boolean entrance = ENTRANCES.stream()
                                .anyMatch(entry -> type.getName().matches(entry.getName() + "(\\$.*)?"));
                        return type.getPackageName().startsWith("org.ztutor.engine")
                                ? SliceIdentifier.of(entrance ? "entrances" : type.getPackageName())
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(ENGINE);
    }

    @Test
    void aCheckSharesNothingWithTheDerivationButArithmetic() {
        DescribedPredicate<JavaClass> check = DescribedPredicate.describe(
                "checks", type -> type.getName().matches(".*\\.checking\\..*|.*Check(\\$.*)?"));
        classes()
                .that(check)
                .should()
                .onlyDependOnClassesThat(check.or(resideOutsideOfPackage(INTERNAL + ".."))
                        .or(resideInAPackage(room("mathematics")))
                        .or(equivalentTo(Shapes.class)))
                .check(ENGINE);
    }

    @Test
    void aStepIsStartedFromARuleConstant() {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + "..")
                .and()
                .doNotBelongToAnyOf(Statement.class, Parts.class)
                .should()
                .callMethod(Step.class, "of", String.class)
                .check(ENGINE);
        noClasses()
                .that()
                .haveNameNotMatching(".*Rules|.*\\.Rule")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "a rule is declared",
                        call -> call.getTargetOwner().isEquivalentTo(Rule.class)
                                && call.getTarget().getRawReturnType().isEquivalentTo(Rule.class)))
                .check(ENGINE);
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(ENGINE.stream()
                        .map(JavaClass::getPackageName)
                        .distinct()
                        .filter(name ->
                                !Files.exists(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))))
                .isEmpty();
    }
}
