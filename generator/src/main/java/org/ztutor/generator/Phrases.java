package org.ztutor.generator;

import java.util.List;

/** Lists in messages. */
final class Phrases {
    private static final int MOST_NAMED = 10;

    private Phrases() {}

    static String some(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }
}
