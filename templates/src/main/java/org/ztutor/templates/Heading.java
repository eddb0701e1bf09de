package org.ztutor.templates;

import org.jspecify.annotations.Nullable;
import org.ztutor.engine.figure.Image;

/**
 * What stands at the top of a document. A text that does not apply is empty.
 *
 * @param instructions text that may hold inline TeX between dollar signs
 * @param variant the code that ties a paper to its key
 * @param transformTable whether a table of z-transforms is attached to the problems
 * @param language a language tag, such as en
 * @param logo an image for the heading
 */
public record Heading(
        String title,
        String institution,
        String course,
        String date,
        String duration,
        String instructions,
        String studentName,
        String studentId,
        String variant,
        boolean transformTable,
        String language,
        @Nullable Image logo) {
    public static final Heading NONE = titled("");

    /** In English, with no logo. */
    public Heading(
            String title,
            String institution,
            String course,
            String date,
            String duration,
            String instructions,
            String studentName,
            String studentId,
            String variant,
            boolean transformTable) {
        this(
                title,
                institution,
                course,
                date,
                duration,
                instructions,
                studentName,
                studentId,
                variant,
                transformTable,
                "en",
                null);
    }

    public static Heading titled(String title) {
        return new Heading(title, "", "", "", "", "", "", "", "", false);
    }
}
