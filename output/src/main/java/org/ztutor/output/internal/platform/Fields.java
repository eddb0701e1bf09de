package org.ztutor.output.internal.platform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.Judge;
import org.ztutor.engine.NumericValue;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;
import org.ztutor.templates.Templates;

/**
 * Turns the answers of a problem into numbers and choices, by the prompt and the value of each.
 *
 * <p>A function is asked by its values at two points, and a sequence by its samples.
 */
final class Fields {
    static final String INFINITY = "∞";
    static final String MINUS_INFINITY = "−∞";

    private static final List<Integer> SAMPLES = List.of(0, 1, 2, 5);
    private static final int SAMPLE_OF_A_MATRIX = 3;

    private final Solution solution;
    private final Templates templates;
    private final Printer latex;
    private final List<String> notes = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();

    /** Where a value stands within an answer. */
    private record Spot(String key, String label) {
        Spot then(String words) {
            return new Spot(key + " " + words, label + ", " + PlatformSetter.words(words));
        }
    }

    Fields(Solution solution, Templates templates, Printer latex) {
        this.solution = solution;
        this.templates = templates;
        this.latex = latex.inline();
        Judge.invariants(solution).forEach(this::answer);
    }

    /** What to tell the student before the fields, in HTML. */
    List<String> notes() {
        return notes.stream().distinct().toList();
    }

    List<Field> fields() {
        return fields;
    }

    private void answer(Answer answer) {
        Prompt prompt = Judge.prompt(solution, answer);
        Spot spot = new Spot(answer.name(), set(prompt.label()));
        Value value = answer.value();
        if (value instanceof Value.Truth truth) {
            choice(spot, prompt.choices(), truth.value() ? "yes" : "no");
        } else if (value instanceof Value.Keyword keyword && prompt.choices().contains(keyword.word())) {
            choice(spot, prompt.choices(), keyword.word());
        } else if (value instanceof Value.Keyword code && prompt.shape() == Prompt.Shape.CODE) {
            bits(spot, code.word());
        } else if (value instanceof Value.Formula count && prompt.shape() == Prompt.Shape.COUNT) {
            NumericValue.of(count.expr())
                    .ifPresent(number -> add(spot, new Field.Amount(number.real(), Field.Precision.EXACT), ""));
        } else if (value instanceof Value.Sequence sequence) {
            SAMPLES.forEach(n -> sample(answer.name(), answer.label(), sequence, n));
        } else if (value instanceof Value.Formula formula && isRewriting(formula.expr())) {
            LetteredAnswer form = new LetteredAnswer(SymbolValues.VARIABLES);
            constants(answer.name(), Line.equal(answer.label(), form.blank(Trees.unnamed(formula.expr()))), form);
        } else if (value instanceof Value.Formula formula) {
            boolean function = Trees.symbols(formula.expr()).stream().anyMatch(SymbolValues.VARIABLES::contains);
            numbers(spot, formula.expr(), function ? 2 : 1, function ? answer.name() : "");
            // A complex number may stand for its conjugate too, and a note settles which is meant.
            if (NumericValue.of(formula.expr())
                    .filter(number -> number.imaginary().signum() > 0)
                    .isPresent()) {
                notes.add(PlatformSetter.words(word("pair")));
            }
        } else if (value instanceof Value.Equation equation) {
            equation(answer.name(), equation);
        } else if (value instanceof Value.Ordered list && answer.label() instanceof Expr.Tuple names) {
            named(answer.name(), names.items(), list.items());
        } else {
            value(value.equals(Value.NONE) ? inUsualUnit(spot) : spot, value);
        }
    }

    private void value(Spot spot, Value value) {
        if (value instanceof Value.Formula formula) {
            numbers(spot, formula.expr(), 1, "");
        } else if (value instanceof Value.Sequence sequence) {
            Expr n = Exprs.integer(SAMPLE_OF_A_MATRIX);
            numbers(
                    new Spot(
                            spot.key(),
                            spot.label() + at(Map.of(sequence.index().name(), n))),
                    Trees.substitute(
                            Trees.unnamed(sequence.expr()), sequence.index().name(), n),
                    1,
                    "");
        } else if (value instanceof Value.Matrix matrix) {
            matrix(spot, matrix);
        } else if (value instanceof Value.Ordered list) {
            entries(spot, list.items());
        } else if (value instanceof Value.Unordered set) {
            entries(spot, falling(set.items()));
        } else if (value instanceof Value.Range range) {
            range(spot, range);
        } else if (value.equals(Value.NONE)) {
            none(spot);
        }
    }

    private void sample(String name, Expr label, Value.Sequence sequence, int n) {
        String index = sequence.index().name();
        String shown = Trees.mentions(label, index)
                ? set(Trees.substitute(label, index, Exprs.integer(n)))
                : set(label) + at(Map.of(index, Exprs.integer(n)));
        numbers(
                new Spot(name + n, shown),
                Trees.substitute(Trees.unnamed(sequence.expr()), index, Exprs.integer(n)),
                1,
                name);
    }

