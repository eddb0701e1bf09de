package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ztutor.engine.NumericValue;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Turns one answer into numbers and choices, by its prompt and its value. */
final class Fields {
    private static final List<Integer> INDICES = List.of(0, 1, 2, 3, 4, 5, 6, 7, 12);

    /** The first three samples that are not given, and a later one. */
    private static final Set<Integer> USUAL_SAMPLES = Set.of(0, 1, 2, 5);

    private static final int USUAL_POINTS = 2;
    private static final int MOST_POINTS = 4;

    private static final Prompt.Domain ABOVE_THE_AXIS =
            new Prompt.Domain(Double.MIN_VALUE, Double.POSITIVE_INFINITY, Prompt.Lack.NEVER);

    private final Labels labels;
    private final GivenNumbers givens;
    private final Numbers numbers;
    private final List<String> notes = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();
    private Samples samples = Samples.NONE;

    Fields(Prompt.Quizzed quizzed, Prompt prompt, Labels labels, GivenNumbers givens) {
        this.labels = labels;
        this.givens = givens;
        numbers = new Numbers(labels, givens);
        Answer answer = quizzed.answer();
        answer(
                answer,
                prompt,
                new Spot(answer.name(), labels.of(prompt.label()), quizzed.domain(), null),
                Rivals.of(answer.value(), quizzed.wrong()));
        fields.addAll(samples.usual());
    }

    Asked asked(String name, String meaning, String rule, BigDecimal marks) {
        return new Asked(
                name, meaning, notes.stream().distinct().toList(), rule, marks, List.copyOf(fields), samples.all());
    }

    private void answer(Answer answer, Prompt prompt, Spot spot, Rivals<Value> rivals) {
        Value value = answer.value();
        if (value instanceof Value.Truth truth) {
            choice(spot, prompt.choices(), truth.value() ? "yes" : "no");
        } else if (value instanceof Value.Keyword keyword && prompt.choices().contains(keyword.word())) {
            choice(spot, prompt.choices(), keyword.word());
        } else if (value instanceof Value.Keyword code && prompt.shape() == Prompt.Shape.CODE) {
            bits(spot, code.word());
        } else if (value instanceof Value.Formula count && prompt.shape() == Prompt.Shape.COUNT) {
            NumericValue.of(count.expr())
                    .ifPresent(number -> fields.add(spot.field(Amount.of(number.real(), Amount.Precision.EXACT))));
        } else if (value instanceof Value.Sequence sequence) {
            samples = Samples.of(
                    INDICES.stream()
                            .map(n -> sample(
                                    spot, answer.label(), sequence.index().name(), rivals, n))
                            .toList(),
                    USUAL_SAMPLES::contains);
        } else if (value instanceof Value.Formula) {
            formula(spot, answer.label(), rivals.read(Fields::formula));
        } else if (value instanceof Value.Equation) {
            constants(spot, rivals.as(Value.Equation.class).map(LetteredAnswer::of));
        } else if (value instanceof Value.Ordered && answer.label() instanceof Expr.Tuple names) {
            named(
                    spot,
                    names.items(),
                    rivals.as(Value.Ordered.class).map(Value.Ordered::items).alikeIn(List::size));
        } else {
            value(spot, rivals);
        }
    }

    private void formula(Spot spot, Expr label, Rivals<Expr> formula) {
        List<Expr> shownAs = givens.labelsOf(formula.right());
        if (!shownAs.isEmpty()) {
            // Its values take no work. An expansion does, but the function under its own name is simply given.
            if (Trees.unnamed(formula.right()) instanceof Expr.Sum || !shownAs.contains(Trees.shown(label))) {
                constants(spot, formula.map(expr -> LetteredAnswer.of(label, expr)));
            }
        } else if (SymbolValues.isFunction(formula.right())) {
            List<SymbolValues> points =
                    SymbolValues.of(List.of(formula.right())).limit(MOST_POINTS).toList();
            samples = Samples.of(
                    points.stream()
                            .map(point -> numbers.at(point, spot.numbered(points.indexOf(point)), formula))
                            .toList(),
                    place -> place < USUAL_POINTS);
        } else {
            fields.addAll(numbers.of(spot, formula));
            // A complex number may stand for its conjugate too, and a note settles which is meant.
            if (NumericValue.of(formula.right())
                            .filter(number -> number.imaginary().signum() > 0)
                            .isPresent()
                    && !fields.isEmpty()) {
                notes.add(labels.word("pair"));
                Field imaginary = fields.remove(fields.size() - 1);
                fields.add(new Field(imaginary.key(), imaginary.label(), imaginary.reply(), ABOVE_THE_AXIS, null));
            }
        }
    }

