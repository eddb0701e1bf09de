package org.ztutor.engine.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.course.design.StateFeedbackName;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.GivenNames;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Signature;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Solves a problem with parts, which share its givens and may use one another's answers. */
final class Parts {
    private final Problem whole;
    private final boolean checked;
    private final List<Problem> parts = new ArrayList<>();
    private final Map<String, Solution> solved = new LinkedHashMap<>();
    private final Citations citations = new Citations(solved);
    private final Set<Block> stem = new LinkedHashSet<>();
    private final Map<String, Uses.Source> sources = new LinkedHashMap<>();
    private final SharedGivens shared;
    private final Directions directions;

    Parts(Problem whole, boolean checked) {
        this.checked = checked;
        this.whole = whole;
        whole.parts().forEach(part -> parts.add(completed(part, parts.size())));
        shared = new SharedGivens(whole, parts);
        directions = Directions.of(whole);
        Directions.Names ask = directions.ask();
        if (ask != null) {
            Asking.requireKnown(
                    ask, "this problem", parts.stream().map(Solving::kindOf).toList());
        }
    }

    Solution solve() {
        for (Problem part : Milestones.handedDown(whole, parts)) {
            solved.put(part.id(), within(part, () -> Milestones.checked(solve(part))));
        }
        List<Solving.Outcome> outcomes =
                sources.values().stream().map(Uses.Source::outcome).toList();
        List<Entry> unneeded = shared.unneeded(outcomes);
        List<Givens> loose = unneeded.stream()
                .flatMap(entry -> shared.stated(entry).stream())
                .toList();
        loose.forEach(givens -> stem.addAll(givens.statement().blocks(origin -> true)));
        PartPapers papers = new PartPapers(whole, outcomes, loose);
        for (Solving.Outcome outcome : outcomes) {
            Problem part = outcome.solution().problem();
            solved.computeIfPresent(
                    part.id(),
                    (id, leaf) -> Solving.with(
                            leaf, leaf.steps(), leaf.warnings(), within(part, () -> papers.statement(outcome))));
        }
        boolean decimals = loose.stream().anyMatch(Givens::decimals)
                || solved.values().stream().anyMatch(part -> part.notation().decimals());
        Notation notation = decimals ? Notation.DECIMALS : Notation.FRACTIONS;
        return new Solution(
                whole,
                Solution.MULTI_PART,
                shared.asTyped(),
                statement(stem),
                List.of(),
                List.of(),
                notation,
                List.copyOf(solved.values()),
                Stream.concat(
                                shared.mixedTimes(outcomes),
                                unneeded.stream()
                                        .filter(entry -> parts.stream()
                                                .noneMatch(part -> kindOf(part).isWorded()))
                                        .map(entry -> PartRules.UNUSED_BY_PARTS
                                                .step()
                                                .fact("key", entry.name())
                                                .build()))
                        .toList(),
                statement(papers.stem()));
    }

    private static <T> T within(Problem part, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw new InputException(
                            "part " + part.id() + ": " + refusal.getMessage(),
                            refusal.key(),
                            refusal.line(),
                            refusal.column())
                    .at("", part.line());
        }
    }

    private Step statement(Set<Block> blocks) {
        return directions.illustrated(Step.of(Solution.MULTI_PART)
                .show(Statement.inRows(blocks.stream()
                        .sorted(Comparator.comparing(block -> !(block instanceof Block.Picture)))
                        .toList()))
                .build());
    }

    /** A part with no {@code ask} takes those of the names above the parts that its kind knows. */
    private Asked askedOf(Problem part) {
        Directions.Names own = Directions.of(part).ask();
        Directions.Names above = directions.ask();
        return own == null && above != null
                ? Asking.inherited(Solving.kindOf(part), above)
                : Asking.of(Solving.kindOf(part), own);
    }

    /** The part with an id and a kind, which it may leave to its position and to the whole. */
    private Problem completed(Problem part, int position) {
        if (!part.parts().isEmpty()) {
            throw new InputException(
                    "a part cannot have parts of its own; list them side by side", "parts", part.line(), 0);
        }
        String letter = position < 26 ? String.valueOf((char) ('a' + position)) : String.valueOf(position + 1);
        String kind = part.kind() == null ? whole.kind() : part.kind();
        return new Problem(
                part.id().isEmpty() ? letter : part.id(),
                kind == null ? null : StateFeedbackName.kindMeant(kind, part, whole),
                part.givens(),
                part.text(),
                part.marks(),
                part.use(),
                List.of(),
                part.line());
    }

    static Signature kindOf(Problem part) {
        try {
            return Solving.kindOf(part).signature();
        } catch (InputException refusal) {
            throw refusal.at("", part.line());
        }
    }

    private Solution solve(Problem part) {
        if (solved.containsKey(part.id())) {
            throw new InputException("two parts have this id; give each its own", "id", 0, 0);
        }
        Signature kind = kindOf(part);
        Uses uses = new Uses(kind, part.use(), sources);
        List<Entry> own = new ArrayList<>(Directions.entries(kind.ownOf(part), Entry.Origin.OWN));
        own.addAll(uses.named());
        GivenNames names = new GivenNames(
                kind, Stream.concat(shared.entries().stream(), own.stream()).toList());
        Map<String, Entry> entries = shared.inheritedBy(names);
        entries.putAll(Solving.keyed(own, names));
        uses.supply(entries);
        String used = String.join(", ", uses.parts());
        Solving.Outcome outcome =
                Solving.solve(part, new Givens(kind, entries).asking(askedOf(part)), checked, givens -> {
                    if (uses.inDecimals()) {
                        givens.preferDecimals();
                    }
                    givens.statement().facts().fact("uses", used);
                    sources.values().forEach(source -> givens.statement()
                            .follows(source.outcome().givens().statement()));
                });
        shared.requireSameTime(outcome.givens());
        Showing.requireKnown(Directions.of(part).show(), List.of(outcome.givens()), part.givens());
        sources.put(part.id(), uses.concluded(outcome));
        Statement statement = outcome.givens().statement();
        stem.addAll(statement.blocks(Entry.Origin.INHERITED::equals));
        List<Step> steps = new ArrayList<>();
        List<Block> recalled = Quoting.recalled(outcome.givens());
        if (!recalled.isEmpty()) {
            steps.add(Solving.laidOut(PartRules.CITE_PART
                    .step()
                    .fact("part", used)
                    .fact(
                            "renamed",
                            recalled.stream().anyMatch(block -> block instanceof Line line && Quoting.renames(line)))
                    .show(Statement.inRows(recalled))
                    .build()));
        }
        Solution alone = outcome.solution();
        return Solving.with(
                alone,
                citations.withoutRepeats(steps, alone.steps(), part.id()),
                Stream.concat(alone.warnings().stream(), uses.warnings(outcome).stream())
                        .toList(),
                alone.statement());
    }
}
