package org.ztutor.output.internal.publish;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.bank.Cover;
import org.ztutor.bank.Place;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Phrases;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Question;
import org.ztutor.generator.Student;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.output.internal.image.UserImage;

/** Refuses, before the long work, what cannot be set. */
record Preflight(Exam exam, List<Format> pageFormats, Renderer renderer, Progress progress) {
    /** All the names at fault are told at once. */
    void check(Place source) {
        Cover cover = exam.cover();
        for (Format format : pageFormats) {
            String what = "the heading";
            try {
                Stream.of(cover.title(), cover.institution(), cover.course(), cover.date(), cover.duration())
                        .forEach(text -> renderer.checkName(text, format));
                what = "the logo";
                if (cover.logo() != null) {
                    renderer.checkImage(cover.logo(), format);
                }
                what = "the instructions";
                renderer.checkText(cover.instructions(), format);
                for (Question question : exam.papers().get(0).questions()) {
                    what = "question " + question.problem().id();
                    renderer.checkProblem(question.problem(), format);
                }
            } catch (InputException fault) {
                throw source.fault(what + ": " + fault.getMessage());
            }
            checkNames(format);
        }
        Optional.ofNullable(cover.logo())
                .flatMap(logo -> UserImage.of(logo).omission())
                .ifPresent(progress::warn);
        pageFormats.stream()
                .flatMap(format -> exam.papers().stream()
                        .flatMap(paper -> renderer.nameWarning(paper.student().name(), format).stream()))
                .distinct()
                .forEach(progress::warn);
    }

    private void checkNames(Format format) {
        List<String> students = new ArrayList<>();
        String cause = "";
        for (Exam.Paper paper : exam.papers()) {
            Student student = paper.student();
            try {
                renderer.checkName(student.name(), format);
                renderer.checkName(student.id(), format);
            } catch (InputException fault) {
                students.add(PaperPress.label(student));
                cause = students.size() == 1 ? String.valueOf(fault.getMessage()) : cause;
            }
        }
        if (!students.isEmpty()) {
            throw new InputException("cannot print the " + (students.size() == 1 ? "name " : "names ")
                    + Phrases.some(students) + ": " + cause);
        }
    }
}