    private void value(Spot spot, Rivals<Value> rivals) {
        Value value = rivals.right();
        if (value instanceof Value.Formula) {
            fields.addAll(numbers.of(spot, rivals.read(Fields::formula)));
        } else if (value instanceof Value.Sequence) {
            value(spot, rivals.map(entry -> new Value.Matrix(List.of(List.of(entry)))));
        } else if (value instanceof Value.Matrix) {
            fields.addAll(new Grids(labels, numbers).of(spot, rivals.as(Value.Matrix.class)));
        } else if (value instanceof Value.Ordered) {
            entries(spot, rivals.as(Value.Ordered.class).map(Value.Ordered::items));
        } else if (value instanceof Value.Unordered) {
            set(spot, rivals.as(Value.Unordered.class).map(Value.Unordered::items));
        } else if (value instanceof Value.Range range) {
            range(
                    spot.labelled(labels.of(range.variable())),
                    rivals.as(Value.Range.class).map(Value.Range::intervals).alikeIn(List::size));
        } else if (value.equals(Value.NONE)) {
            fields.addAll(numbers.lacking(spot, Field.NoAmount.NONE));
        }
    }

    private List<Field> sample(Spot spot, Expr label, String index, Rivals<Value> rivals, int n) {
        Expr at = Exprs.integer(n);
        String shown = Trees.mentions(label, index)
                ? labels.of(Trees.substitute(label, index, at))
                : labels.of(label) + labels.at(Map.of(index, at));
        return numbers.of(spot.numbered(n).labelled(shown), rivals.read(value -> formula(value)
                .map(expr -> Trees.substitute(
                        Trees.unnamed(expr),
                        value instanceof Value.Sequence own ? own.index().name() : index,
                        at))));
    }

    /** A list whose label names its entries, either each of them or as x(0), ..., x(7). */
    private void named(Spot spot, List<Expr> names, Rivals<List<Value>> items) {
        int count = items.right().size();
        if (names.get(0) instanceof Expr.Apply first
                && first.argument().equals(Exprs.ZERO)
                && items.right().stream().allMatch(Value.Formula.class::isInstance)) {
            samples = Samples.of(
                    IntStream.range(0, count)
                            .mapToObj(i -> numbers.of(
                                    spot.numbered(i)
                                            .labelled(labels.of(new Expr.Apply(first.name(), Exprs.integer(i)))),
                                    items.read(list -> formula(list.get(i)))))
                            .toList(),
                    place -> true);
        } else if (names.size() == count && !names.contains(Expr.Constant.ELLIPSIS)) {
            IntStream.range(0, count)
                    .forEach(i ->
                            value(spot.numbered(i).labelled(labels.of(names.get(i))), items.map(list -> list.get(i))));
        } else {
            entries(spot.labelled(labels.of(Exprs.list(names))), items);
        }
    }

    private void entries(Spot spot, Rivals<List<Value>> items) {
        int count = items.right().size();
        if (count == 0) {
            fields.addAll(numbers.lacking(spot, Field.NoAmount.NONE));
        }
        IntStream.range(0, count)
                .forEach(i -> value(
                        count == 1 ? spot : spot.then(labels.word("entry") + " " + (i + 1)),
                        items.alikeIn(List::size).map(list -> list.get(i))));
    }

    /** A pole that the question prescribes is not asked back. */
    private void set(Spot spot, Rivals<List<Value>> items) {
        Rivals<List<Value>> open = items.map(list -> list.stream()
                .filter(item -> formula(item).filter(givens::names).isEmpty())
                .toList());
        if (open.right().size() == items.right().size()) {
            entries(spot, falling(items));
        } else if (!open.right().isEmpty()) {
            notes.add(labels.word("others"));
            entries(spot, falling(open));
        }
    }

