package org.ztutor.output.internal.publish;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.Solution;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Slot;
import org.ztutor.output.internal.Csv;
import org.ztutor.templates.Item;
import org.ztutor.templates.Templates;

/** The final answers as CSV: a row for each student, and a column for each question or part. */
record AnswerTable(Templates templates, int digits) {
    static final String NAME = "answers.csv";

    /** It starts with the mark by which Excel knows UTF-8. */
    static String header(Exam.Paper any) {
        List<String> cells = new ArrayList<>(List.of("id", "name", "variant", "key"));
        for (Slot slot : Slot.of(any)) {
            String id = any.questions().get(slot.question()).problem().id();
            cells.add((id.matches("\\d.*") ? "Q" : "") + id + (slot.label().isEmpty() ? "" : "(" + slot.label() + ")"));
        }
        return Csv.UTF8_MARK + Csv.line(cells);
    }

    /** The key's path keeps the leading zeros that a spreadsheet hides in the id. */
    String row(Exam.Paper paper, List<Item.Solved> items) {
        List<String> cells = new ArrayList<>(List.of(
                paper.student().id(),
                paper.student().name(),
                paper.code(),
                "keys/" + paper.student().fileName()));
        for (Item.Solved item : items) {
            item.solution().leaves().forEach(part -> cells.add(answers(part)));
        }
        return Csv.line(cells);
    }

    /** Each answer keeps its label, so that no spreadsheet takes 1/3 for a date. */
    private String answers(Solution solution) {
        Printer printer = templates
                .wording(solution.notation().asking(digits))
                .textPrinter()
                .terse();
        return solution.answers().stream()
                .filter(Answer::asked)
                .flatMap(answer -> texts(answer, printer))
                .collect(Collectors.joining(" | "));
    }

    /** A right option has the letter that it has on this paper. A model answer is for a person to mark by, and is left out. */
    private static Stream<String> texts(Answer answer, Printer printer) {
        if (answer.value() instanceof Value.Words words) {
            return words.passages().stream()
                    .filter(passage -> !passage.letter().isEmpty())
                    .map(option -> option.letter() + ": " + option.text().replaceAll("\\s+", " "));
        }
        return Stream.of(Answers.lines(answer).stream()
                .map(line -> printer.print(line) + (line.note() == null ? "" : " " + printer.print(line.note())))
                .collect(Collectors.joining(" ")));
    }
}
