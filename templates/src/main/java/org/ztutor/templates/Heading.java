package org.ztutor.templates;

/**
 * What stands at the top of a document. A text that does not apply is empty.
 *
 * @param instructions text that may hold inline TeX between dollar signs
 * @param variant the code that ties a paper to its key
 * @param transformTable whether a table of z-transforms is attached to the problems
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
        boolean transformTable) {
    public static final Heading NONE = titled("");

    public static Heading titled(String title) {
        return new Heading(title, "", "", "", "", "", "", "", "", false);
    }
}
