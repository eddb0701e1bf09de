package org.ztutor.engine.internal.derivation.givens;

import java.util.List;
import java.util.stream.Stream;

/**
 * A given or an option, as a kind declares it.
 *
 * @param label what it is, for a form or a listing
 * @param aliases the other keys that people use for it
 * @param symbols what textbooks write for it, which the statement repeats; {@link GivenNames} decides among rivals
 * @param fallback what holds if it is left out, in a few words; empty if nothing does
 */
public record GivenSpec(
        String key, String label, GivenType type, List<String> aliases, List<String> symbols, String fallback) {
    public static GivenSpec of(String key, String label, GivenType type) {
        return new GivenSpec(key, label, type, List.of(), List.of(), usualFallback(type));
    }

    private static String usualFallback(GivenType type) {
        if (type instanceof GivenType.Choice choice) {
            return choice.words().get(0);
        }
        return type instanceof GivenType.Flag ? "no" : type instanceof GivenType.DealingFlag ? "yes" : "";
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
                symbols,
                fallback);
    }

    public GivenSpec written(String... others) {
        return new GivenSpec(
                key,
                label,
                type,
                aliases,
                Stream.concat(symbols.stream(), Stream.of(others)).toList(),
                fallback);
    }

    /** Says what the solver takes if it is left out. */
    public GivenSpec byDefault(String value) {
        return new GivenSpec(key, label, type, aliases, symbols, value);
    }

    /** The givens, with further names for one of them. */
    public static List<GivenSpec> alsoCalled(List<GivenSpec> givens, String key, String... others) {
        return givens.stream()
                .map(given -> given.key.equals(key) ? given.alsoCalled(others) : given)
                .toList();
    }
}
