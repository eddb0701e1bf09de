package org.ztutor.output.internal.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;
import org.ztutor.templates.Wording;

/** Describes answers to answer.js, which judges what a student types by them. */
final class Blanks {
    /** The slips of one answer take at most so many characters of the page. */
    private static final int ROOM_FOR_SLIPS = 6000;

    private final Solution solution;
    private final Wording wording;
    private final Set<String> symbols = new TreeSet<>();
    private final Set<String> signals = new TreeSet<>();

    private Blanks(Solution solution, Wording wording) {
        this.solution = solution;
        this.wording = wording;
    }

    /** A written answer gets no box, since only a person can mark it. */
    static List<Page.Blank> of(Solution solution, Wording wording, Setter setter) {
        return solution.answers().stream()
                .filter(answer ->
                        answer.asked() && Judge.prompt(solution, answer).shape() != Prompt.Shape.WRITTEN)
                .map(answer -> new Blanks(solution, wording).blank(answer, Judge.prompt(solution, answer), setter))
                .toList();
    }

    private Page.Blank blank(Answer answer, Prompt prompt, Setter setter) {
        return new Page.Blank(
                setter.prose(wording.inline(prompt.label()), wording),
                shape(prompt.shape()),
                setter.isInteractive() ? expected(answer, prompt) : "");
    }

    private String expected(Answer answer, Prompt prompt) {
        ObjectNode expected = JsonNodeFactory.instance.objectNode();
        ObjectNode value = describe(answer.value());
        // One of many right values stands apart, where a script that compares values alone does not take it for the
        // key.
        expected.set(
                "value",
                Judge.isUnique(solution, answer) ? value : node("one-of-many").set("example", value));
        expected.put("shape", Spelling.normal(prompt.shape().name()));
        if (prompt.shape() != Prompt.Shape.OPTION) {
            addLeeway(expected, new Leeway(solution, answer), prompt);
            addSlips(expected.putArray("slips"), answer);
            addSetting(expected, prompt);
        }
        symbols.forEach(expected.putArray("symbols")::add);
        if (!signals.isEmpty()) {
            signals.forEach(expected.putArray("signals")::add);
        }
        Map<String, String> usual = usualNames(answer.value());
        if (!usual.isEmpty()) {
            usual.forEach(expected.putObject("usual")::put);
        }
        return expected.toString();
    }

    private void addLeeway(ObjectNode expected, Leeway leeway, Prompt prompt) {
        leeway.otherValues().forEach(other -> expected.withArray("also").add(describe(other)));
        leeway.form().ifPresent(form -> expected.put("form", form));
        if (leeway.scales()) {
            expected.put("scales", true).put("vanishes", leeway.vanishes());
        }
        if (leeway.isPadded()) {
            expected.put("padded", true);
        }
        if (leeway.takesRegion()) {
            expected.put("radius", true);
        } else if (leeway.takesBothSigns()) {
            expected.put("bound", true);
        }
        if (prompt.shape() == Prompt.Shape.TRUTH) {
            leeway.properties().forEach(expected.putArray("properties")::add);
        } else if (prompt.shape() == Prompt.Shape.SAMPLES && leeway.answer().value() instanceof Value.Ordered samples) {
            expected.put("least", leeway.fewestSamples(samples.items()));
            leeway.furtherSamples(samples.items())
                    .forEach(sample -> expected.withArray("further").add(describe(sample)));
        }
    }

    /** The feedback cites no step, since the steps may still be hidden. */
    private void addSlips(ArrayNode slips, Answer answer) {
        int room = ROOM_FOR_SLIPS;
        for (Judge.Foreseen slip : Judge.foreseen(solution, answer)) {
            ObjectNode node = JsonNodeFactory.instance
                    .objectNode()
                    .put(
                            "words",
                            say("page-typed-slip")
                                    .replace(
                                            "%s",
                                            wording.feedback(slip.judgement().citingUpTo(0))
                                                    .text()));
            node.set("value", describe(slip.value()));
            room -= node.toString().length();
            if (room < 0) {
                return;
            }
            slips.add(node);
        }
    }

    /** What the problem and the wording bring to the reading of an answer. */
    private void addSetting(ObjectNode expected, Prompt prompt) {
        expected.put("decimals", solution.notation().decimals())
                .put("none", say("none").toLowerCase(Locale.ROOT));
        if (solution.given().get("T") instanceof Given.Text period) {
            expected.put("period", period.text());
        }
        Stream.concat(
                        prompt.choices().stream(),
                        expected.at("/value/words").isArray()
                                ? Stream.of(expected.at("/value/words/0").asText())
                                : Stream.empty())
                .forEach(choice -> expected.withObjectProperty("choices")
                        .put(choice, choice)
                        .put(say(choice), choice));
        ObjectNode says = expected.putObject("says");
        String finding =
                switch (prompt.shape()) {
                    case RANGE -> "ends";
                    case SAMPLES -> "few";
                    case SEQUENCE -> "samples";
                    default -> expected.path("form").asText("unsure");
                };
        Stream.of("unsure", finding).forEach(key -> says.put(key, say("page-typed-" + key)));
    }

