package org.ztutor.output.internal.marking;

import org.ztutor.bank.Place;
import org.ztutor.output.Grades;

/** Something that was typed, with where it stands. */
record Cell(String text, Place place, String column) {
    private static final int LONGEST_HEADER = 12;

    Grades.Query query(String student, String cause, String remedy, boolean open) {
        // A form heads a column with its whole question.
        return new Grades.Query(
                student,
                place,
                column.length() > LONGEST_HEADER ? column.replaceFirst(":? .*", "") : column,
                cause,
                remedy,
                open);
    }
}
