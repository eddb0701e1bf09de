package org.ztutor.output.internal.html;

import org.ztutor.output.internal.ink.Direction;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Templates;

/**
 * The language of a document.
 *
 * @param tag such as en
 */
public record Language(String tag) {
    /** A heading is in English unless it says otherwise, so a translated wording may then name its own language. */
    public static Language of(Heading heading, Templates templates) {
        return new Language(
                heading.language().isEmpty() || heading.language().equals("en")
                        ? templates.word("page-language")
                        : heading.language());
    }

    /** ltr or rtl. */
    public String direction() {
        return Direction.ofLanguage(tag).attribute();
    }
}
