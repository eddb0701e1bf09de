package org.ztutor.generator;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;

/**
 * Someone who gets a paper.
 *
 * @param name empty on a variant that is not made out to anybody
 */
public record Student(String id, String name) {
    /** Shorter ids first, so that 9 comes before 10 and Z before AA. */
    static final Comparator<Student> BY_ID = Comparator.<Student>comparingInt(student ->
                    student.id().matches("\\d+|[A-Z]{1,3}") ? student.id().length() : Integer.MAX_VALUE)
            .thenComparing(Student::id);

    private static final int LONGEST_FILE_NAME = 60;

    /** A student from a plain list, whose id is made from the name so that the order of the list does not matter. */
    static Student named(String name) {
        return new Student(safe(name.replaceAll("[ ,]+", "-")), name);
    }

    /** The variant at this position, from 0: A to Z, then AA. */
    static Student variant(int position) {
        StringBuilder letters = new StringBuilder();
        for (int rest = position; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return new Student(letters.toString(), "");
    }

    /** Ids that differ in letter case alone are one student's. */
    String key() {
        return id.toLowerCase(Locale.ROOT);
    }

    /** Whether the id came from a roster, and so is worth printing. */
    public boolean hasOwnId() {
        return !name.isEmpty() && !equals(named(name));
    }

    /** The id as a file name that every system accepts. Ids that must be altered get a suffix that keeps them apart. */
    public String fileName() {
        return safe(id);
    }

    private static String safe(String id) {
        String plain = Normalizer.normalize(id, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w@.-]+|\\.{2,}", "-")
                .replaceAll("^[-.]+|[-.]+$", "");
        if (plain.equals(id)
                && !id.isEmpty()
                && id.length() <= LONGEST_FILE_NAME
                && !id.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?")) {
            return id;
        }
        String start = plain.isEmpty()
                ? "student"
                : plain.substring(0, Math.min(plain.length(), LONGEST_FILE_NAME - 10))
                        .replace('.', '-');
        return start + "-" + Digest.of(id).substring(0, 8);
    }
}
