package org.ztutor.app.internal.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.bank.Cover;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.figure.Image;
import org.ztutor.generator.Exam;
import org.ztutor.generator.ProblemText;
import org.ztutor.generator.Question;
import org.ztutor.generator.Recipe;
import org.ztutor.generator.Restated;

/**
 * The form that gives an issued exam again, made from its manifest alone.
 *
 * @param roster the text of a CSV file, or empty for unnamed variants
 */
record Reopened(
        Map<String, String> cover,
        String roster,
        List<ExamForm.Row> questions,
        Map<String, String> images,
        int papers) {
    /** A recorded selector that the form's menus can state: one kind, and at most one difficulty. */
    private static final Pattern BY_KIND = Pattern.compile("\\[\\[], \\[([\\w-]+)], \\[], \\[(\\d?)]]");

    static Reopened of(Exam exam) {
        Images images = new Images(new LinkedHashMap<>());
        Map<String, String> cover = cover(exam, images);
        boolean unnamed = exam.papers().get(0).student().name().isEmpty();
        cover.put("variants", unnamed ? String.valueOf(exam.papers().size()) : "");
        String notation = exam.recipes().stream()
                .flatMap(recipe -> Optional.ofNullable(recipe.overrides().get(Typed.NOTATION)).stream())
                .findFirst()
                .orElse("");
        cover.put(Typed.NOTATION, notation.replaceAll("^\\{|}$", ""));
        List<ExamForm.Row> rows = IntStream.range(0, exam.answerSpaces().size())
                .mapToObj(position -> row(exam, position, notation, images))
                .toList();
        String roster = exam.papers().stream()
                .map(paper ->
                        cell(paper.student().id()) + "," + cell(paper.student().name()) + "\n")
                .collect(Collectors.joining("", "id,name\n", ""));
        return new Reopened(
                cover,
                unnamed ? "" : roster,
                rows,
                images.base64ByName(),
                exam.papers().size());
    }

    private static Map<String, String> cover(Exam exam, Images images) {
        Cover cover = exam.cover();
        Map<String, String> fields = new LinkedHashMap<>(Map.of(
                "title",
                cover.title(),
                "institution",
                cover.institution(),
                "course",
                cover.course(),
                "date",
                cover.date(),
                "duration",
                cover.duration(),
                "instructions",
                cover.instructions(),
                "paper",
                cover.letter() ? "letter" : "a4",
                "transform-table",
                cover.transformTable() ? "yes" : "",
                "language",
                cover.language(),
                "seed",
                String.valueOf(exam.seed())));
        fields.put("answer-space", exam.answerSpaces().get(0) + " mm");
        Image logo = cover.logo();
        if (logo != null) {
            fields.put("logo", images.add(logo));
            fields.put("logo-caption", logo.caption());
        }
        return fields;
    }

    private static ExamForm.Row row(Exam exam, int position, String notation, Images images) {
        Question question = exam.papers().get(0).questions().get(position);
        Problem dealt = question.problem();
        Optional<Recipe> recipe = exam.recipes().stream().skip(position).findFirst();
        Map<String, String> settings =
                new LinkedHashMap<>(recipe.map(Recipe::overrides).orElse(Map.of()));
        settings.remove(Typed.NOTATION);
        settings.put(
                "id", recipe.map(Recipe::id).orElse(dealt.id().equals(String.valueOf(position + 1)) ? "" : dealt.id()));
        if (!exam.answerSpaces().get(position).equals(exam.answerSpaces().get(0))) {
            settings.put("answer-space", exam.answerSpaces().get(position) + " mm");
        }
        String marks = dealt.marks() == null ? "" : dealt.marks().toPlainString();
        if (question.origin().isPresent()) {
            Matcher selector = BY_KIND.matcher(recipe.map(Recipe::selector).orElse(""));
            return selector.matches()
                    ? new ExamForm.Row(
                            selector.group(1), "", selector.group(2), marks, Map.of(), List.of(), "", settings)
                    : new ExamForm.Row(
                            "", question.origin().get().template(), "", marks, Map.of(), List.of(), "", settings);
        }
        Problem own = Restated.problem(exam, position);
        Map<String, Given> givens = new LinkedHashMap<>(own.givens());
        givens.entrySet()
                .removeIf(given -> given.getKey().equals(Typed.NOTATION)
                        && ProblemText.unquoted(given.getValue()).equals(notation));
        Typed typed =
                Typed.of(new Problem("", own.kind(), givens, own.text(), null, own.use(), own.parts(), 0), images);
        return new ExamForm.Row(typed.kind(), "", "", marks, typed.givens(), typed.parts(), typed.yaml(), settings);
    }

    private static String cell(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
