package org.ztutor.generator;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a roster says of who its students are, and nothing of their grades: enough to know a student by an email address,
 * and to hand grades back to the platform that the roster came from.
 *
 * <p>Public for the other modules only; any release may change it.
 *
 * @param platform empty for a spreadsheet of one's own
 * @param heads the roster's own headers of the columns that are kept
 * @param ids which of those columns identify a student
 * @param rows the cells under them, by the id of the student's paper
 */
public record Register(
        Optional<Platform> platform, List<String> heads, List<Integer> ids, Map<String, List<String>> rows) {
    /** That of unnamed variants, and of a manifest of release 0.1.0. */
    public static final Register NONE = new Register(Optional.empty(), List.of(), List.of(), Map.of());

    public Register {
        heads = List.copyOf(heads);
        ids = List.copyOf(ids);
        rows = Collections.unmodifiableMap(new TreeMap<>(rows));
    }

    /** Where a roster was exported from. */
    public enum Platform {
        CANVAS,
        MOODLE,
        BRIGHTSPACE,
        BLACKBOARD,
        GRADESCOPE
    }
}
