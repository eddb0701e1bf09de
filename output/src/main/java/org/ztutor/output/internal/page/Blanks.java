package org.ztutor.output.internal.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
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
import org.ztutor.engine.step.Value;
import org.ztutor.templates.Wording;

/** Describes answers to answer.js, which compares what a student types with them. */
final class Blanks {
    private final Solution solution;
    private final Wording wording;
    private final Set<String> symbols = new TreeSet<>();

    private Blanks(Solution solution, Wording wording) {
        this.solution = solution;
        this.wording = wording;
    }

    /** An answer with many right values gets no box, since comparing values would call most of them wrong. */
    static List<Page.Blank> of(Solution solution, Wording wording, Setter setter) {
        return solution.answers().stream()
                .filter(answer -> answer.asked() && Judge.isUnique(solution, answer))
                .map(answer -> new Blanks(solution, wording).blank(answer, Judge.prompt(solution, answer), setter))
                .toList();
    }

    private Page.Blank blank(Answer answer, Prompt prompt, Setter setter) {
        ObjectNode expected = JsonNodeFactory.instance.objectNode();
        expected.set("value", describe(answer.value()));
        symbols.forEach(expected.putArray("symbols")::add);
        Map<String, String> usual = usualNames(answer.value());
        if (!usual.isEmpty()) {
            usual.forEach(expected.putObject("usual")::put);
        }
        return new Page.Blank(
                setter.prose(wording.inline(prompt.label()), wording), shape(prompt.shape()), expected.toString());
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
            return node("formula").put("text", plain(formula.expr()));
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
            return list("range", intervals).put("text", range.variable().name());
        } else if (value instanceof Value.Words right) {
            ObjectNode node = node("option").put("text", right.brief());
            ObjectNode says = node.putObject("says");
            List.of("right", "wrong", "unreadable")
                    .forEach(verdict ->
                            says.put(verdict, wording.textPrinter().print(Exprs.word("page-chosen-" + verdict))));
            ArrayNode options = node.putArray("options");
            solution.options().forEach(option -> options.add(option.text().replace("$", "")));
            return node;
        }
        return value instanceof Value.Truth truth
                ? words(truth.value() ? "yes" : "no", String.valueOf(truth.value()))
                : words(((Value.Keyword) value).word(), ((Value.Keyword) value).word());
    }

    private ObjectNode words(String key, String synonym) {
        ObjectNode node = node("word");
        node.putArray("words").add(key).add(synonym).add(wording.textPrinter().print(Exprs.word(key)));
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
