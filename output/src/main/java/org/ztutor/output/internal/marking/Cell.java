package org.ztutor.output.internal.marking;

import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.bank.Place;
import org.ztutor.output.Grades;

/** Something that was typed, with where it stands. */
record Cell(String text, Place place, String column) {
    private static final int LONGEST_HEADER = 12;

    /** Such as "2 and 5", for a message. */
    static String linesOf(List<Cell> cells) {
        return cells.stream().map(cell -> String.valueOf(cell.place().line())).collect(Collectors.joining(" and "));
    }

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
