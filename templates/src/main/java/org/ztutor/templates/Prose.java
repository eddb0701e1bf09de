package org.ztutor.templates;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.templates.internal.ProseReader;

/**
 * Running text with inline mathematics.
 *
 * @param place the user's file and line that it comes from, for messages; empty if it comes from no such file
 */
public record Prose(List<Span> spans, String place) {
    static final Prose EMPTY = new Prose(List.of(), "");

    public Prose {
        spans = List.copyOf(spans);
    }

    /** A user's own text, with TeX between dollar signs. A dollar sign that opens no formula stays a dollar sign. */
    public static Prose typed(String text) {
        return new Prose(ProseReader.typed(text), "");
    }

    /** A run of words or one formula. */
    public sealed interface Span {
        /** The span as plain Unicode. */
        String text();
    }

    /** Words, in which a newline ends a line. */
    public record Words(String text) implements Span {}

    /**
     * An inline formula.
     *
     * @param written the part of the TeX that a person wrote, and that has not been checked
     */
    public record Maths(String tex, String text, String written) implements Span {}

    /** This text and then another, with a space between them. */
    public Prose then(Prose next) {
        List<Span> both = new ArrayList<>(spans);
        if (!spans.isEmpty() && !next.spans.isEmpty()) {
            both.add(new Words(" "));
        }
        both.addAll(next.spans);
        return new Prose(both, place);
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Span span : spans) {
            text.append(span.text());
        }
        return text.toString();
    }
}
