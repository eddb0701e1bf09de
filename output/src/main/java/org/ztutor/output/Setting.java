package org.ztutor.output;

/** What a manifest remembers of how its documents were written. */
public enum Setting {
    DIGITS,
    DETAIL,
    TEMPLATES,
    FONT,
    /** The formats, which are written as well as those asked for. Only a manifest that is published again recalls them. */
    FORMAT
}
