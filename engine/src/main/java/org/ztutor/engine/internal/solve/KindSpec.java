package org.ztutor.engine.internal.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.Given;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/**
 * A kind's registration: what it takes, an example, and its solver.
 *
 * @param aliases other names that people use for the kind, a key or a keyword, with what each stands for
 */
public record KindSpec(
        String name,
        String topic,
        Solver solver,
        List<String> keys,
        Map<String, List<String>> choices,
        Map<String, String> aliases,
        Problem example) {

    public static KindSpec of(String name, String topic, Solver solver) {
        return new KindSpec(name, topic, solver, List.of(), Map.of(), Map.of(), Problem.of(name));
    }

    public KindSpec takes(String... more) {
        return takes(List.of(more));
    }

    public KindSpec takes(List<String> more) {
        List<String> all = new ArrayList<>(keys);
        more.stream().filter(key -> !keys.contains(key)).forEach(all::add);
        return new KindSpec(name, topic, solver, List.copyOf(all), choices, aliases, example);
    }

    /** An option that is one of these keywords, the first by default. */
    public KindSpec choice(String key, String... keywords) {
        Map<String, List<String>> all = new LinkedHashMap<>(choices);
        all.put(key, List.of(keywords));
        return new KindSpec(name, topic, solver, keys, all, aliases, example).takes(key);
    }

    /** Other names for the kind, one of its keys, or one of its keywords. */
    public KindSpec alias(String usual, String... others) {
        Map<String, String> all = new LinkedHashMap<>(aliases);
        List.of(others).forEach(other -> all.put(other, usual));
        return new KindSpec(name, topic, solver, keys, choices, all, example);
    }

    /** Adds a given to the example. */
    public KindSpec example(String key, String value) {
        return example(key, Given.of(value));
    }

    public KindSpec example(String key, Given value) {
        return new KindSpec(name, topic, solver, keys, choices, aliases, example.with(key, value));
    }

    public Kind describe() {
        return new Kind(name, topic, keys, choices, example);
    }

    /** The one of {@code names} that is spelt exactly so, or failing that apart from case and hyphens. */
    Optional<String> resolve(String typed, List<String> names) {
        if (names.contains(typed) || names.contains(aliases.getOrDefault(typed, ""))) {
            return Optional.of(names.contains(typed) ? typed : aliases.getOrDefault(typed, typed));
        }
        String normal = Spelling.normal(typed);
        return names.stream()
                .filter(usual -> Spelling.normal(usual).equals(normal)
                        || aliases.entrySet().stream()
                                .anyMatch(alias -> alias.getValue().equals(usual)
                                        && Spelling.normal(alias.getKey()).equals(normal)))
                .findFirst();
    }
}
