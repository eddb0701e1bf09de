package org.ztutor.engine.internal.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.internal.course.sequels.Sequels;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Answer;

/** A sequel reads results by name, and one that finds none of that name stays silent. */
class SequelsTest {
    /** These reach the results that no problem in the tables of typed answers has. */
    private static final List<String> MORE = List.of(
            "partial-fractions | X=(10z+5)/(z^2+z-2)",
            "sampled-loop | L=0.5/(z(z-1)) | ask=poles, bibo",
            "step-metrics | L=0.3/(z(z-1)) | T=1",
            "observer | A=[1 0.1; 0 1] | C=[1 0] | zeta=0.5 | wn=4 | T=0.1");

    @Test
    void everySequelLeadsFromTheRightResultsToTheKey() throws IOException {
        List<String> problems = Stream.concat(
                        MORE.stream(), JudgedAnswersTest.cases().stream().map(JudgedAnswersTest.Case::problem))
                .distinct()
                .toList();
        Map<Sequel, String> idle = new IdentityHashMap<>();
        for (Kind kind : Engine.kinds()) {
            List<Sequel> sequels = Sequels.of(kind.name());
            sequels.forEach(
                    sequel -> idle.put(sequel, kind.name() + " " + sequels.indexOf(sequel) + " " + sequel.targets()));
        }
        for (String problem : problems) {
            for (Sequel sequel : Sequels.of(problem.split(" ", 2)[0])) {
                if (idle.containsKey(sequel) && leadsToTheKey(sequel, JudgedAnswersTest.solved(problem))) {
                    idle.remove(sequel);
                }
            }
        }

        assertThat(idle.values()).isEmpty();
    }

    private static boolean leadsToTheKey(Sequel sequel, Solution solution) {
        Rubric rubric = Kinds.of(solution).orElseThrow().rubric();
        Variations problem = new Variations(solution, Engine::solve);
        Function<Answer, Trial> right = result -> new Trial(
                problem,
                result,
                rubric.typeOf(solution, result),
                Shapes.map(result.value(), Shapes::bare),
                Map.of(),
                new Match(Rounding.Standard.NEAR, true));
        // Each is entered as the student's own, since nothing is worked again from the key.
        Script script = new Script(solution, rubric, List.of(), Engine::solve, List.of());
        script.results().forEach(result -> script.enter(right.apply(result), true));
        return Shapes.reversed(script.results()).stream()
                .filter(target -> sequel.targets().isEmpty() || sequel.targets().contains(target.name()))
                .anyMatch(target -> DeadEnds.tried(() -> sequel.work()
                                .apply(new Own(script, target))
                                .filter(right.apply(target)::reaches)
                                .findFirst())
                        .isPresent());
    }
}