    /** A list whose label names its entries, either each of them or as x(0), ..., x(7). */
    private void named(String name, List<Expr> names, List<Value> items) {
        for (int i = 0; i < items.size(); i++) {
            if (names.get(0) instanceof Expr.Apply first
                    && first.argument().equals(Exprs.ZERO)
                    && items.get(i) instanceof Value.Formula formula) {
                String samples = solution.answers().stream()
                        .filter(other -> other.value() instanceof Value.Sequence)
                        .map(Answer::name)
                        .findFirst()
                        .orElse(name);
                numbers(
                        new Spot(name + i, set(new Expr.Apply(first.name(), Exprs.integer(i)))),
                        formula.expr(),
                        1,
                        samples);
            } else if (names.size() == items.size() && !names.contains(Expr.Constant.ELLIPSIS)) {
                value(new Spot(name + i, set(names.get(i))), items.get(i));
            } else {
                value(new Spot(name, set(Exprs.list(names))).then(word("entry") + " " + (i + 1)), items.get(i));
            }
        }
    }

    /** All the entries are taken at one point, so that no label tells which of them are constant. */
    private void matrix(Spot whole, Value.Matrix matrix) {
        Map<String, Expr> values = new TreeMap<>();
        matrix.rows().stream().flatMap(List::stream).forEach(entry -> {
            if (entry instanceof Value.Sequence sequence) {
                values.put(sequence.index().name(), Exprs.integer(SAMPLE_OF_A_MATRIX));
            }
        });
        List<List<Expr>> entries = formulas(matrix);
        SymbolValues.of(entries.stream()
                        .flatMap(List::stream)
                        .map(entry -> Trees.substitute(Trees.unnamed(entry), values))
                        .toList())
                .findFirst()
                .ifPresent(point -> values.putAll(point.values()));
        Spot spot = new Spot(whole.key(), whole.label() + at(values));
        List<List<Value>> rows = entries.stream()
                .map(row -> row.stream()
                        .<Value>map(entry -> new Value.Formula(Trees.substitute(Trees.unnamed(entry), values)))
                        .toList())
                .toList();
        if (rows.size() <= 1 || rows.get(0).size() == 1) {
            entries(spot, rows.stream().flatMap(List::stream).toList());
            return;
        }
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.get(i).size(); j++) {
                value(
                        spot.then(word("row") + " " + (i + 1)).then(word("column") + " " + (j + 1)),
                        rows.get(i).get(j));
            }
        }
    }

    private void entries(Spot spot, List<Value> items) {
        if (items.isEmpty()) {
            none(spot);
        }
        for (int i = 0; i < items.size(); i++) {
            value(items.size() == 1 ? spot : spot.then(word("entry") + " " + (i + 1)), items.get(i));
        }
    }

    /** A set has no order of its own, so one is named. Entries with symbols are put in as numbers first. */
    private List<Value> falling(List<Value> items) {
        List<Expr> exprs = items.stream()
                .flatMap(item -> item instanceof Value.Formula formula ? Stream.of(formula.expr()) : Stream.empty())
                .toList();
        Optional<SymbolValues> point = SymbolValues.of(exprs).findFirst();
        if (items.size() < 2 || exprs.size() < items.size() || point.isEmpty()) {
            return items;
        }
        Map<String, Expr> values = point.get().values();
        notes.add((values.isEmpty() ? "" : at(values).strip() + ": ") + PlatformSetter.words(word("order")));
        return exprs.stream()
                .sorted(Comparator.comparing(
                        (Expr expr) -> point.get().value(expr).orElseThrow(),
                        Comparator.comparing(NumericValue::real)
                                .thenComparing(NumericValue::imaginary)
                                .reversed()))
                .<Value>map(expr -> new Value.Formula(Trees.substitute(Trees.unnamed(expr), values)))
                .toList();
    }

    private void range(Spot spot, Value.Range range) {
        Spot variable = new Spot(spot.key(), set(range.variable()));
        if (range.intervals().isEmpty()) {
            none(variable.then(word("lower")));
            none(variable.then(word("upper")));
        }
        for (int i = 0; i < range.intervals().size(); i++) {
            Spot which = range.intervals().size() == 1 ? variable : variable.then(word("interval") + " " + (i + 1));
            numbers(which.then(word("lower")), range.intervals().get(i).low(), 1, "");
            numbers(which.then(word("upper")), range.intervals().get(i).high(), 1, "");
        }
    }

    /** The first term stays as it is, which fixes the scale and the shift. */
    private void equation(String name, Value.Equation equation) {
        LetteredAnswer form = new LetteredAnswer(Set.of());
        List<Expr> left = new ArrayList<>();
        Trees.terms(equation.left()).forEach(term -> left.add(left.isEmpty() ? term : form.blank(term)));
        constants(name, Line.condition(Exprs.sum(left)).then(Relation.EQUAL, form.blank(equation.right())), form);
    }

    private void constants(String name, Line shape, LetteredAnswer form) {
        notes.add(PlatformSetter.words(word("form")) + " " + PlatformSetter.maths(latex.print(shape)));
        for (int i = 0; i < form.constants().size(); i++) {
            numbers(
                    new Spot(name + i, set(LetteredAnswer.letter(i))),
                    form.constants().get(i),
                    1,
                    "");
        }
    }

    /** Whether the answer is a function that the statement shows already, in another form. */
    private boolean isRewriting(Expr answer) {
        return Trees.symbols(answer).stream().anyMatch(SymbolValues.VARIABLES::contains)
                && solution.statement().lines().stream().map(Line::last).anyMatch(given -> {
                    List<SymbolValues> points =
                            SymbolValues.of(List.of(answer, given)).limit(3).toList();
                    return !points.isEmpty()
                            && points.stream()
                                    .allMatch(point -> point.value(answer).equals(point.value(given)));
                });
    }

    /** The want of a unit would tell that there is no answer. The wording has the units of answers that may be none. */
    private Spot inUsualUnit(Spot spot) {
        String unit = word("unit-" + spot.key());
        return unit.startsWith("field unit")
                ? spot
                : new Spot(spot.key(), spot.label() + PlatformSetter.words(" " + word("in") + " " + unit));
    }

    private void none(Spot spot) {
        add(spot, new Field.NoAmount(word("none")), "");
    }

    private void bits(Spot spot, String code) {
        for (int i = 0; i < code.length(); i++) {
            add(spot.then(word("bit") + " " + (i + 1)), new Field.Choice(List.of("0", "1"), code.charAt(i) - '0'), "");
        }
        notes.add(PlatformSetter.words(word("bits")));
    }

    private void choice(Spot spot, List<String> words, String right) {
        add(spot, new Field.Choice(words.stream().map(templates::word).toList(), words.indexOf(right)), "");
    }

    private void numbers(Spot spot, Expr expr, int points, String probes) {
        String unit = expr instanceof Expr.Measure measure ? measure.unit() : "";
        Expr bare = Trees.unnamed(expr instanceof Expr.Measure measure ? measure.value() : expr);
        if (bare == Expr.Constant.INFINITY || Exprs.negate(bare) == Expr.Constant.INFINITY) {
            add(spot, new Field.NoAmount(bare == Expr.Constant.INFINITY ? INFINITY : MINUS_INFINITY), "");
            return;
        }
        boolean angle = unit.equals("°");
        String measured = unit.isEmpty()
                ? ""
                : PlatformSetter.words(" " + word("in") + " " + (angle ? word("degrees") : templates.word(unit)));
        List<SymbolValues> found = SymbolValues.of(List.of(bare)).limit(points).toList();
        for (SymbolValues point : found) {
            Spot here = new Spot(
                    spot.key() + "+".repeat(found.indexOf(point)), spot.label() + at(point.values()) + measured);
            NumericValue value = point.value(bare).orElseThrow();
            if (value.isReal()) {
                add(
                        here,
                        new Field.Amount(value.real(), angle ? Field.Precision.ANGLE : Field.Precision.ROUNDED),
                        probes);
            } else {
                add(here.then(word("real")), new Field.Amount(value.real(), Field.Precision.ROUNDED), probes);
                add(here.then(word("imaginary")), new Field.Amount(value.imaginary(), Field.Precision.ROUNDED), probes);
            }
        }
    }

    private void add(Spot spot, Field.Reply reply, String probes) {
        if (fields.stream()
                .noneMatch(field ->
                        field.label().equals(spot.label()) && field.reply().equals(reply))) {
            fields.add(new Field(spot.key(), spot.label(), reply, probes));
        }
    }

    private String at(Map<String, Expr> values) {
        return values.isEmpty()
                ? ""
                : values.entrySet().stream()
                        .map(value -> PlatformSetter.maths(
                                latex.print(Line.equal(Exprs.symbol(value.getKey()), value.getValue()))))
                        .collect(Collectors.joining(", ", " " + PlatformSetter.words(word("at")) + " ", ""));
    }

    private String set(Expr label) {
        return label instanceof Expr.Word word
                ? PlatformSetter.words(templates.word(word.key()))
                : PlatformSetter.maths(latex.print(label));
    }

    private String word(String key) {
        return templates.word("field-" + key);
    }

    /** The entries as formulas; a sequence is taken as its closed form. */
    private static List<List<Expr>> formulas(Value.Matrix matrix) {
        return matrix.rows().stream()
                .map(row -> row.stream()
                        .map(entry -> entry instanceof Value.Sequence sequence
                                ? sequence.expr()
                                : entry instanceof Value.Formula formula ? formula.expr() : Exprs.BLANK)
                        .toList())
                .toList();
    }
}
