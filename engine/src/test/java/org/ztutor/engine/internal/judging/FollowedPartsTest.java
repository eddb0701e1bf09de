package org.ztutor.engine.internal.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;

class FollowedPartsTest {
    static List<String> problems() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/parts-followed.txt"))
                        .split("(?m)^@"))
                .skip(1)
                .toList();
    }

    private static Map<String, Given> pairs(Stream<String> items, String sign) {
        Map<String, Given> pairs = new LinkedHashMap<>();
        items.filter(item -> !item.isBlank())
                .map(item -> item.split(sign, 2))
                .forEach(sides -> pairs.put(sides[0].strip(), Given.of(sides[1].strip())));
        return pairs;
    }

    private static Problem part(String text) {
        List<String> words = List.of(text.split(" \\| ", -1));
        Map<String, Given> givens = pairs(words.stream().skip(1), "=");
        List<String> use = givens.remove("use") instanceof Given.Text used ? List.of(used.text()) : List.of();
        return new Problem("", words.get(0), givens, null, null, use, List.of(), 0);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void laterPartsAreJudgedFromTheStudentsOwnEarlierOnes(String block) {
        List<String[]> lines = block.lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.split(" :: | => ", -1))
                .toList();
        Solution solution = Engine.solve(new Problem(
                "",
                null,
                pairs(Stream.of(block.lines().findFirst().orElseThrow().split(" \\| ", -1)), "="),
                null,
                null,
                List.of(),
                lines.stream().map(line -> part(line[0])).toList(),
                0));
        List<List<Judgement>> judged = Judge.verdicts(
                solution,
                lines.stream()
                        .map(line -> pairs(Stream.of(line[1].split(" & ", -1)), ":"))
                        .toList());
        assertThat(judged.stream().map(part -> part.stream()
                        .map(one -> one.follows() ? "follows" : one.verdict().word())
                        .collect(Collectors.joining(" & "))))
                .containsExactlyElementsOf(lines.stream().map(line -> line[2]).toList());
    }
}
