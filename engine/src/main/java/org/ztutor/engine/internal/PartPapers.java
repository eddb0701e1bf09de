package org.ztutor.engine.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Problem;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

/**
 * The statements of a problem in parts, as a paper prints them. A {@code show} above the parts decides for the shared
 * givens, and for each part that has none. Without it, a shared given is hidden if any part that states it hides it.
 */
final class PartPapers {
    private final Problem whole;
    private final Directions.@Nullable Names above;
    private final boolean hides;
    private final List<Solving.Outcome> parts;
    private final Set<String> hiddenByParts = new HashSet<>();
    private final Set<Block> stem = new LinkedHashSet<>();

    /** @param loose the shared givens that no part needs */
    PartPapers(Problem whole, List<Solving.Outcome> parts, List<Givens> loose) {
        this.whole = whole;
        this.parts = parts;
        above = Directions.of(whole).show();
        hides = above != null
                || parts.stream()
                        .anyMatch(
                                part -> Directions.of(part.solution().problem()).show() != null);
        List<Givens> all = Stream.concat(parts.stream().map(Solving.Outcome::givens), loose.stream())
                .toList();
        Showing.requireKnown(above, all, whole.givens());
        for (Solving.Outcome part : parts) {
            Predicate<String> named = namedBy(part);
            part.givens().entries().forEach((key, entry) -> {
                if (entry.origin() == Entry.Origin.INHERITED && part.usage().reads(key) && !named.test(key)) {
                    hiddenByParts.add(entry.name());
                }
            });
        }
        all.forEach(givens -> stem.addAll(new Showing(givens, inStem(givens)).blocks(Entry.Origin.INHERITED)));
    }

    Set<Block> stem() {
        return stem;
    }

    private Predicate<String> namedBy(Solving.Outcome part) {
        Problem problem = part.solution().problem();
        Directions.Names own = Directions.of(problem).show();
        return Showing.named(own == null ? above : own, part.givens(), own == null ? whole.givens() : problem.givens());
    }

    private Predicate<String> inStem(Givens givens) {
        return above != null
                ? Showing.named(above, givens, whole.givens())
                : key -> !givens.has(key) || !hiddenByParts.contains(givens.name(key));
    }

    /** A part prints a shared given that is hidden above it only if its own {@code show} names it. */
    private Predicate<String> printedFor(Solving.Outcome part) {
        Givens givens = part.givens();
        Predicate<String> named = namedBy(part);
        Predicate<String> inStem = inStem(givens);
        boolean decides = Directions.of(part.solution().problem()).show() != null;
        return key -> switch (originOf(givens, key)) {
            case OWN -> named.test(key);
            case INHERITED -> inStem.test(key) || (decides && named.test(key));
            case USED ->
                givens.known(key).isPresent()
                        || parts.stream()
                                .allMatch(other -> !other.givens().has(key)
                                        || originOf(other.givens(), key) == Entry.Origin.USED
                                        || printedFor(other).test(key));
        };
    }

    private static Entry.Origin originOf(Givens givens, String key) {
        Entry entry = givens.entries().get(key);
        return entry == null ? Entry.Origin.OWN : entry.origin();
    }

    Step statement(Solving.Outcome part) {
        if (!hides) {
            return part.solution().statement();
        }
        Showing showing = new Showing(part.givens(), printedFor(part));
        List<Block> blocks = new ArrayList<>(showing.blocks(Entry.Origin.INHERITED));
        blocks.removeAll(stem);
        blocks.addAll(showing.blocks(Entry.Origin.OWN));
        return Directions.of(part.solution().problem())
                .illustrated(showing.statement(part.solution().statement(), Statement.inRows(blocks)));
    }
}
