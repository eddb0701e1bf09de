package org.ztutor.bank;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.bank.ExamFile.Audience;
import org.ztutor.bank.ExamFile.Columns;
import org.ztutor.bank.ExamFile.Order;
import org.ztutor.bank.ExamFile.Question;
import org.ztutor.bank.ExamFile.Roster;
import org.ztutor.bank.ExamFile.Variants;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/** Reads the YAML of an exam. */
final class ExamReader {
    private static final int MOST_QUESTIONS = 50;
    private static final int USUAL_SPACE = 80;
    private static final List<String> KEYS = List.of(
            "version",
            "title",
            "institution",
            "course",
            "date",
            "duration",
            "instructions",
            "seed",
            "roster",
            "encoding",
            "columns",
            "order",
            "variants",
            "paper",
            "answer-space",
            "transform-table",
            "language",
            "logo",
            "notation",
            "bank",
            "avoid",
            "follow-through",
            "questions");
    private static final List<String> QUESTION_KEYS = List.of(
            "id",
            "template",
            "kind",
            "topic",
            "difficulty",
            "problem",
            "marks",
            "answer-space",
            "text",
            "ask",
            "show",
            "scheme");
    private static final List<String> OVERRIDES = List.of("text", "ask", "show", "scheme");
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,4}(?:[.,]\\d+)?) *(cm|mm|in|)");

    private ExamReader() {}

    static ExamFile of(TextFile file) {
        try {
            List<YamlNode> documents = YamlSyntax.documents(file.text(), 0);
            if (documents.size() != 1) {
                throw new InputException(
                        documents.isEmpty()
                                ? "the file is empty; an exam needs a title, a seed, a roster or variants, and questions"
                                : "the file holds several YAML documents; keep one exam in a file");
            }
            return read(
                    file,
                    new YamlMapping(documents.get(0).given(), "an exam", KEYS)
                            .versioned()
                            .closed());
        } catch (InputException refusal) {
            throw new Place(file.name(), 0).locate(refusal);
        }
    }

    private static ExamFile read(TextFile file, YamlMapping exam) {
        String instructions = String.join("\n", exam.texts("instructions"));
        Cover cover = new Cover(
                exam.text("title").orElse("Exam"),
                exam.text("institution").orElse(""),
                exam.text("course").orElse(""),
                exam.text("date").orElse(""),
                exam.text("duration").orElse(""),
                instructions,
                exam.choice("paper", List.of("a4", "letter")).orElse("a4").equals("letter"),
                exam.flag("transform-table"),
                language(exam),
                exam.get("logo").map(logo -> ImageFile.read(logo, "logo", file)).orElse(null));
        Given listed = exam.require("questions");
        if (exam.list("questions").isEmpty()
                || exam.list("questions").size() > MOST_QUESTIONS
                || listed instanceof Given.Text) {
            throw YamlMapping.fault(
                    listed,
                    "questions must be a list of 1 to " + MOST_QUESTIONS
                            + " items, such as - {kind: inverse-z, marks: 10}");
        }
        List<Question> questions = new ArrayList<>();
        for (Given item : exam.list("questions")) {
            Question question = question(item, exam, file);
            if (!question.id().isEmpty()
                    && questions.stream().anyMatch(earlier -> earlier.id().equals(question.id()))) {
                throw YamlMapping.fault(
                        item, "an earlier question also has the id " + question.id() + "; give each its own");
            }
            questions.add(question);
        }
        return new ExamFile(
                file.name(),
                cover,
                exam.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(0L),
                audience(exam),
                exam.texts("bank"),
                questions,
                exam.placedTexts("avoid"),
                exam.share("follow-through").orElse(BigDecimal.ONE));
    }

    private static String language(YamlMapping exam) {
        String typed = exam.text("language").orElse("en");
        if (!typed.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8}){0,4}")) {
            throw YamlMapping.fault(
                    exam.require("language"),
                    "language must be a language tag, such as en, de, pt-BR or ar, not '" + typed + "'");
        }
        return Locale.forLanguageTag(typed.replace('_', '-')).toLanguageTag();
    }

    private static Audience audience(YamlMapping exam) {
        Optional<String> roster = exam.text("roster");
        Optional<Long> variants = exam.whole("variants", 1, ExamFile.MOST_PAPERS);
        if (roster.isPresent() == variants.isPresent()) {
            throw new InputException(
                    "an exam needs either roster: FILE or variants: N" + (roster.isPresent() ? ", not both" : ""),
                    "",
                    exam.get("variants").map(Given::line).orElse(exam.line()),
                    0);
        }
        if (variants.isPresent()) {
            exam.get("columns").ifPresent(columns -> {
                throw YamlMapping.fault(
                        columns, "columns are those of a roster; name one with roster: FILE, or leave them out");
            });
            exam.get("order").ifPresent(order -> {
                throw YamlMapping.fault(
                        order, "order is that of a roster's students; name one with roster: FILE, or leave it out");
            });
            return new Variants(variants.get().intValue());
        }
        Columns columns = exam.get("columns")
                .map(given -> new YamlMapping(given, "columns", List.of("id", "name")).closed())
                .map(named -> new Columns(named.texts("id"), named.texts("name")))
                .orElse(Columns.GUESSED);
        Order order = Order.valueOf(exam.choice("order", List.of("id", "roster", "name"))
                .orElse("id")
                .toUpperCase(Locale.ROOT));
        try {
            return new Roster(
                    roster.orElseThrow(),
                    exam.text("encoding").map(Charset::forName).orElse(null),
                    exam.require("roster").line(),
                    columns,
                    order);
        } catch (IllegalArgumentException unknown) {
            throw YamlMapping.fault(
                    exam.require("encoding"),
                    "there is no such encoding; the usual ones are windows-1250 to windows-1258, GBK and Shift_JIS");
        }
    }

    private static Question question(Given given, YamlMapping exam, TextFile file) {
        YamlMapping question = new YamlMapping(given, "a question", QUESTION_KEYS);
        if (question.get("kind").isPresent()
                && question.others().keySet().stream()
                        .anyMatch(key -> Spelling.suggest(key, QUESTION_KEYS).isEmpty())) {
            throw YamlMapping.fault(
                    given,
                    "a question takes no '"
                            + String.join("', '", question.others().keySet())
                            + "'; for the same numbers on every paper, write {problem: {kind: ..., X: ...}, marks: 5}");
        }
        question.closed();
        Selector selector = new Selector(
                names(question, "template"),
                names(question, "kind"),
                names(question, "topic"),
                question.whole("difficulty", 1, 3).map(Long::intValue).stream().toList());
        Given notation = exam.get(Problems.NOTATION).orElse(null);
        Optional<Problem> problem = question.get("problem").map(stated -> Problems.read(stated, file, notation));
        if (problem.isPresent() != selector.equals(Selector.ALL)) {
            throw YamlMapping.fault(
                    given,
                    "a question needs either a problem, or a template, kind or topic to draw from"
                            + (problem.isPresent() ? ", not both" : ""));
        }
        Map<String, Given> overrides = overrides(question, problem.isPresent());
        if (notation != null && problem.isEmpty()) {
            overrides.put(
                    Problems.NOTATION,
                    new Given.Fields(YamlMapping.fieldsOf(notation, Problems.NOTATION), notation.line()));
        }
        return new Question(
                question.text("id").orElse(""),
                selector,
                problem.orElse(null),
                question.marks().orElse(null),
                space(question).orElse(space(exam).orElse(USUAL_SPACE)),
                given.line(),
                overrides);
    }

    private static Map<String, Given> overrides(YamlMapping question, boolean stated) {
        Map<String, Given> overrides = new LinkedHashMap<>();
        for (String key : OVERRIDES) {
            question.get(key).ifPresent(value -> {
                if (stated) {
                    throw YamlMapping.fault(
                            value,
                            key + " here rewords a template; for a problem of your own, put it inside the problem");
                }
                overrides.put(key, key.equals("text") ? YamlMapping.placedText(value, key) : value);
            });
        }
        return overrides;
    }

    private static List<String> names(YamlMapping question, String key) {
        return question.texts(key).stream().map(Spelling::normal).toList();
    }

    private static Optional<Integer> space(YamlMapping section) {
        return section.text("answer-space").map(text -> {
            Matcher length = LENGTH.matcher(text.toLowerCase(Locale.ROOT).replace("none", "0"));
            double millimetres = !length.matches()
                    ? Double.MAX_VALUE
                    : Double.parseDouble(length.group(1).replace(',', '.'))
                            * (length.group(2).equals("mm")
                                    ? 1
                                    : length.group(2).equals("in") ? 25.4 : 10);
            if (millimetres > 1000) {
                throw YamlMapping.fault(
                        section.require("answer-space"),
                        "answer-space must be a length up to 100 cm, such as 8 cm, 3 in or none, not '" + text + "'");
            }
            return (int) Math.round(millimetres);
        });
    }
}
