package org.ztutor.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.RootFinding;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Keeps a part from working out again what an earlier part has. */
final class Citations {
    private final Map<String, Solution> solved;
    private final Map<Step, String> derivedIn = new HashMap<>();

    /** @param solved the earlier parts by id, to which the caller goes on adding */
    Citations(Map<String, Solution> solved) {
        this.solved = solved;
    }

    /**
     * The steps, with each run of those that an earlier part has taken replaced by a citation of their results.
     *
     * @param opening what the part recalls first, which a citation of the same part joins
     */
    List<Step> withoutRepeats(List<Step> opening, List<Step> steps, String id) {
        List<Step> kept = new ArrayList<>(opening);
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            String source = derivedIn.getOrDefault(
                    Steps.asShown(step),
                    derivedIn.getOrDefault(
                            outcome(step),
                            answeredIn(step).or(() -> workedIn(step)).orElse(id)));
            List<Line> lines = step.lines();
            if (source.equals(id) || lines.isEmpty() || i == steps.size() - 1) {
                kept.add(withRootsCited(step, id));
                derivedIn.putIfAbsent(Steps.asShown(step), id);
                derivedIn.putIfAbsent(outcome(step), id);
                // What is an answer here may be a step on the way in a later part.
                derivedIn.putIfAbsent(Steps.mapLines(Steps.asShown(step), line -> AnswerLines.boxed(line, false)), id);
                continue;
            }

            Step.Builder citation = PartRules.CITE_PART.step().fact("part", source);
            Step before = kept.isEmpty() ? step : kept.get(kept.size() - 1);
            if (PartRules.CITE_PART.isRuleOf(before)
                    && new Fact.Keyword(source).equals(before.facts().get("part"))) {
                before.facts().forEach(citation::fact);
                citation.show(kept.remove(kept.size() - 1).blocks());
            }
            kept.add(Solving.laidOut(citation.show(results(step, Objects.requireNonNull(solved.get(source))))
                    .build()));
        }
        return kept;
    }

    /** A nested derivation is known by its results, since another part may reach them by another route. */
    private static Step outcome(Step step) {
        return step.substeps().isEmpty()
                        || step.results().isEmpty()
                        || step.lines().stream().anyMatch(Line::boxed)
                ? Steps.asShown(step)
                : step.with(List.of(), List.of(), List.of());
    }

    /** The step's last line, after those that state its other results. */
    private static List<Line> results(Step step, Solution source) {
        List<Line> lines = step.lines();
        Set<Line> results = new LinkedHashSet<>();
        for (Answer result :
                step.results().size() > 1 || lines.get(lines.size() - 1).links().isEmpty()
                        ? step.results()
                        : List.<Answer>of()) {
            lines.stream()
                    .filter(line -> AnswerLines.isAbout(line, result))
                    .reduce((first, second) -> second)
                    .ifPresent(results::add);
        }
        results.add(lines.get(lines.size() - 1));
        return results.stream()
                .map(line -> !line.links().isEmpty() && line.isEquality() ? Quoting.cited(ends(line), source) : line)
                .toList();
    }

    /** The step with a citation in place of each quadratic or cubic beneath it that an earlier part has solved. */
    private Step withRootsCited(Step step, String id) {
        if (RootFinding.solves(step)) {
            String source = derivedIn.computeIfAbsent(Steps.asShown(step), found -> id);
            List<Line> roots = step.lines().stream().map(Citations::ends).toList();
            return source.equals(id)
                    ? step
                    : PartRules.CITE_PART
                            .step()
                            .fact("part", source)
                            .show(roots)
                            .build();
        }
        List<Step> substeps = step.substeps().stream()
                .map(substep -> withRootsCited(substep, id))
                .toList();
        return step.with(step.blocks(), substeps, step.conclusion());
    }

    /** The earlier part whose answer is all that a nested derivation arrives at. */
    private Optional<String> answeredIn(Step step) {
        List<Line> lines = step.lines();
        if (step.substeps().isEmpty()
                || lines.isEmpty()
                || lines.get(lines.size() - 1).boxed()) {
            return Optional.empty();
        }
        Line last = lines.get(lines.size() - 1);
        Value reached = new Value.Formula(last.last());
        return solved.entrySet().stream()
                .filter(part -> part.getValue().answers().stream()
                        .anyMatch(answer -> Trees.shown(answer.label()).equals(Trees.shown(last.first()))
                                && answer.value().equals(reached)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The earlier part whose own main steps are the very ones that are nested here. */
    private Optional<String> workedIn(Step step) {
        List<String> sources = step.substeps().stream()
                .map(substep -> RootFinding.solves(substep) ? "" : derivedIn.getOrDefault(Steps.asShown(substep), ""))
                .distinct()
                .toList();
        return sources.stream().findFirst().filter(source -> sources.size() == 1 && solved.containsKey(source));
    }

    /** A chain of equalities without its middle. Its sides keep their meanings. */
    private static Line ends(Line chain) {
        return new Line(chain.first(), List.of(), chain.asserted(), false, null).eq(chain.last());
    }
}
