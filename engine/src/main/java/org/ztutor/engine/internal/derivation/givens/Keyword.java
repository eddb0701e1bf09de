package org.ztutor.engine.internal.derivation.givens;

import java.util.List;
import java.util.Locale;

/** One of the choices of an option, with its title in a menu and the other words that people use for it. */
public record Keyword(String word, String title, List<String> aliases) {
    public static Keyword of(String word, String... aliases) {
        String spaced = word.replace('-', ' ');
        String title =
                word.length() == 1 ? word : spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
        return new Keyword(word, title, List.of(aliases));
    }

    public Keyword titled(String other) {
        return new Keyword(word, other, aliases);
    }
}
