package org.ztutor.output.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Identity;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;
import org.ztutor.output.internal.tex.BlockTex;
import org.ztutor.templates.Document;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Report;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;
import org.ztutor.templates.Wording;

/** Writes problems as JSON. Programs get the whole record in every view but a paper and the bare answers. */
public final class JsonWriter {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final JsonGenerator json;
    private final Templates templates;
    private final Options options;
    private final View view;

    private JsonWriter(JsonGenerator json, Templates templates, Options options, View view) {
        this.json = json;
        this.templates = templates;
        this.options = options;
        this.view = view;
    }

    /** Writes the entries of a list. */
    private interface Body {
        void write(JsonWriter writer) throws IOException;
    }

    public static String write(Document document, Templates templates, Options options) {
        return write(templates, options, document.view(), writer -> {
            for (Item item : document.items()) {
                writer.item(item);
            }
        });
    }

    public static String write(Report report, Templates templates, Options options) {
        return write(templates, options, View.PAPER, writer -> {
            for (Report.Entry entry : report.entries()) {
                if (entry.item() instanceof Item.Solved solved) {
                    writer.checked(solved.solution(), entry, 0);
                } else {
                    writer.item(entry.item());
                }
            }
        });
    }

    private static String write(Templates templates, Options options, View view, Body problems) {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            DefaultIndenter lines = new DefaultIndenter("  ", "\n");
            json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(lines));

