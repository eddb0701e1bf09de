package org.ztutor.engine;

import java.util.List;
import java.util.Map;

/**
 * A kind of problem.
 *
 * @param topic the part of the course it belongs to
 * @param keys the givens and options that it takes
 * @param choices for each option that is one of a few keywords, those keywords with the default first
 */
public record Kind(String name, String topic, List<String> keys, Map<String, List<String>> choices, Problem example) {
    public Kind {
        keys = List.copyOf(keys);
        choices = Map.copyOf(choices);
    }
}
