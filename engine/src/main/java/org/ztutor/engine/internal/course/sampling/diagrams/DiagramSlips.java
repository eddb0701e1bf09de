package org.ztutor.engine.internal.course.sampling.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Value;

/** Mistakes in reading a diagram. Each gives the answer to a diagram that differs in one entry. */
final class DiagramSlips {
    private static final List<String> PATHS = List.of("forward", "feedback");
    private static final Given SAMPLER = Given.of("sampler");

    static final Slips ALL = Slips.of(
            Slip.of(
                    "hold-forgotten",
                    trial -> each(trial, (path, i) -> without(path, i, "hold")),
                    DiagramRules.TRANSFORM_GROUP),
            Slip.of(
                            "input-starred-apart",
                            trial -> trial.with(problem -> edited(problem, "forward", path -> inserted(path, 0))
                                    .with("ask", trial.name())),
                            DiagramRules.STAR_EQUATIONS)
                    .when(trial -> trial.answer("G").equals(Optional.of(Value.NONE))),
            Slip.of(
                    "blocks-starred-apart",
                    trial -> each(trial, (path, i) -> inserted(path, i)),
                    DiagramRules.STAR_EQUATIONS),
            Slip.of(
                    "sampler-overlooked",
                    trial -> each(trial, (path, i) -> without(path, i, "sampler")),
                    DiagramRules.WRITE_EQUATIONS),
            Slip.of(
                    "feedback-sign",
                    trial -> trial.with(problem ->
                            edited(problem, "feedback", path -> Stream.concat(path.stream(), Stream.of(Given.of("-1")))
                                    .toList())),
                    DiagramRules.SOLVE_STARRED),
            Slip.of(
                    "loop-left-open",
                    trial -> trial.with(problem -> Variations.without(problem, "feedback")),
                    DiagramRules.SOLVE_STARRED));

    private DiagramSlips() {}

    private static Problem edited(Problem problem, String key, UnaryOperator<List<Given>> change) {
        return problem.givens().get(key) instanceof Given.Items path
                ? problem.with(key, new Given.Items(change.apply(path.items()), 0))
                : problem;
    }

    /** The answers with a change at each place of each path. */
    private static Stream<Value> each(Trial trial, BiFunction<List<Given>, Integer, List<Given>> change) {
        return PATHS.stream()
                .flatMap(key -> trial.problem().problem().givens().get(key) instanceof Given.Items path
                        ? IntStream.range(0, path.items().size())
                                .boxed()
                                .filter(i -> !change.apply(path.items(), i).equals(path.items()))
                                .flatMap(i ->
                                        trial.with(problem -> edited(problem, key, items -> change.apply(items, i))))
                        : Stream.empty());
    }

    private static List<Given> inserted(List<Given> path, int place) {
        List<Given> longer = new ArrayList<>(path);
        longer.add(place, SAMPLER);
        return longer;
    }

    private static List<Given> without(List<Given> path, int place, String word) {
        List<Given> shorter = new ArrayList<>(path);
        if (path.get(place) instanceof Given.Text text && ElementReader.means(text.text(), word)) {
            shorter.remove(place);
        }
        return shorter;
    }
}
