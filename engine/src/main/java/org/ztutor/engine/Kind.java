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
 * @param required groups of keys, from each of which a problem needs one
 * @param outputs what a listing says about each of the answers, in their order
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
        List<String> answers,
        List<String> otherNames,
        List<List<String>> required,
        List<Output> outputs) {
    public Kind {
        keys = List.copyOf(keys);
        choices = Map.copyOf(choices);
        inputs = List.copyOf(inputs);
        answers = List.copyOf(answers);
        otherNames = List.copyOf(otherNames);
        required = required.stream().map(List::copyOf).toList();
        outputs = List.copyOf(outputs);
    }

    /** A kind that says no more of its answers than their names. */
    public Kind(
            String name,
            String topic,
            List<String> keys,
            Map<String, List<String>> choices,
            Problem example,
            String title,
            String topicTitle,
            List<Input> inputs,
            List<String> answers) {
        this(
                name,
                topic,
                keys,
                choices,
                example,
                title,
                topicTitle,
                inputs,
                answers,
                List.of(),
                List.of(),
                answers.stream()
                        .map(answer -> new Output(answer, answer, "", false))
                        .toList());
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
     * @param fallback what holds if it is left out, in a few words, or empty
     * @param ignored whether the kind only lets it pass, as part of a model
     */
    public record Input(
            String key,
            String label,
            String type,
            Map<String, String> titles,
            boolean usual,
            List<String> otherNames,
            String fallback,
            boolean ignored) {
        public Input {
            titles = Map.copyOf(titles);
            otherNames = List.copyOf(otherNames);
        }

        public Input(String key, String label, String type, Map<String, String> titles, boolean usual) {
            this(key, label, type, titles, usual, List.of(), "", false);
        }
    }

    /**
     * An answer.
     *
     * @param condition when it is given, such as "for an input"; empty if it always is
     * @param written whether it is free text, which a person marks
     *
     */
    public record Output(String name, String meaning, String condition, boolean written) {}
}