            json.writeStartObject();
            json.writeArrayFieldStart("problems");
            problems.write(new JsonWriter(json, templates, options, view));
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out + "\n";
    }

    /** One problem with its answers and no steps, on one line. */
    public static String summary(Item item, Templates templates, Options options) {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            new JsonWriter(json, templates, options, View.ANSWERS).item(item);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private void item(Item item) throws IOException {
        if (item instanceof Item.Solved solved) {
            Solution solution = solved.solution();
            problem(
                    view == View.PAPER ? onPaper(solution, solution.hidesGivens()) : solution,
                    view == View.PAPER ? null : solved.origin(),
                    solved.stepMarks());
        } else if (item instanceof Item.Failed failed) {
            json.writeStartObject();
            json.writeStringField("id", failed.id());
            json.writeObjectFieldStart("error");
            json.writeStringField("message", failed.message());
            json.writeNumberField("line", failed.line());
            json.writeEndObject();
            json.writeEndObject();
        }
    }

    private void problem(Solution solution, Item.@Nullable Origin origin, List<List<BigDecimal>> stepMarks)
            throws IOException {
        Wording wording = wording(solution);
        json.writeStartObject();
        json.writeStringField("id", solution.problem().id());
        if (solution.parts().isEmpty()) {
            json.writeStringField("kind", solution.kind());
        }
        json.writeFieldName("given");
        fields(solution.given());
        asked(solution.problem());
        if (origin != null) {
            json.writeStringField("template", origin.template());
            json.writeNumberField("difficulty", origin.difficulty());
            json.writeNumberField("seed", origin.seed());
        }
        if (view != View.ANSWERS) {
            json.writeObjectFieldStart("statement");
            json.writeStringField("text", wording.statement(solution).text());
            latex(solution.statement(), wording);
            json.writeStringField("after", wording.afterGivens(solution).text());
            if (!solution.options().isEmpty()) {
                strings(
                        "options",
                        solution.options().stream().map(Block.Passage::text).toList());
            }
            json.writeEndObject();
        }
        if (view != View.PAPER && view != View.ANSWERS) {
            warnings(solution);
        }
        if (!solution.parts().isEmpty()) {
            json.writeArrayFieldStart("parts");
            for (int i = 0; i < solution.parts().size(); i++) {
                problem(solution.parts().get(i), null, i < stepMarks.size() ? List.of(stepMarks.get(i)) : List.of());
            }
            json.writeEndArray();
        } else if (view != View.PAPER) {
            answers(solution, wording.cards().modelAnswer(solution));
            if (view != View.ANSWERS) {
                steps(
                        solution.steps(),
                        stepMarks.isEmpty() ? List.of() : stepMarks.get(0),
                        wording,
                        solution.notation());
            }
        }
        json.writeEndObject();
    }

    /** Without its givens where some are hidden, or where an answer is among them, as a model answer is. */
    private static Solution onPaper(Solution solution, boolean hides) {
        boolean secret = hides
                || !Engine.prose(solution.problem()).isEmpty()
                || solution.answers().stream().anyMatch(answer -> answer.value() instanceof Value.Words);
        return new Solution(
                solution.problem(),
                solution.kind(),
                secret ? Map.of() : solution.given(),
                solution.paperStatement(),
                List.of(),
                List.of(),
                solution.notation(),
                solution.parts().stream().map(part -> onPaper(part, hides)).toList());
    }

    /** @param part the place of this solution among the parts, or 0 for a whole */
    private void checked(Solution solution, Report.Entry entry, int part) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", solution.problem().id());
        warnings(solution);
        if (solution.parts().isEmpty()) {
            json.writeStringField("kind", solution.kind());
            Wording wording = wording(solution);
            JudgementJson.write(json, entry.judgements().get(part), wording);
            if (!entry.workingOf(part).isEmpty()) {
                JudgementJson.writeWorking(json, entry.workingOf(part), wording);
            }
        } else {
            json.writeArrayFieldStart("parts");
            for (int i = 0; i < solution.parts().size(); i++) {
                checked(solution.parts().get(i), entry, i);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void warnings(Solution solution) throws IOException {
        Wording wording = wording(solution);
        strings(
                "warnings",
                solution.warnings().stream()
                        .map(warning -> wording.text(warning).text())
                        .toList());
    }

    private Wording wording(Solution solution) {
        return templates.wording(solution.notation().asking(options.digits()));
    }

    private void asked(Problem problem) throws IOException {
        if (problem.text() != null) {
            json.writeStringField("text", problem.text());
        }
        if (problem.marks() != null) {
            marks(problem.marks());
        }
        if (!problem.use().isEmpty()) {
            strings("use", problem.use());
        }
    }

    private void marks(BigDecimal marks) throws IOException {
        json.writeFieldName("marks");
        json.writeNumber(marks.stripTrailingZeros().toPlainString());
    }

    private void answers(Solution solution, Optional<Prose> fromCard) throws IOException {
        json.writeObjectFieldStart("answers");
        for (Answer answer : solution.answers()) {
            json.writeFieldName(answer.name());
            if (answer.value() instanceof Value.Truth truth) {
                json.writeBoolean(truth.value());
            } else if (fromCard.isPresent()) {
                json.writeString(fromCard.get().text());
            } else {
                given(Answers.plain(answer.value(), solution.notation()));
            }
        }
        json.writeEndObject();
    }

    private void steps(List<Step> steps, List<BigDecimal> marks, Wording wording, Notation notation)
            throws IOException {
        json.writeArrayFieldStart("steps");
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            json.writeStartObject();
            json.writeStringField("rule", step.rule());
            json.writeStringField("title", wording.title(step).text());
            json.writeStringField("hint", wording.hint(step).text());
            json.writeStringField("theory", wording.cards().nameOf(step).orElse(""));
            json.writeStringField("text", wording.text(step).text());
            json.writeStringField("after", wording.after(step).text());
            if (i < marks.size()) {
                marks(marks.get(i));
            }
            latex(step, wording);
            json.writeArrayFieldStart("identities");
            for (Identity identity : Engine.identities(step)) {
                json.writeArray(
                        new String[] {
                            PlainSyntax.of(identity.left(), notation), PlainSyntax.of(identity.right(), notation)
                        },
                        0,
                        2);
            }
            json.writeEndArray();
            steps(options.detail() == Options.Detail.FULL ? step.substeps() : List.of(), List.of(), wording, notation);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void latex(Step step, Wording wording) throws IOException {
        BlockTex tex = new BlockTex(wording.latexPrinter());
        strings(
                "latex",
                step.shown().stream()
                        .flatMap(block -> block instanceof Block.Picture picture
                                ? List.of(tex.words(wording.caption(step, picture))).stream()
                                : block instanceof Block.Passage passage
                                        ? Stream.of(tex.words(Prose.typed(passage.lettered())))
                                        : tex.write(block).stream())
                        .toList());
    }

    private void strings(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    private void given(Given given) throws IOException {
        if (given instanceof Given.Text text) {
            json.writeString(text.text());
        } else if (given instanceof Given.Fields fields) {
            fields(fields.fields());
        } else if (given instanceof Given.Items items) {
            json.writeStartArray();
            for (Given item : items.items()) {
                given(item);
            }
            json.writeEndArray();
        }
    }

    private void fields(Map<String, Given> fields) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, Given> field : fields.entrySet()) {
            json.writeFieldName(field.getKey());
            given(field.getValue());
        }
        json.writeEndObject();
    }
}
