package org.ztutor.bank;

import java.util.List;

/** Which templates are wanted. An empty list allows any. */
public record Selector(List<String> templates, List<String> kinds, List<String> topics, List<Integer> difficulties) {
    public static final Selector ALL = new Selector(List.of(), List.of(), List.of(), List.of());

    public Selector {
        templates = List.copyOf(templates);
        kinds = List.copyOf(kinds);
        topics = List.copyOf(topics);
        difficulties = List.copyOf(difficulties);
    }

    public static Selector template(String id) {
        return new Selector(List.of(id), List.of(), List.of(), List.of());
    }
}
