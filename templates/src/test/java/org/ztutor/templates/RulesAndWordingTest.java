package org.ztutor.templates;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** Holds the engine's rules, their facts and its kinds against the shipped wording, both ways. */
class RulesAndWordingTest {
    private static final Pattern SECTION = Pattern.compile("(?m)^== (.*)\n((?:(?!== ).*\n?)*)");
    private static final Pattern EXPRESSION =
            Pattern.compile("\\$\\{(.*?)}|<#(?:if|elseif|list) ((?:\"[^\"]*\"|\\([^)]*\\)|[^>])*)>");
    private static final Pattern VARIABLE =
            Pattern.compile("(?<![\\w.?])(?!(?:as|gt|lt|gte|lte|true|false)\\b)[a-zA-Z]\\w*\\b(?!\\()");

    /** Steps that the pages make up, and no solver. */
    private static final Set<String> OF_PAGES = Set.of("rule judgement", "rule not-attempted", "rule judged-line");

    private static final Map<String, String> SECTIONS = new HashMap<>();
    private static final List<Rule> RULES = new ArrayList<>();

    /** The facts of each section in the first release, which users' wording files may rely on. */
    private static final Map<String, List<String>> RELEASED = new HashMap<>();

    @BeforeAll
    static void read() throws IOException, ReflectiveOperationException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/ztutor/templates/wording"))) {
            for (Path file : files.toList()) {
                SECTION.matcher(Files.readString(file))
                        .results()
                        .filter(section -> !section.group(1).equals("words"))
                        .forEach(section -> assertThat(SECTIONS.put(section.group(1), section.group(2)))
                                .as(section.group(1))
                                .isNull());
            }
        }
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(location -> location.contains("Rules.class"))
                .importPackages("org.ztutor.engine")) {
            for (Field field : type.reflect().getDeclaredFields()) {
                if (field.getType() == Rule.class && field.trySetAccessible()) {
                    RULES.add((Rule) field.get(null));
                }
            }
        }
        for (String line : Files.readAllLines(Path.of("src/test/resources/wording-0.1.0.txt"))) {
            String[] sides = line.split(":", -1);
            RELEASED.put(
                    sides[0],
                    sides[1].isBlank() ? List.of() : List.of(sides[1].strip().split(" ")));
        }
    }

    private static Stream<String> sections(String type) {
        return SECTIONS.keySet().stream()
                .filter(name ->
                        name.startsWith(type + " ") && !OF_PAGES.contains(name) && !name.startsWith("rule marking-"));
    }

    private static Set<String> variablesIn(String section) {
        String text = SECTIONS.get(section);
        return EXPRESSION
                .matcher(text)
                .results()
                .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                .flatMap(expression -> VARIABLE.matcher(expression.replaceAll("\"[^\"]*\"", ""))
                        .results())
                .map(MatchResult::group)
                .filter(name -> !text.contains(" as " + name + ">"))
                .collect(Collectors.toSet());
    }

    @Test
    void everyRuleHasOneSectionAndEverySectionARule() {
        assertThat(RULES.stream().map(rule -> "rule " + rule.name()))
                .containsExactlyInAnyOrderElementsOf(sections("rule").toList());
        assertThat(RULES).allSatisfy(rule -> assertThat(SECTIONS.get("rule " + rule.name()))
                .as(rule.name())
                .containsPattern("(?m)^title: ")
                .containsPattern("(?m)^hint: "));
    }

    @Test
    void everyKindHasAStatementAndEveryStatementAKind() {
        assertThat(Stream.concat(Engine.kinds().stream().map(Kind::name), Stream.of(Solution.MULTI_PART, "uses-part"))
                        .map(name -> "statement " + name))
                .containsExactlyInAnyOrderElementsOf(sections("statement")
                        .map(name -> name.replace(" asked-", " "))
                        .distinct()
                        .toList());
    }

    @Test
    void theWordingUsesOnlyFactsThatAreDeclared() {
        assertThat(RULES)
                .allSatisfy(rule ->
                        assertThat(rule.facts()).as(rule.name()).containsAll(variablesIn("rule " + rule.name())));
    }

    @Test
    void aDeclaredFactIsUsedByTheWordingOrWasReleased() {
        Set<String> inCaptions = sections("figure")
                .flatMap(figure -> variablesIn(figure).stream())
                .collect(Collectors.toSet());

        assertThat(RULES.stream().flatMap(rule -> rule.facts().stream()
                        .filter(fact -> !variablesIn("rule " + rule.name()).contains(fact)
                                && !inCaptions.contains(fact)
                                && !RELEASED.getOrDefault("rule " + rule.name(), List.of())
                                        .contains(fact))
                        .map(fact -> rule.name() + ": " + fact)))
                .isEmpty();
    }

    @Test
    void whatWasReleasedCanStillBeOverridden() {
        assertThat(SECTIONS.keySet()).containsAll(RELEASED.keySet());
        assertThat(RULES).allSatisfy(rule -> assertThat(rule.facts())
                .as(rule.name())
                .containsAll(RELEASED.getOrDefault("rule " + rule.name(), List.of())));
    }

    /** JSON shows the name alone, and programs written for the first release go by it. */
    @Test
    void theNameOfACheckSaysSo() {
        assertThat(RULES).allSatisfy(rule -> assertThat(rule.role() == Step.Role.CHECK)
                .as(rule.name())
                .isEqualTo(rule.name().startsWith("check-")));
    }
}
