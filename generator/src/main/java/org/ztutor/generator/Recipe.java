package org.ztutor.generator;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Selector;
import org.ztutor.bank.Template;
import org.ztutor.engine.Given;

/**
 * How a question of an exam was drawn, so that a corrected exam file can be told from another.
 *
 * @param id the question's own, or empty
 * @param selector which templates it asked for
 * @param stream the name of its random stream, which later students draw from too
 * @param values a digest of the template's parameters, under which the recorded seeds mean what they did
 * @param overrides what the exam file gave in place of the template's own, as typed
 */
public record Recipe(String id, String selector, String stream, String values, Map<String, String> overrides) {
    public Recipe {
        overrides = Collections.unmodifiableMap(new TreeMap<>(overrides));
    }

    static String selectorOf(ExamFile.Question question) {
        Selector selector = question.selector();
        return List.of(selector.templates(), selector.kinds(), selector.topics(), selector.difficulties())
                .toString();
    }

    static Map<String, String> overridesOf(ExamFile.Question question) {
        Map<String, String> typed = new TreeMap<>();
        question.overrides().forEach((key, value) -> typed.put(key, ProblemText.unquoted(value)));
        return typed;
    }

    static String valuesOf(Template template) {
        return Digest.of(Stream.concat(
                        template.parameters().stream()
                                .map(parameter -> parameter.name()
                                        + (parameter instanceof Template.Range range
                                                ? List.of(range.from(), range.to(), range.step())
                                                : ProblemText.unquoted(
                                                        new Given.Items(((Template.Choice) parameter).options(), 0)))),
                        template.derived().stream()
                                .map(derived -> derived.name() + "=" + ProblemText.unquoted(derived.formula())))
                .collect(Collectors.joining("\0")));
    }

    /** A stream is named after what its question says, never after its position, so that its neighbours may come and go. */
    static String nameOf(ExamFile.Question question) {
        return !question.id().isEmpty()
                ? "id " + question.id()
                : question.problem() == null
                        ? describe(question)
                        : "problem " + Digest.of(ProblemText.of(question.problem()));
    }

    static String describe(ExamFile.Question question) {
        return selectorOf(question) + " "
                + (question.marks() == null ? "" : question.marks().toPlainString());
    }
}