    private String say(String key) {
        return wording.textPrinter().print(Exprs.word(key));
    }

    /** The names in the answer that the course has others for, by each way of typing those. */
    private Map<String, String> usualNames(Value value) {
        Notation notation = solution.notation();
        Map<String, String> printed = new TreeMap<>();
        symbols.forEach(name -> printed.put(name, notation.symbol(name)));
        if (value instanceof Value.Range range) {
            printed.put(
                    range.variable().name(), notation.symbol(range.variable().name()));
        } else if (value instanceof Value.Equation equation) {
            Stream.of(equation.left(), equation.right()).flatMap(Trees::nodes).forEach(node -> {
                if (node instanceof Expr.Apply signal && signal.name() instanceof Expr.Symbol name) {
                    printed.put(name.name(), notation.function(name.name()));
                }
            });
        }
        Printer text = Printer.text(Notation.FRACTIONS, word -> word);
        Map<String, String> usual = new TreeMap<>();
        printed.forEach((name, own) -> {
            if (!own.equals(name)) {
                Stream.of(own, own.replace("_", ""), text.print(Exprs.symbol(own)))
                        .forEach(typed -> usual.put(typed, name));
            }
        });
        return usual;
    }

    /** How to type it, where that needs saying. */
    private static String shape(Prompt.Shape shape) {
        return switch (shape) {
            case SAMPLES, ORDERED, UNORDERED -> "list";
            case MATRIX, RANGE, EQUATION, TRUTH, OPTION -> Spelling.normal(shape.name());
            default -> "";
        };
    }

    private ObjectNode describe(Value value) {
        if (value instanceof Value.Formula formula) {
            Expr expr = Trees.unnamed(formula.expr());
            Trees.nodes(expr).forEach(node -> {
                if (node instanceof Expr.Apply signal) {
                    signals.add(PlainSyntax.of(signal.name(), Notation.FRACTIONS));
                }
            });
            ObjectNode node = node("formula").put("text", plain(expr));
            return expr instanceof Expr.Measure measure ? node.put("unit", measure.unit()) : node;
        } else if (value instanceof Value.Sequence sequence) {
            symbols.add(sequence.index().name());
            return node("formula")
                    .put("text", plain(sequence.expr()))
                    .put("index", sequence.index().name());
        } else if (value instanceof Value.Equation equation) {
            return node("equation").put("text", plain(equation.left()) + " = " + plain(equation.right()));
        } else if (value instanceof Value.Ordered ordered) {
            return list("ordered", ordered.items());
        } else if (value instanceof Value.Unordered unordered) {
            return list("unordered", unordered.items());
        } else if (value instanceof Value.Matrix matrix) {
            return list("matrix", matrix.rows().stream().map(Value.Ordered::new).toList());
        } else if (value instanceof Value.Range range) {
            List<Value.Ordered> intervals = range.intervals().stream()
                    .map(interval -> Value.Ordered.of(List.of(interval.low(), interval.high())))
                    .toList();
            symbols.add(range.variable().name());
            return list("range", intervals).put("text", range.variable().name());
        } else if (value instanceof Value.Inequalities region) {
            return region.lines().isEmpty()
                    ? describe(Value.NONE)
                    : node("region")
                            .put(
                                    "text",
                                    region.lines().stream()
                                            .map(this::inequality)
                                            .collect(Collectors.joining("; ")));
        } else if (value instanceof Value.Words right) {
            ObjectNode node = node("option").put("text", right.brief());
            ObjectNode says = node.putObject("says");
            List.of("right", "wrong", "unreadable")
                    .forEach(verdict -> says.put(verdict, say("page-chosen-" + verdict)));
            ArrayNode options = node.putArray("options");
            solution.options().forEach(option -> options.add(option.text().replace("$", "")));
            return node;
        }
        return value instanceof Value.Truth truth
                ? words(truth.value() ? "yes" : "no", String.valueOf(truth.value()))
                : words(((Value.Keyword) value).word(), ((Value.Keyword) value).word());
    }

    private String inequality(Line line) {
        Relation sign = line.links().get(0).relation();
        return plain(line.first())
                + (sign == Relation.LESS || sign == Relation.LESS_OR_EQUAL ? " < " : " > ")
                + plain(line.last());
    }

    private ObjectNode words(String key, String synonym) {
        ObjectNode node = node("word");
        node.putArray("words").add(key).add(synonym).add(say(key));
        return node;
    }

    private ObjectNode list(String type, List<? extends Value> items) {
        ObjectNode node = node(type);
        ArrayNode array = node.putArray("items");
        items.forEach(item -> array.add(describe(item)));
        return node;
    }

    private String plain(Expr expr) {
        symbols.addAll(Trees.symbols(Trees.unnamed(expr)));
        return PlainSyntax.of(expr, Notation.FRACTIONS);
    }

    private static ObjectNode node(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }
}
