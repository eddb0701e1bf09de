package org.ztutor.output;

import java.util.stream.Stream;
import org.ztutor.engine.InputException;

/** The formats that an exam can be published in. */
public enum ExamFormat {
    PDF,
    HTML,
    TEX,
    /** A Moodle XML question bank. */
    MOODLE,
    /** A QTI 1.2 quiz, as Canvas imports it. */
    QTI;

    /** @throws InputException if no format has this name */
    public static ExamFormat named(String name) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("an exam has no format '" + name
                        + "'; the formats are pdf, html, tex, moodle and qti, with commas between several"));
    }
}
