package org.ztutor.templates;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.LineJudgement;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.print.Greek;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;
import org.ztutor.templates.internal.Catalogue;
import org.ztutor.templates.internal.ProseReader;
import org.ztutor.templates.internal.WordingField;

/**
 * Puts steps into words. A fault in the shipped wording is an {@link IllegalStateException}, and one in a user's is an
 * {@link org.ztutor.engine.InputException} that names the file and line.
 */
public final class Wording {
    private static final String JUDGEMENT = "judgement";
    private static final String LINE = "judged-line";
    private static final Pattern GREEK = Pattern.compile("^\\p{IsGreek}(?= \\()");

    private final Catalogue catalogue;
    private final Printer latex;
    private final Printer text;
    private final Notation notation;

    Wording(Catalogue catalogue, Notation notation) {
        this.catalogue = catalogue;
        this.notation = notation;
        latex = Printer.latex(notation, this::label);
        text = Printer.text(notation, this::label);
    }

    /** A Greek letter before a bracketed unit, as on a frequency axis, is a symbol. */
    private String label(String key) {
        String word = catalogue.word(key);
        return notation.symbols().isEmpty()
                ? word
                : GREEK.matcher(word).replaceAll(letter -> text.print(Exprs.symbol(Greek.name(letter.group()))));
    }

    public Printer latexPrinter() {
        return latex;
    }

    public Printer textPrinter() {
        return text;
    }

    /** An expression as running text. */
    public Prose inline(Expr expr) {
        return new Prose(List.of(new Prose.Maths(latex.inline().print(expr), text.print(expr), "")), "");
    }

    public Prose title(Step step) {
        return cards().title(step).orElseGet(() -> say("rule " + step.rule(), "title", step.facts()));
    }

    public Prose hint(Step step) {
        return say("rule " + step.rule(), "hint", step.facts());
    }

    /** The theory cards. That of a step is its second hint. */
    public Cards cards() {
        return new Cards(catalogue, this::reader);
    }

    /** The explanation that follows the title. */
    public Prose text(Step step) {
        return cards().text(step).orElseGet(() -> say("rule " + step.rule(), "text", step.facts()));
    }

    /** What a marker looks for in a step that has no value to compare, such as a sketch; often empty. */
    public Prose lookFor(Step step) {
        return say("rule " + step.rule(), "look-for", step.facts());
    }

    /** A fixed word, as {@link Templates#word} gives it. */
    public String word(String key) {
        return catalogue.word(key);
    }

    /** The words between the substeps and the conclusion. */
    public Prose after(Step step) {
        return step.rule().equals(JUDGEMENT) || step.rule().equals(LINE)
                ? feedback(step.facts())
                : say("rule " + step.rule(), "after", step.facts());
    }

    /** Why an answer got its verdict, and at which step to look. */
    public Prose feedback(Judgement judgement) {
        return after(step(judgement));
    }

    /** Why a line of working got its verdict, and for the first wrong one a hint. */
    public Prose feedback(LineJudgement line) {
        return after(step(line));
    }

    /** A judged line in the shape of a step. */
    public Step step(LineJudgement line) {
        Step.Builder step =
                Step.of(LINE).show(line.reading().size() > 1 ? List.of(new Block.Row(line.reading())) : line.reading());
        line.facts().forEach(step::fact);
        LineJudgement.Hint place = line.hint();
        if (place != null) {
            step.fact("hint", hint(place.step()).text());
        }
        return step.fact("finding", line.finding())
                .fact("verdict", line.verdict().word())
                .fact("typed", line.typed().replaceAll("\\p{C}", " ").strip())
                .build();
    }

    /** A judgement in the shape of a step: the verdict is its title, the reading its blocks, and the feedback follows. */
    public Step step(Judgement judgement) {
        Step.Builder step = Step.of(JUDGEMENT).show(judgement.reading());
        judgement.facts().forEach(step::fact);
        Judgement.Place place = judgement.place();
        if (place != null) {
            step.fact("stepNumber", place.number())
                    .fact("stepTitle", title(place.step()).text());
        }
        return step.fact("finding", judgement.finding())
                .fact("name", judgement.name())
                .fact("label", judgement.label())
                .fact("named", !judgement.label().equals(Exprs.BLANK))
                .fact(
                        "verdict",
                        judgement.follows() ? "follows" : judgement.verdict().word())
                .fact("read", !judgement.reading().isEmpty())
                .build();
    }

    private Prose feedback(Map<String, Fact> facts) {
        Prose reason = say(
                "feedback " + (facts.get("finding") instanceof Fact.Keyword name ? name.value() : ""), "text", facts);
        if (facts.containsKey("hint")) {
            return reason.then(say("feedback line-hint", "text", facts));
        }
        Prose placed = facts.containsKey("stepNumber") ? reason.then(say("feedback place", "text", facts)) : reason;
        return facts.get("also") instanceof Fact.Keyword other
                ? placed.then(say("feedback also", "text", facts)).then(say("feedback " + other.value(), "text", facts))
                : placed;
    }

    public Prose caption(Step step, Block.Picture picture) {
        return picture.figure() instanceof Image own
                ? Prose.typed(own.caption())
                : say("figure " + picture.caption(), "text", step.facts());
    }

    /** The words before the givens: the problem's own, if it has any. */
    public Prose statement(Solution solution) {
        String own = solution.problem().text();
        if (own != null) {
            return Prose.typed(own);
        }
        Prose asked = ofStatement(solution, "text");
        Map<String, Fact> facts = solution.statement().facts();
        if (!(facts.get("uses") instanceof Fact.Keyword uses) || uses.value().isEmpty()) {
            return asked;
        }
        return asked.then(say("statement uses-part", "text", facts));
    }

    /** The words after the givens. */
    public Prose afterGivens(Solution solution) {
        return solution.problem().text() == null || !solution.options().isEmpty()
                ? ofStatement(solution, "after")
                : Prose.EMPTY;
    }

    /** The rows of the table of transforms, the first being its head. */
    public List<List<Prose>> transformTable() {
        return catalogue.field("table transforms", "text").stream()
                .flatMap(field ->
                        field.source().lines().filter(row -> !row.isBlank()).map(row -> row(field, row)))
                .toList();
    }

    private List<Prose> row(WordingField field, String row) {
        ProseReader reader = reader();
        return Stream.of(row.split(" \\| ", -1))
                .map(cell -> field.read(cell, reader))
                .toList();
    }

    private Prose ofStatement(Solution solution, String field) {
        Step statement = solution.statement();
        Map<String, Fact> facts = new HashMap<>(statement.facts());
        cards().subject(statement).ifPresent(subject -> facts.put("subject", new Fact.Keyword(subject)));
        facts.putIfAbsent("shared", new Fact.Flag(false));
        facts.putIfAbsent("hasGivens", new Fact.Flag(!statement.shown().isEmpty()));
        return say("statement " + statement.rule(), field, facts);
    }

    private Prose say(String section, String name, Map<String, Fact> facts) {
        return catalogue
                .field(section, name)
                .map(field -> field.say(facts, reader(), catalogue::word))
                .orElse(Prose.EMPTY);
    }

    private ProseReader reader() {
        return new ProseReader(latex, text, notation);
    }
}
