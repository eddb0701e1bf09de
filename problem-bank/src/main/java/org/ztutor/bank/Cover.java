package org.ztutor.bank;

import org.jspecify.annotations.Nullable;
import org.ztutor.engine.figure.Image;

/**
 * What is the same on every paper of an exam. A text that the exam file leaves out is empty.
 *
 * @param letter whether the paper is US Letter, not A4
 * @param transformTable whether a table of z-transforms is attached
 * @param language a language tag, such as en
 * @param logo an image for the heading
 */
public record Cover(
        String title,
        String institution,
        String course,
        String date,
        String duration,
        String instructions,
        boolean letter,
        boolean transformTable,
        String language,
        @Nullable Image logo) {
    /** In English, with no logo. */
    public Cover(
            String title,
            String institution,
            String course,
            String date,
            String duration,
            String instructions,
            boolean letter,
            boolean transformTable) {
        this(title, institution, course, date, duration, instructions, letter, transformTable, "en", null);
    }
}
