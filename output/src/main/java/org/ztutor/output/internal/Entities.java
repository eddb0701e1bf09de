package org.ztutor.output.internal;

/** Escapes the characters that mean something in XML and HTML. */
public final class Entities {
    private Entities() {}

    /** For the content of an element. */
    public static String text(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** For a value between double quotes. */
    public static String attribute(String text) {
        return text(text).replace("\"", "&quot;");
    }
}
