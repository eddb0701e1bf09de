package org.ztutor.engine.internal.syntax.notation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.print.Greek;

/**
 * What a {@code notation} asks for.
 *
 * @param names the printed name for each usual one; a key that ends in {@code ()} is for a function alone
 */
record Wishes(Map<String, String> names, int line) {
    static final Wishes NONE = new Wishes(Map.of(), 0);
    static final String KEY = "notation";
    private static final Pattern NAME = Pattern.compile("(" + String.join("|", Greek.names())
            + "|[A-Za-z\\p{IsGreek}])([\u0302-\u0304]?)(?:_([A-Za-z0-9]{1,6})|([a-z]|\\d{1,2}))?");
    private static final Pattern ARGUMENT = Pattern.compile("[(\\[][a-z]?[)\\]]$");
    private static final Map<String, String> ACCENTS = Map.of("hat", "\u0302", "tilde", "\u0303", "bar", "\u0304");

    static Wishes of(@Nullable Given notation) {
        if (notation == null) {
            return NONE;
        }
        if (!(notation instanceof Given.Fields fields)) {
            throw new InputException(
                    "notation gives a new name for each usual one, such as {T: h, A: Phi}", KEY, notation.line(), 0);
        }
        Map<String, String> names = new LinkedHashMap<>();
        fields.fields().forEach((key, value) -> {
            int line = value.line() > 0 ? value.line() : notation.line();
            if (!(value instanceof Given.Text text)) {
                throw new InputException("notation: give one symbol for " + key + ", such as h or Phi", KEY, line, 0);
            }
            String usual = name(key, line) + (ARGUMENT.matcher(key.strip()).find() ? "()" : "");
            if (names.put(usual, name(text.text(), line)) != null) {
                throw new InputException("notation: " + key + " is renamed twice; keep one", KEY, line, 0);
            }
        });
        return new Wishes(names, notation.line());
    }

    private static String name(String typed, int line) {
        String name = symbol(ARGUMENT.matcher(typed.strip()).replaceFirst(""))
                .orElseThrow(() -> new InputException(
                        "notation: '" + typed
                                + "' is not a symbol; write one Latin or Greek letter, with a subscript if it has one, such as h, Phi or T_s",
                        KEY,
                        line,
                        0));
        if (name.equals("j") || name.equals("pi")) {
            throw new InputException(
                    "notation: " + name + " is a constant, and keeps its meaning; choose another letter", KEY, line, 0);
        }
        return name;
    }

    /** The name of the symbol that a text spells, as Phi, Φ or \Phi, and as Ts, T_s or T_{s}. */
    static Optional<String> symbol(String typed) {
        String accented = Pattern.compile("\\\\(hat|tilde|bar)\\s*\\{?(\\\\?\\p{L}+)}?")
                .matcher(typed)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(2) + ACCENTS.get(found.group(1))));
        String plain = java.text.Normalizer.normalize(accented, java.text.Normalizer.Form.NFKD)
                .replaceAll("\\\\(mathrm|text|var)|[\\\\${}\\s]", "");
        if (plain.matches("(d|Δ|Delta)t")) {
            return Optional.of(plain.replace("Delta", "Δ"));
        }
        Matcher name = NAME.matcher(plain);
        if (!name.matches() || Greek.name(name.group(1)).charAt(0) > 127) {
            return Optional.empty();
        }
        String subscript = name.group(3) == null ? name.group(4) : name.group(3);
        return Optional.of(Greek.name(name.group(1)) + name.group(2) + (subscript == null ? "" : "_" + subscript));
    }

    /** These typed names, as those of a continuous model: the sampled one has them with a d, or else the other's names. */
    Wishes continuousUnder(Wishes other) {
        Map<String, String> both = new LinkedHashMap<>(under(other).names);
        for (String letter : Fitting.MATRICES) {
            String typed = names.get(letter);
            if (typed != null) {
                both.put(letter, typed);
                both.putIfAbsent(letter + "_d", other.names.getOrDefault(letter, typed + "_d"));
            }
        }
        return new Wishes(both, other.line);
    }

    /** These, with the other's laid over them. */
    Wishes under(Wishes other) {
        Map<String, String> both = new LinkedHashMap<>(names);
        both.putAll(other.names);
        return new Wishes(both, other.names.isEmpty() ? line : other.line);
    }
}
