package org.ztutor.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;

class ProblemFileTest {
    private static List<ProblemFile.Entry> read(String text) {
        return ProblemFile.of(new TextFile("p.yaml", text)).entries();
    }

    private static Problem problem(ProblemFile.Entry entry) {
        return ((ProblemFile.Stated) entry).problem();
    }

    private static String shown(Given given) {
        return given instanceof Given.Items list
                ? list.items().stream().map(ProblemFileTest::shown).toList().toString()
                : "<" + ((Given.Text) given).text() + ">";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            X: 0.10                      | <0.10>
            X: 007                       | <007>
            {X: z/(z-0,5), kind: k}      | <z/(z-0,5)>
            {X: 0,5}                     | <0,5>
            {X: 0.1, 0.2, T: 1}          | <0.1, 0.2>
            X: [0 1; 2 3]                | <[0 1; 2 3]>
            X: [0, 1; 2, 3]              | <[0, 1; 2, 3]>
            X: [[0 1], [-2 3]]           | [[<0>, <1>], [<-2>, <3>]]
            X: [z - 1]                   | [<z - 1>]
            X: [1,2]                     | [<1>, <2>]
            X: [min(a, b), 2]            | [<min(a, b)>, <2>]
            X: z/[(z-1)(z+2)]            | <z/[(z-1)(z+2)]>
            X: [z+1]/[z-1]               | <[z+1]/[z-1]>
            X: “z/(z-1)”                 | <z/(z-1)>
            """)
    void valuesAreReadAsTheyWereMeant(String yaml, String expected) {
        assertThat(shown(problem(read(yaml).get(0)).givens().get("X"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            {id: bad, X: 1, X: 2}          | 'X' is repeated
            {id: bad, kind: a, Kind: b}    | 'kind' is repeated
            {id: bad, X: z/[z-1]}          | single quotes
            {id: bad, X: "\\qrac{1}{z}"}   | backslash
            {id: bad, X: [0,5, 0,2]}       | ambiguous
            {id: bad, knid: inverse-z}     | did you mean kind?
            {id: bad, marks: lots}         | marks must be a number
            {id: bad, X:z}                 | space after its colon
            {id: bad, X: &a [*a]}          | alias
            {id: bad, X: 1                 | not closed
            """)
    void aBadProblemHasItsLineAndSparesTheOthers(String bad, String cause) {
        List<ProblemFile.Entry> entries = read("problems:\n  - {id: first}\n  - " + bad + "\n  - id: last\n    X: 1\n");
        assertThat(entries).hasSize(3);
        assertThat(entries.get(1)).isInstanceOfSatisfying(ProblemFile.Unreadable.class, fault -> {
            assertThat(fault.id()).isEqualTo("bad");
            assertThat(fault.line()).isEqualTo(3);
            assertThat(fault.message()).contains(cause);
        });
        assertThat(problem(entries.get(2)).givens().get("X").line()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void encodingsLineEndsTabsAndCapitalsMakeNoDifference(String encoding) {
        byte[] bytes = "Problems:\r\n\t- ID:\tcafé\r\n\t  Kind: inverse-z\r\n".getBytes(Charset.forName(encoding));
        List<String> warnings = new ArrayList<>();
        Problem problem = problem(ProblemFile.of(TextFile.decode("p.yaml", bytes, null, warnings::add))
                .entries()
                .get(0));
        assertThat(List.of(problem.id(), problem.kind())).containsExactly("café", "inverse-z");
        assertThat(warnings).hasSize(encoding.startsWith("windows") ? 1 : 0);
    }

    @Test
    void attemptsAreKeptBesideTheProblemAndItsParts() {
        ProblemFile.Stated entry = (ProblemFile.Stated)
                read("X: 1\nparts:\n- {kind: k, attempt: {x: 2^n}}\n").get(0);
        assertThat(entry.problem().parts().get(0).givens()).isEmpty();
        assertThat(shown(entry.attempt().parts().get(0).answers().get("x"))).isEqualTo("<2^n>");
    }

    @Test
    void faultsOfTheWholeFileNameItAndTheLine() {
        assertThatThrownBy(() -> read("# notes\nversion: 2\nproblems: [{X: 1}]"))
                .hasMessageStartingWith("p.yaml, line 2: the file has format version 2");
        assertThatThrownBy(() -> read("problmes:\n- X: 1")).hasMessageContaining("did you mean problems?");
        assertThatThrownBy(() -> read("# nothing"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("empty");
        assertThatThrownBy(() -> read("X: " + "[".repeat(99) + "]".repeat(99))).hasMessageContaining("limit");
        assertThatThrownBy(() -> TextFile.decode("p.yaml", new byte[5 << 20], null, warning -> {}))
                .hasMessageContaining("4 MB");
    }

    @Test
    void argumentsMayBeLists() {
        Problem problem = ProblemFile.fromArguments(
                        "k", List.of("A=[[0,1],[2,3]]", "X=[z+1]/[z-1]", "equation=y(k) = u(k)"))
                .problem();
        assertThat(problem.givens().values().stream().map(ProblemFileTest::shown))
                .containsExactly("[[<0>, <1>], [<2>, <3>]]", "<[z+1]/[z-1]>", "<y(k) = u(k)>");
    }
}
