package org.ztutor.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;

class PastedQuestionFileTest {
    private static final String PARTS = "question: 'For H(z) = z/(z - 0.5): (a) find the poles; (b) is it stable?'\n";

    private static ProblemFile.Entry entry(String yaml) {
        return ProblemFile.of(new TextFile("file.yaml", yaml)).entries().get(0);
    }

    @Test
    void anAttemptGoesToThePartOfItsLetter() {
        ProblemFile.Stated stated = (ProblemFile.Stated) entry(PARTS + "attempt: {b: {verdict: stable}}");
        assertThat(stated.problem().parts())
                .extracting(Problem::kind)
                .containsExactly("transfer-function", "stability");
        assertThat(stated.attempt().answers()).isEmpty();
        assertThat(stated.attempt().parts())
                .extracting(part -> part.answers().keySet())
                .containsExactly(Set.of(), Set.of("verdict"));
    }

    @Test
    void partsBesideAQuestionHoldNoGivens() {
        assertThat(((ProblemFile.Unreadable) entry(PARTS + "parts: [{T: 1}]")).message())
                .contains("only an attempt or working");
    }

    @Test
    void anOptionBesideAQuestionSettlesItsDoubt() {
        Problem problem = ProblemFile.fromArguments(
                        "", List.of("question=Discretize G(s) = 1/(s+1) with T = 0.1.", "method=tustin"))
                .problem();
        assertThat(problem.kind()).isEqualTo("discretize");
        assertThat(problem.givens()).containsEntry("method", Given.of("tustin")).containsEntry("T", Given.of("0.1"));
    }
}
