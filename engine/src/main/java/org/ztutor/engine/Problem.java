package org.ztutor.engine;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A problem as it was asked. It has either a {@code kind} or {@code parts}, which inherit its givens.
 *
 * @param id its name in a file or among the parts; empty if it has none
 * @param givens the data and the options, by key
 * @param text the user's own statement, which replaces the generated one
 * @param use the ids of earlier parts whose answers are givens of this one; or, to say which answer is which given,
 *     items such as {@code controller: a.G}
 * @param line where it starts in its file, or 0
 */
public record Problem(
        String id,
        @Nullable String kind,
        Map<String, Given> givens,
        @Nullable String text,
        @Nullable BigDecimal marks,
        List<String> use,
        List<Problem> parts,
        int line) {
    /** A given called {@code text} is the problem's text. */
    public Problem {
        if (givens.get("text") instanceof Given.Text own) {
            text = own.text();
            givens = new LinkedHashMap<>(givens);
            givens.remove("text");
        }
        givens = Collections.unmodifiableMap(new LinkedHashMap<>(givens));
        use = List.copyOf(use);
        parts = List.copyOf(parts);
    }

    /** A problem with no givens yet; add them with {@link #with}. */
    public static Problem of(String kind) {
        return new Problem("", kind, Map.of(), null, null, List.of(), List.of(), 0);
    }

    public Problem with(String key, String value) {
        return with(key, Given.of(value));
    }

    public Problem with(String key, Given value) {
        Map<String, Given> more = new LinkedHashMap<>(givens);
        more.put(key, value);
        return new Problem(id, kind, more, text, marks, use, parts, line);
    }

    /** The givens, after the text if there is one. */
    public Map<String, Given> textAndGivens() {
        Map<String, Given> all = new LinkedHashMap<>();
        if (text != null) {
            all.put("text", new Given.Text(text, line));
        }
        all.putAll(givens);
        return all;
    }
}
