package org.ztutor.generator;

import java.util.List;

/**
 * Lists in messages.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class Phrases {
    private static final int MOST_NAMED = 10;

    private Phrases() {}

    public static String some(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }
}
