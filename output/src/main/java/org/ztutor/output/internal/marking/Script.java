package org.ztutor.output.internal.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.bank.Place;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Slot;
import org.ztutor.output.Grades;

/** All that the two sheets hold for one student. */
final class Script {
    private final Exam.Paper paper;
    private final Map<String, List<Cell>> marks = new HashMap<>();
    private final Map<String, Map<String, List<Cell>>> answers = new HashMap<>();
    private final List<Grades.Query> doubts = new ArrayList<>();
    private Place row;

    /** @param sheet where the student's marks belong */
    Script(Exam.Paper paper, Place sheet) {
        this.paper = paper;
        row = sheet;
    }

    Exam.Paper paper() {
        return paper;
    }

    String id() {
        return paper.student().id();
    }

    /** The student's row in the sheet of marks. */
    Place row() {
        return row;
    }

    /** What keeps a whole row from being used. */
    List<Grades.Query> doubts() {
        return doubts;
    }

    /** One cell for each row that has a mark here. */
    List<Cell> marksOf(Slot slot) {
        return marks.getOrDefault(slot.name(), List.of());
    }

    /** One cell, filled or not, for each submission, by the name that its header gives to the answer. */
    Map<String, List<Cell>> answersOf(Slot slot) {
        return answers.getOrDefault(slot.name(), Map.of());
    }

    boolean hasAnswers() {
        return !answers.isEmpty();
    }

    boolean isAbsent() {
        return marks.isEmpty() && answers.isEmpty() && doubts.isEmpty();
    }

    void addMarks(Place place, Map<String, Cell> typed) {
        row = place;
        typed.forEach((slot, cell) ->
                marks.computeIfAbsent(slot, none -> new ArrayList<>()).add(cell));
    }

    void addAnswer(AnswerSheet.Column column, Cell cell) {
        answers.computeIfAbsent(column.slot(), none -> new LinkedHashMap<>())
                .computeIfAbsent(column.answer(), none -> new ArrayList<>())
                .add(cell);
    }
}
