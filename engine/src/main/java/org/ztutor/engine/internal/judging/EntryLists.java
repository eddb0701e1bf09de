package org.ztutor.engine.internal.judging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Reads the lists and tables among typed answers. */
record EntryLists(Answer answer, AnswerType type, EntryReader entries) {
    private static final int MOST_ENTRIES = 200;
    private static final Pattern REPEATED = Pattern.compile(
            "(?i)\\s*\\(?\\s*(?:(double|twice|repeated)|(triple|thrice)|(?:(?<=\\()[x×]|multiplicity)\\s*(\\d))(?: (?:pole|root|zero))?\\s*\\)?\\s*$");
    private static final Pattern NUMBERED = Pattern.compile("\\s*\\p{L}[(\\[_]?(\\d{1,3})[)\\]]?\\s*=");

    List<Value> list(Given given) {
        List<Value> values = new ArrayList<>();
        for (String item : type.shape() == Prompt.Shape.SAMPLES ? byIndex(items(given)) : items(given)) {
            Matcher repeated = REPEATED.matcher(item);
            int times = !repeated.find()
                    ? 0
                    : repeated.group(3) != null
                            ? Integer.parseInt(repeated.group(3))
                            : repeated.group(1) != null ? 2 : 3;
            for (String text : Lists.bothSigns(times == 0 ? item : item.substring(0, repeated.start()))) {
                values.addAll(Collections.nCopies(Math.max(1, times), entry(text)));
            }
        }
        return bounded(values);
    }

    /** Samples that say which they are may come in any order. */
    private static List<String> byIndex(List<String> samples) {
        SortedMap<Integer, String> sorted = new TreeMap<>();
        for (String sample : samples) {
            Matcher numbered = NUMBERED.matcher(sample);
            if (!numbered.lookingAt()) {
                return samples;
            }
            sorted.put(Integer.parseInt(numbered.group(1)), sample);
        }
        if (!sorted.isEmpty() && (sorted.size() != samples.size() || sorted.lastKey() != samples.size() - 1)) {
            throw new InputException("give the samples from index 0 on, each once and with none left out");
        }
        return List.copyOf(sorted.values());
    }

    private List<String> items(Given given) {
        if (given instanceof Given.Items list) {
            return list.items().stream()
                    .flatMap(item ->
                            item instanceof Given.Text text && list.items().size() > 1
                                    ? Stream.of(text.text())
                                    : items(item).stream())
                    .filter(item -> !item.matches("\\s*(\\.\\.\\.|…)\\s*"))
                    .toList();
        }
        String text = AnswerReader.text(given)
                .replaceAll("(?i),?\\s+(and|or)\\s+", ", ")
                .replaceFirst("[,\\s]*(\\.\\.\\.|…)\\s*(?=[\\]})]?\\s*$)", "");
        if (text.chars().filter(c -> c == '=').count() > 1
                && Lists.split(text, ",;").stream().anyMatch(item -> item.matches("(?s).*=.*=.*"))) {
            // p1 = p2 = 0.5 names one value twice.
            return Lists.split(text, ",;").stream()
                    .flatMap(item -> Collections.nCopies(
                            Math.max(1, (int) Stream.of(item.split("=", -1))
                                    .filter(side -> side.matches("\\s*\\p{L}_?\\p{N}\\s*"))
                                    .count()),
                            item)
                            .stream())
                    .toList();
        }
        String bare = text.indexOf('=') == text.lastIndexOf('=')
                ? text.substring(text.indexOf('=') + 1).strip()
                : text;
        boolean spaced = bare.contains("=")
                || Lists.split(bare, ",;").stream()
                        .anyMatch(item -> REPEATED.matcher(item).find())
                || (answer.value() instanceof Value.Unordered
                        && Shapes.index(answer.value()).isPresent()
                        && !bare.matches("(?s)[\\[{].*"));
        // Commas in a list of answers part the entries, even with no space after them.
        return spaced ? Lists.split(bare, ",;") : Lists.items(bare.contains(";") ? bare : bare.replace(",", ", "));
    }

    Value entry(String text) {
        try {
            return entries.value(text);
        } catch (InputException refusal) {
            throw new InputException("in the entry '" + text.strip() + "': " + refusal.getMessage());
        }
    }

    static <T> List<T> bounded(List<T> values) {
        if (values.size() > MOST_ENTRIES) {
            throw new InputException("the list is past the limit of " + MOST_ENTRIES + " entries");
        }
        return values;
    }

    List<List<Value>> rows(Given given) {
        List<List<String>> rows = ListReader.rows(
                given instanceof Given.Text text
                        ? Given.of(EntryReader.withoutLabel(text.text()).strip())
                        : given);
        bounded(rows.stream().flatMap(List::stream).toList());
        return rows.stream().map(row -> row.stream().map(this::entry).toList()).toList();
    }

    /** The quotient of a long division, whose coefficients are the samples. */
    Value series(String text) {
        Expr typed = Parser.expression(
                EntryReader.withoutLabel(text).replaceFirst("[-+−]?\\s*(\\.\\.\\.|…)\\s*$", ""), Reading.of("z"));
        try {
            RationalFunction series = Evaluate.rational(typed, "z", Map.of());
            if (series.isProper()
                    && series.bottom().lowestPower() == series.bottom().degree()) {
                return new Value.Ordered(bounded(series.samples(series.bottom().degree() + 1)).stream()
                        .map(sample -> entry(PlainSyntax.of(
                                sample.toExpr(), new Notation(Rounding.holdsDecimal(typed), Notation.DEFAULT_DIGITS))))
                        .toList());
            }
        } catch (ArithmeticException | NoValue undefined) {
            // Refused below.
        }
        throw new InputException("list the samples, or give the first terms of the series in powers of z^-1");
    }
}
