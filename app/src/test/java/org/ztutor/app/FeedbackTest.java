package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ztutor.bank.ProblemFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.templates.Templates;

/** Words what the judge finds in the engine's tables of typed answers. */
class FeedbackTest {
    private static final Path ROOT = Path.of(Files.isDirectory(Path.of("examples")) ? "." : "..");
    private static final Path TABLES = ROOT.resolve("engine/src/test/resources/org/ztutor/engine/internal/judging");
    /** Options and lines of working are no entries of these tables. */
    private static final String TESTED_APART = "for-a-person|right-from-own|wrong|option-.*|line-.*";

    private static final Templates TEMPLATES = Templates.of(null);

    @Test
    void everyFindingIsWordedAsListedAndEveryWordingIsReached() throws IOException {
        Set<String> found = new TreeSet<>();
        for (Path table : files(TABLES)) {
            Solution solution = null;
            for (String line : Files.readAllLines(table)) {
                if (line.startsWith("@")) {
                    List<String> words = List.of(line.substring(2).split(" \\| ", -1));
                    solution = Engine.solve(ProblemFile.fromArguments(words.get(0), words.subList(1, words.size()))
                            .problem());
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    found.addAll(worded(solution, line));
                }
            }
        }
        assertThat(found)
                .containsAll(sections().stream()
                        .filter(name -> !name.matches(TESTED_APART))
                        .toList());
    }

    /** The findings of one case. */
    private static List<String> worded(Solution solution, String line) {
        String[] sides = line.split(" => ", 2);
        Map<String, Given> attempt = new LinkedHashMap<>();
        for (String entry : sides[0].split(" & ", -1)) {
            attempt.put(entry.split(":", 2)[0], Given.of(entry.split(":", 2)[1].strip()));
        }
        List<Judgement> judgements = Judge.answers(solution, attempt);
        String[] expected = sides[1].split(" & ", -1);
        for (int i = 0; i < judgements.size(); i++) {
            String[] parts = expected[Math.min(i, expected.length - 1)].split(" \\| ", 2);
            assertThat(TEMPLATES
                            .wording(solution.notation())
                            .feedback(judgements.get(i))
                            .text())
                    .as(line)
                    .contains(parts.length > 1 ? parts[1] : " ")
                    .doesNotContain(" .", " ,", "  ");
        }
        return judgements.stream().map(Judgement::finding).toList();
    }

    @Test
    void everySlipIsWordedAndInTheManual() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/studying.md")) + textOf("docs/kinds");
        List<String> slips = Kinds.all().stream()
                .flatMap(kind -> kind.rubric().slipsInOrder().stream())
                .map(Slip::name)
                .distinct()
                .toList();
        assertThat(slips).isNotEmpty().isSubsetOf(sections()).allSatisfy(name -> assertThat(manual)
                .contains("`" + name + "`"));
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static String textOf(String folder) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path file : files(ROOT.resolve(folder))) {
            text.append(Files.readString(file));
        }
        return text.toString();
    }

    private static List<String> sections() throws IOException {
        return textOf("templates/src/main/resources/org/ztutor/templates/wording")
                .lines()
                .filter(line -> line.startsWith("== feedback "))
                .map(line -> line.substring("== feedback ".length()))
                .filter(name -> !name.equals("place") && !name.equals("also"))
                .toList();
    }
}
