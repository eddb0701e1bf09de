package org.ztutor.engine.internal.derivation.givens;

import java.util.List;
import java.util.stream.Stream;

/**
 * A given or an option, as a kind declares it.
 *
 * @param label what it is, for a form or a listing
 * @param aliases the other keys that people use for it
 * @param symbols what textbooks write for it, which the statement repeats; {@link GivenNames} decides among rivals
 */
public record GivenSpec(String key, String label, GivenType type, List<String> aliases, List<String> symbols) {
    public static GivenSpec of(String key, String label, GivenType type) {
        return new GivenSpec(key, label, type, List.of(), List.of());
    }

    /** An option that is one of these keywords, the first by default. */
    public static GivenSpec choice(String key, Keyword... keywords) {
        return of(key, key, new GivenType.Choice(List.of(keywords)));
    }

    public GivenSpec alsoCalled(String... others) {
        return new GivenSpec(
                key,
                label,
                type,
                Stream.concat(aliases.stream(), Stream.of(others)).toList(),
                symbols);
    }

    public GivenSpec written(String... others) {
        return new GivenSpec(
                key,
                label,
                type,
                aliases,
                Stream.concat(symbols.stream(), Stream.of(others)).toList());
    }

    /** The givens, with further names for one of them. */
    public static List<GivenSpec> alsoCalled(List<GivenSpec> givens, String key, String... others) {
        return givens.stream()
                .map(given -> given.key.equals(key) ? given.alsoCalled(others) : given)
                .toList();
    }
}
