package org.ztutor.output.internal.marking;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Slot;
import org.ztutor.generator.Table;
import org.ztutor.output.internal.Csv;
import org.ztutor.output.internal.publish.Staging;

/** Reads and changes one student's marks, always in the sheet as it is on disk at that moment. */
public final class MarkBook {
    private final Exam exam;
    private final Roll roll;
    private final SheetFiles files;
    private final MarkSheet sheet;

    public MarkBook(Path folder, Exam exam) {
        this.exam = exam;
        roll = new Roll(exam);
        files = new SheetFiles(folder);
        sheet = files.read(exam, roll, warning -> {});
    }

    public Roll roll() {
        return roll;
    }

    /** What is typed for each student who has anything, by id and then by slot. */
    public Map<String, Map<String, String>> typed() {
        Map<String, Map<String, String>> typed = new LinkedHashMap<>();
        for (Table.Row row : sheet.table().rows()) {
            sheet.claim(row).paper().ifPresent(paper -> sheet.marksIn(row)
                    .forEach((slot, cell) -> typed.computeIfAbsent(
                                    paper.student().id(), none -> new LinkedHashMap<>())
                            .put(slot, cell.text())));
        }
        return typed;
    }

    public void enter(Exam.Paper paper, Map<String, String> typed, Staging staging, Progress progress) {
        Map<String, String> marks = new LinkedHashMap<>();
        typed.forEach((name, mark) -> {
            Slot slot = Slot.of(paper).stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new InputException("the paper has no question " + name, name, 0, 0));
            try {
                marks.put(name, mark.isBlank() ? "" : Csv.number(TypedMark.read(mark, slot)));
            } catch (InputException noMark) {
                throw new InputException("question " + name + ": " + noMark.getMessage(), name, 0, 0);
            }
        });
        Exam.Paper known = roll.find(paper.student().id()).stream().findFirst().orElse(paper);
        if (!known.code().equals(paper.code())
                || (roll.isUnnamed()
                        ? paper.student().id().isBlank()
                        : !exam.papers().contains(known))) {
            throw new InputException("there is no paper " + paper.code() + " for '"
                    + paper.student().id() + "'"
                    + (known.equals(paper) ? "" : ", who has the variant " + known.code()));
        }
        String copies = files.replace(sheet.entering(exam, known, marks), false, staging);
        staging.commit(Map.of(), Set.of(MarkSheet.NAME), false, false, progress);
        if (!copies.isEmpty()) {
            progress.warn(
                    "the marks are now in " + MarkSheet.NAME + ", in UTF-8; the sheet as it was is kept as " + copies);
        }
    }
}
