package org.ztutor.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ztutor.bank.Template;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;

/** Draws practice problems. */
public final class Sheet {
    /** The most problems on one sheet. */
    public static final int MOST_PROBLEMS = 1000;

    private static final int MOST_REPEATS_IN_A_ROW = 200;

    private Sheet() {}

    /** Different problems, spread evenly over the templates, the easier ones first. */
    public static List<Drawn> draw(List<Template> templates, int count, long seed, Consumer<String> warnings) {
        if (count < 1 || count > MOST_PROBLEMS) {
            throw new InputException("the count must be from 1 to the limit of " + MOST_PROBLEMS + ", not " + count);
        }
        List<Search> searches = new ArrayList<>();
        templates.stream()
                .sorted(Comparator.comparingLong(template ->
                        RandomStream.of(seed, "order", template.id()).next()))
                .limit(count)
                .forEach(template -> searches.add(
                        new Search(new Variants(template), RandomStream.of(seed, "sheet", template.id()))));
        Set<String> seen = new HashSet<>();
        List<Drawn> drawn = new ArrayList<>();
        for (boolean first = true; drawn.size() < count && !searches.isEmpty(); first = false) {
            for (Search search : List.copyOf(searches.subList(0, Math.min(searches.size(), count - drawn.size())))) {
                Optional<Variants.Solved> found = search.next();
                if (first && found.isEmpty()) {
                    throw search.nothingFound();
                }
                for (int repeats = 0;
                        found.isPresent() && !seen.add(found.get().traits().identity());
                        repeats++) {
                    found = repeats < MOST_REPEATS_IN_A_ROW ? search.next() : Optional.empty();
                }
                found.ifPresentOrElse(
                        variant -> drawn.add(shuffled(variant.drawn(), seed)), () -> searches.remove(search));
            }
        }
        int different = drawn.size();
        if (different < count) {
            warnings.accept("these templates ran out of variants after " + different + ", so some of the " + count
                    + " problems repeat");
        }
        while (drawn.size() < count) {
            drawn.add(drawn.get(drawn.size() - different));
        }
        drawn.sort(Comparator.comparingInt(problem -> problem.origin().difficulty()));
        return drawn;
    }

    private static Drawn shuffled(Drawn drawn, long seed) {
        Problem plain = drawn.solution().problem();
        Problem problem = Choices.shuffled(
                plain,
                seed,
                drawn.origin().template(),
                String.valueOf(drawn.origin().seed()));
        return problem.equals(plain) ? drawn : new Drawn(Engine.solve(problem), drawn.origin());
    }
}
