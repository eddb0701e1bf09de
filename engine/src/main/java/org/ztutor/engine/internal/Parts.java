package org.ztutor.engine.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Signature;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Solves a problem with parts, which share its givens and may use one another's answers. */
final class Parts {
    private final Problem whole;
    private final Map<String, Solution> solved = new LinkedHashMap<>();
    private final Citations citations = new Citations(solved);
    private final Set<Block> stem = new LinkedHashSet<>();
    private final Map<String, Given> shared = new LinkedHashMap<>();

    Parts(Problem whole) {
        this.whole = whole;
    }

    Solution solve() {
        List<Problem> parts = new ArrayList<>();
        whole.parts().forEach(part -> parts.add(completed(part, parts.size())));
        requireEveryGivenTaken(parts);
        for (Problem part : parts) {
            try {
                solved.put(part.id(), solve(part));
            } catch (InputException refusal) {
                throw new InputException(
                                "part " + part.id() + ": " + refusal.getMessage(),
                                refusal.key(),
                                refusal.line(),
                                refusal.column())
                        .at("", part.line());
            }
        }
        Step statement = Step.of(Solution.MULTI_PART)
                .show(Statement.inRows(stem.stream()
                        .sorted(Comparator.comparing(block -> !(block instanceof Block.Picture)))
                        .toList()))
                .build();
        boolean decimals =
                solved.values().stream().anyMatch(part -> part.notation().decimals());
        Notation notation = decimals ? Notation.DECIMALS : Notation.FRACTIONS;
        return new Solution(
                whole,
                Solution.MULTI_PART,
                shared,
                statement,
                List.of(),
                List.of(),
                notation,
                List.copyOf(solved.values()));
    }

    /** The part with an id and a kind, which it may leave to its position and to the whole. */
    private Problem completed(Problem part, int position) {
        if (!part.parts().isEmpty()) {
            throw new InputException(
                    "a part cannot have parts of its own; list them side by side", "parts", part.line(), 0);
        }
        String letter = position < 26 ? String.valueOf((char) ('a' + position)) : String.valueOf(position + 1);
        return new Problem(
                part.id().isEmpty() ? letter : part.id(),
                part.kind() == null ? whole.kind() : part.kind(),
                part.givens(),
                part.text(),
                part.marks(),
                part.use(),
                List.of(),
                part.line());
    }

    private void requireEveryGivenTaken(List<Problem> parts) {
        List<Signature> kinds = parts.stream().map(Parts::kindOf).toList();
        whole.givens().forEach((typed, given) -> {
            if (kinds.stream().allMatch(kind -> kind.keyFor(typed).isEmpty())) {
                List<String> keys = kinds.stream()
                        .flatMap(kind -> kind.keys().stream())
                        .distinct()
                        .toList();
                throw Solving.unknownKey(typed, given, "this problem", keys);
            }
        });
    }

    private static Signature kindOf(Problem part) {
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
        Map<String, Entry> outer = new LinkedHashMap<>();
        whole.givens().forEach((typed, given) -> inheritedKey(kind, typed)
                .ifPresent(key -> outer.put(key, new Entry(given, Entry.Origin.INHERITED, null))));
        part.use().forEach(id -> outer.putAll(answersOf(id, kind)));
        Givens givens = Solving.givens(part, kind, outer);
        if (part.use().stream().anyMatch(id -> earlier(id).notation().decimals())) {
            givens.preferDecimals();
        }
        givens.statement().facts().fact("uses", String.join(", ", part.use()));
        Solution alone = Solving.solve(part, givens);
        stem.addAll(givens.statement().blocks(Entry.Origin.INHERITED::equals));
        whole.givens().forEach((typed, given) -> shared.putIfAbsent(typed, given));
        List<Step> steps = new ArrayList<>();
        List<Block> recalled = givens.statement().blocks(Entry.Origin.USED::equals);
        if (!recalled.isEmpty()) {
            steps.add(PartRules.CITE_PART
                    .step()
                    .fact("part", String.join(", ", part.use()))
                    .show(Statement.inRows(recalled))
                    .build());
        }
        steps.addAll(citations.withoutRepeats(alone.steps(), part.id()));
        return new Solution(
                part,
                alone.kind(),
                alone.given(),
                alone.statement(),
                steps,
                alone.answers(),
                alone.notation(),
                List.of(),
                alone.warnings());
    }

    /** A key that another part takes as it is spelt, such as X beside x, is not respelt for this one. */
    private Optional<String> inheritedKey(Signature kind, String typed) {
        boolean meantForAnother = !kind.keys().contains(typed)
                && whole.parts().stream()
                        .anyMatch(part -> kindOf(completed(part, 0)).keys().contains(typed));
        return meantForAnother ? kind.exactKeyFor(typed) : kind.keyFor(typed);
    }

    private Solution earlier(String id) {
        Solution part = solved.get(id);
        if (part == null) {
            throw new InputException(
                    "use names '" + id + "', which is not an earlier part; "
                            + (solved.isEmpty()
                                    ? "this part is the first"
                                    : "those are " + String.join(", ", solved.keySet())),
                    "use",
                    0,
                    0);
        }
        return part;
    }

    private Map<String, Entry> answersOf(String id, Signature kind) {
        Solution source = earlier(id);
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Answer answer : source.answers()) {
            String key = kind.exactKeyFor(answer.name()).orElse("");
            if (kind.keys().contains(key)
                    && !(answer.value() instanceof Value.Keyword)
                    && !(answer.value() instanceof Value.Truth)) {
                entries.putIfAbsent(key, new Entry(Given.of(""), Entry.Origin.USED, answer));
            }
        }
        if (entries.isEmpty()) {
            throw new InputException(
                    "part " + id + " gives "
                            + String.join(
                                    ", ",
                                    source.answers().stream().map(Answer::name).toList()) + ", and " + kind.kind()
                            + " takes none of these; use another part, or leave use out",
                    "use",
                    0,
                    0);
        }
        return entries;
    }
}
