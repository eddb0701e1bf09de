package org.ztutor.engine.internal.derivation.givens;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/** What a kind takes: the part of its contract that the readers need. */
public record Signature(String kind, List<GivenSpec> givens, Problem example) {
    public List<String> keys() {
        return givens.stream().map(GivenSpec::key).toList();
    }

    /** The key that a typed one stands for, where no other given has a say. */
    public Optional<String> keyFor(String typed) {
        // The case of a single letter matters: h is a period, and H is not. Nor is Gd the controller GD.
        return exactKeyFor(typed)
                .or(() -> written(typed::equals))
                .or(() -> resolve(typed, givens, GivenSpec::key, GivenSpec::aliases))
                .or(() -> written(
                        symbol -> symbol.length() > 1 && !symbol.endsWith("D") && symbol.equalsIgnoreCase(typed)));
    }

    private Optional<String> written(Predicate<String> symbol) {
        return givens.stream()
                .filter(given -> given.symbols().stream().anyMatch(symbol))
                .map(GivenSpec::key)
                .findFirst();
    }

    /** Whether the problem's own text is the question, so that the kind cannot tell which givens it needs. */
    public boolean isWorded() {
        return takes("text");
    }

    /** Whether a typed key stands for an author's own words. */
    public boolean takesProse(String typed) {
        return keyFor(typed)
                .filter(key -> given(key).type() instanceof GivenType.Prose)
                .isPresent();
    }

    /** What a problem of this kind states itself. */
    public Map<String, Given> ownOf(Problem problem) {
        return isWorded() ? problem.textAndGivens() : problem.givens();
    }

    public boolean takes(String key) {
        return keys().contains(key);
    }

    /** The key that a typed one stands for, if it is spelt exactly as that key or as one of its aliases. */
    public Optional<String> exactKeyFor(String typed) {
        return resolve(typed, givens, GivenSpec::key, GivenSpec::aliases)
                .filter(key -> key.equals(typed) || given(key).aliases().contains(typed));
    }

    public GivenSpec given(String key) {
        return givens.stream()
                .filter(given -> given.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(kind + " declares no given " + key));
    }

    /** The name that is spelt exactly so, or has such an alias, or failing that the same apart from case and hyphens. */
    public static <T> Optional<String> resolve(
            String typed, List<T> candidates, Function<T, String> name, Function<T, List<String>> aliases) {
        return candidates.stream()
                .filter(candidate -> name.apply(candidate).equals(typed))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(candidate -> aliases.apply(candidate).contains(typed))
                        .findFirst())
                .or(() -> candidates.stream()
                        .filter(candidate -> Stream.concat(
                                        Stream.of(name.apply(candidate)), aliases.apply(candidate).stream())
                                .map(Spelling::normal)
                                .anyMatch(Spelling.normal(typed)::equals))
                        .findFirst())
                .map(name);
    }
}
