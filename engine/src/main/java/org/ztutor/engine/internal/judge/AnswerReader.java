package org.ztutor.engine.internal.judge;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.evaluate.Evaluate;
import org.ztutor.engine.internal.evaluate.NoValue;
import org.ztutor.engine.internal.parse.Lists;
import org.ztutor.engine.internal.parse.Parser;
import org.ztutor.engine.internal.parse.Reading;
import org.ztutor.engine.internal.solve.ListReader;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Reads a typed answer as a value of the same sort as the key's. Faults are {@link InputException}s. */
public final class AnswerReader {
    private static final int MOST_ENTRIES = 200;
    private static final int LONGEST_TEXT = 4000;
    private static final Pattern REPEATED = Pattern.compile(
            "(?i)\\s*\\(?\\s*(?:(double|twice|repeated)|(triple|thrice)|(?:(?<=\\()[x×]|multiplicity)\\s*(\\d))(?: (?:pole|root|zero))?\\s*\\)?\\s*$");
    private static final Pattern CAPTION = Pattern.compile("(?i)\\s*(?!yes\\b|no\\b)[\\p{L}_ ()-]{1,40}:");
private static final Pattern DIAGONAL = Pattern.compile("(?is)\\s*diag\\s*[(\\[{](.*)[)\\]}]\\s*");
    private static final Pattern FACTOR =
            Pattern.compile("(?s)\\s*([^\\[\\s][^\\[]*?)\\s*\\*?\\s*(\\[.*[,;\\s].*])\\s*");
    /** Answers that are matrices when they exist. */
    private static final List<String> MATRICES_OR_NONE = List.of("P", "K", "L", "A", "B", "C");

    private final Answer answer;
    private final EntryReader entries;

    public AnswerReader(Solution solution, Answer answer) {
        this.answer = answer;
        entries = new EntryReader(solution, answer);
    }

    public Value read(Given given) {
        return value(given instanceof Given.Text typed ? Given.of(tidied(typed.text())) : given);
    }

    /** Without a caption or a full stop, and with every sort of equals sign as one. Columns stay where they were. */
    private static String tidied(String typed) {
        Matcher caption = CAPTION.matcher(typed);
        String text = caption.lookingAt() ? " ".repeat(caption.end()) + typed.substring(caption.end()) : typed;
        return text.replaceAll("[≈≃≅]", "=").replace("~=", " =").replace("\\approx", "      =").replaceFirst("(?<![.\\d])\\.\\s*$|(?<=\\d\\.\\d{1,20})\\.\\s*$", "");
    }

    private Value value(Given given) { Value key = answer.value();
        if (given instanceof Given.Fields) {
            throw new InputException("a value is expected here, not names with values; put the answer in quotes");
        } else if (given instanceof Given.Text text
                && (text.text().isBlank() || text.text().length() > LONGEST_TEXT)) {
            throw new InputException(
                    text.text().isBlank()
                            ? "the answer is empty; type one"
                            : "the text is past the limit of " + LONGEST_TEXT + " characters; shorten it");
        } else if (key instanceof Value.Range range) {
            return new RangeReader(entries, range.variable()).read(given);
        } else if (key instanceof Value.Truth) {
            return new Value.Truth(Words.truth(text(given).replaceFirst("^[\\p{L} ]+=", ""), answer.name()));
        } else if (key instanceof Value.Keyword keyword && !key.equals(Value.NONE)) {
            return new Value.Keyword(Words.keyword(text(given).replaceFirst("^[\\p{L} ]+=", ""), keyword.word()));
        } else if (key instanceof Value.Equation) {
            Parser.Equation equation = Parser.equation(text(given), Reading.SIGNALS);
            return new Value.Equation(equation.left(), equation.right());
        } else if (given instanceof Given.Text text && Words.isNone(text.text().replaceFirst(".*=", ""))) {
            return key instanceof Value.Unordered ? new Value.Unordered(List.of()) : Value.NONE;
        }
        return mathematics(given, key);
    }

    private Value mathematics(Given given, Value key) {
        if (key instanceof Value.Matrix || (key.equals(Value.NONE) && MATRICES_OR_NONE.contains(answer.name()))) {
            return matrix(given, key);
        } else if (key instanceof Value.Unordered) {
            return new Value.Unordered(list(given));
        } else if (answer.name().equals("samples")
                && given instanceof Given.Text text
                && text.text().matches("(?s).*z\\s*[\\^⁻].*|.*/\\s*z.*")) {
            return series(text.text());
        } else if (key instanceof Value.Ordered ordered) {
            boolean table = ordered.items().stream().anyMatch(Shapes::isCollection);
            return new Value.Ordered(
                    table ? rows(given).stream().<Value>map(Value.Ordered::new).toList() : list(given));
        }
        List<String> signs = given instanceof Given.Items list && list.items().size() == 2
                ? ListReader.texts(given)
                : Lists.bothSigns(text(given));
        return signs.size() == 1
                ? entries.value(signs.get(0))
                : new Value.Unordered(signs.stream().map(entries::value).toList());
    }

