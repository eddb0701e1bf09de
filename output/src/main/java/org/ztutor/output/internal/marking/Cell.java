package org.ztutor.output.internal.marking;

import org.ztutor.bank.Place;
import org.ztutor.output.Grades;

/** Something that was typed, with where it stands. */
record Cell(String text, Place place, String column) {
    Grades.Query query(String student, String cause, String remedy, boolean open) {
        return new Grades.Query(student, place, column, cause, remedy, open);
    }
}
