package org.ztutor.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value of a problem as the user wrote it, before it is understood. */
public sealed interface Given {
    /** The line of the file that it stands on, or 0. */
    int line();

    static Given of(String text) {
        return new Text(text, 0);
    }

    /** An expression, a keyword or a number. */
    record Text(String text, int line) implements Given {}

    /** A list; a list of lists is a matrix. */
    record Items(List<Given> items, int line) implements Given {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** Values by name, such as initial conditions. */
    record Fields(Map<String, Given> fields, int line) implements Given {
        public Fields {
            fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        }
    }
}
