package org.ztutor.engine;

import java.util.List;
import java.util.Map;

/**
 * A kind of problem.
 *
 * @param topic the part of the course it belongs to
 * @param keys the givens and options that it takes
 * @param choices for each option that is one of a few keywords, those keywords with the default first
 * @param inputs what a form or a listing says about each of the keys, in their order
 * @param answers the names of its answers, which {@code ask} may list
 */
public record Kind(
        String name,
        String topic,
        List<String> keys,
        Map<String, List<String>> choices,
        Problem example,
        String title,
        String topicTitle,
        List<Input> inputs,
        List<String> answers) {
    public Kind {
        keys = List.copyOf(keys);
        choices = Map.copyOf(choices);
        inputs = List.copyOf(inputs);
        answers = List.copyOf(answers);
    }

    /** A kind whose names serve as its titles and labels. */
    public Kind(String name, String topic, List<String> keys, Map<String, List<String>> choices, Problem example) {
        this(
                name,
                topic,
                keys,
                choices,
                example,
                name,
                topic,
                keys.stream()
                        .map(key -> new Input(key, key, "", Map.of(), true))
                        .toList(),
                List.of());
    }

    /**
     * A given or an option.
     *
     * @param label what it is, such as "sampling period"
     * @param type what to type, such as "positive number in s"
     * @param titles the title of each keyword, if it is one of the {@link Kind#choices}
     * @param usual whether most problems state it, so that a form shows it at once
     */
    public record Input(String key, String label, String type, Map<String, String> titles, boolean usual) {
        public Input {
            titles = Map.copyOf(titles);
        }
    }
}
