package org.ztutor.engine.internal.derivation.givens;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.step.Answer;

/**
 * A given, and where it came from.
 *
 * @param name its key as it was typed
 * @param known the earlier answer that it stands for, in which case the given is blank unless it is a list
 */
public record Entry(String name, Given given, Origin origin, @Nullable Answer known) {
    /** In rising precedence. */
    public enum Origin {
        INHERITED,
        USED,
        OWN
    }

    public static List<Entry> all(Map<String, Given> givens, Origin origin) {
        return givens.entrySet().stream()
                .map(typed -> new Entry(typed.getKey(), typed.getValue(), origin, null))
                .toList();
    }

    Entry with(Given other) {
        return new Entry(name, other, origin, known);
    }
}
