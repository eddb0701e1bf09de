package org.ztutor.templates;

/** Source in a layout's own language, which the layout copies without escaping it. */
public record Markup(String source) {
    public static final Markup EMPTY = new Markup("");
}