    /** The quotient of a long division, whose coefficients are the samples. */
    private Value series(String text) {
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

    private static String text(Given given) {
        if (given instanceof Given.Items list && list.items().size() == 1) {
            return text(list.items().get(0));
        } else if (given instanceof Given.Text text) {
            return text.text();
        }
        throw new InputException(
                "one value is expected here, not a list; if it starts with a bracket or holds a comma, put it in quotes");
    }

    private List<Value> list(Given given) {
        List<Value> values = new ArrayList<>();
        for (String item : items(given)) {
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
        String text = text(given)
                .replaceAll("(?i),?\\s+and\\s+", ", ")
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
                || (Shapes.index(answer.value()).isPresent() && !bare.matches("(?s)[\\[{].*"));
        // Commas in a list of answers part the entries, even with no space after them.
        return spaced ? Lists.split(bare, ",;") : Lists.items(bare.contains(";") ? bare : bare.replace(",", ", "));
    }

    private Value entry(String text) {
        try {
            return entries.value(text);
        } catch (InputException refusal) {
            throw new InputException("in the entry '" + text.strip() + "': " + refusal.getMessage());
        }
    }

    private static <T> List<T> bounded(List<T> values) {
        if (values.size() > MOST_ENTRIES) {
            throw new InputException("the list is past the limit of " + MOST_ENTRIES + " entries");
        }
        return values;
    }

    private List<List<Value>> rows(Given given) {
        List<List<String>> rows = ListReader.rows(
                given instanceof Given.Text text
                        ? Given.of(EntryReader.withoutLabel(text.text()).strip())
                        : given);
        bounded(rows.stream().flatMap(List::stream).toList());
        return rows.stream().map(row -> row.stream().map(this::entry).toList()).toList();
    }

    private Value matrix(Given given, Value key) {
        if (given instanceof Given.Text named && named.text().matches("(?s)[^\\[]*=[^\\[]*[,;][^\\[]*=[^\\[]*")) {
            // k1 = 0.3, k2 = -2
            return oriented(new Value.Matrix(List.of(list(given))), key);
        }
        String text = given instanceof Given.Text typed ? EntryReader.withoutLabel(typed.text()) : "";
        Matcher diagonal = DIAGONAL.matcher(text);
        Matcher factor = FACTOR.matcher(text);
        boolean single = Shapes.items(key).size() == 1 && !text.isEmpty() && !text.matches("(?s).*[\\[;,].*");
        if (diagonal.matches()) {
            List<Value> along = list(Given.of(diagonal.group(1)));
            int size = along.size();
            return Shapes.grid(
                    bounded(IntStream.range(0, size * size)
                            .mapToObj(i -> i / size == i % size ? along.get(i / size) : entry("0"))
                            .toList()),
                    size);
        } else if (factor.matches() && !text.contains("\\begin") && !text.matches("(?s).*[a-zδ]\\[.*")) {
            Expr scale = factor.group(1).equals("-") ? integer(-1) : entries.formula(factor.group(1));
            return Shapes.map(matrix(Given.of(factor.group(2)), key), entry -> term(scale, entry));
        }
        // In a column of formulas, a space is a product and parts nothing.
        boolean formulas = key instanceof Value.Matrix usual
                && Shapes.width(usual) == 1
                && !Shapes.symbols(key).isEmpty()
                && text.matches("(?s)\\s*\\[?[^\\[,]*;[^,]*");
        List<List<Value>> rows = single
                ? List.of(List.of(entries.value(text)))
                : formulas
                        ? Lists.split(text.strip().replaceFirst("(?s)^\\[(.*)]$", "$1"), ";").stream()
                                .map(row -> List.of(entry(row)))
                                .toList()
                        : rows(given);
        if (rows.isEmpty() || rows.get(0).isEmpty()) {
            return Value.NONE;
        } else if (rows.stream().anyMatch(row -> row.size() != rows.get(0).size() || row.contains(Value.NONE))) {
            throw new InputException("every row of a matrix needs the same number of entries, as in [1, 2; 3, 4]");
        }
        Value.Matrix matrix = new Value.Matrix(rows);
        if (key instanceof Value.Matrix usual
                && Shapes.items(matrix).size() == 1
                && Points.real(Shapes.exprs(matrix).get(0)) == 0
                && answer.name().equals("D")) {
            return Shapes.map(usual, entry -> Exprs.ZERO);
        }
        return oriented(matrix, key);
    }

    /** A vector means the same lying or standing. */
    private Value oriented(Value.Matrix matrix, Value key) {
        if (!(key instanceof Value.Matrix usual)) {
            return matrix;
        }
        boolean standing = Shapes.width(usual) == 1
                && (usual.rows().size() > 1 || answer.name().equals("B"));
        boolean turned = standing ? matrix.rows().size() == 1 : usual.rows().size() == 1 && Shapes.width(matrix) == 1;
        return turned ? Shapes.transposed(matrix) : matrix;
    }
}