    /** A set has no order of its own, so one is named. Entries with symbols are put in as numbers first. */
    private Rivals<List<Value>> falling(Rivals<List<Value>> items) {
        List<Expr> exprs = formulas(items.right());
        Optional<SymbolValues> found = SymbolValues.of(exprs).findFirst();
        if (items.right().size() < 2 || exprs.size() < items.right().size() || found.isEmpty()) {
            return items;
        }
        SymbolValues point = found.get();
        notes.add((point.values().isEmpty() ? "" : labels.at(point.values()).strip() + ": ") + labels.word("order"));
        return items.map(Fields::formulas).read(list -> {
            Map<Expr, NumericValue> values = new HashMap<>();
            list.forEach(expr -> point.value(expr).ifPresent(number -> values.put(expr, number)));
            return !values.keySet().containsAll(list)
                    ? Optional.empty()
                    : Optional.of(list.stream()
                            .sorted(Comparator.comparing(
                                    values::get,
                                    Comparator.comparing(NumericValue::real)
                                            .thenComparing(NumericValue::imaginary)
                                            .reversed()))
                            .<Value>map(expr -> new Value.Formula(point.put(expr)))
                            .toList());
        });
    }

    /** Only a lower limit can be −∞, and only an upper one ∞. */
    private void range(Spot spot, Rivals<List<Value.Interval>> intervals) {
        Prompt.Domain bounds = spot.domain();
        Prompt.Domain below =
                new Prompt.Domain(bounds.least(), Math.min(bounds.most(), Double.MAX_VALUE), Prompt.Lack.EITHER);
        Prompt.Domain above =
                new Prompt.Domain(Math.max(bounds.least(), -Double.MAX_VALUE), bounds.most(), Prompt.Lack.EITHER);
        int count = intervals.right().size();
        if (count > 1) {
            notes.add(labels.word("rising"));
        }
        IntStream.range(0, Math.max(1, count)).forEach(i -> {
            Spot which = count > 1 ? spot.then(labels.word("interval") + " " + (i + 1)) : spot;
            value(
                    which.then(labels.word("lower")).within(below),
                    intervals.map(list -> count == 0
                            ? Value.NONE
                            : new Value.Formula(list.get(i).low())));
            value(
                    which.then(labels.word("upper")).within(above),
                    intervals.map(list -> count == 0
                            ? Value.NONE
                            : new Value.Formula(list.get(i).high())));
        });
    }

    private void constants(Spot spot, Rivals<LetteredAnswer> forms) {
        Rivals<List<Expr>> constants = forms.alikeIn(LetteredAnswer::shape).map(LetteredAnswer::constants);
        notes.add(labels.word("form") + " " + labels.of(forms.right().shape()));
        IntStream.range(0, constants.right().size())
                .forEach(i -> fields.addAll(numbers.of(
                        spot.numbered(i).labelled(labels.of(LetteredAnswer.letter(i))),
                        constants.map(list -> list.get(i)))));
    }

    private void bits(Spot spot, String code) {
        for (int i = 0; i < code.length(); i++) {
            fields.add(spot.then(labels.word("bit") + " " + (i + 1))
                    .field(new Field.Choice(List.of("0", "1"), code.charAt(i) - '0')));
        }
        notes.add(labels.word("bits"));
    }

    private void choice(Spot spot, List<String> words, String right) {
        fields.add(spot.field(
                new Field.Choice(words.stream().map(labels.templates()::word).toList(), words.indexOf(right))));
    }

    /** A sequence is taken as its closed form. */
    static Optional<Expr> formula(Value value) {
        return value instanceof Value.Sequence sequence
                ? Optional.of(sequence.expr())
                : value instanceof Value.Formula formula ? Optional.of(formula.expr()) : Optional.empty();
    }

    private static List<Expr> formulas(List<Value> items) {
        return items.stream().flatMap(item -> formula(item).stream()).toList();
    }
}
