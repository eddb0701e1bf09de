package org.ztutor.engine.internal.derivation.givens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Value;

/** Reads lists and matrices, from YAML lists or from one text. */
public record ListReader(Givens givens) {
    public static final int HIGHEST_ORDER = 10;
    private static final String BASIS = "S";

    /** The texts of a list's entries, with ± spelt out. */
    public static List<String> texts(Given given) {
        if (given instanceof Given.Fields) {
            throw new InputException("a list is expected here, such as [1, 2, 3]");
        }
        List<String> texts = new ArrayList<>();
        if (given instanceof Given.Text text) {
            Lists.items(text.text()).forEach(item -> texts.addAll(Lists.bothSigns(item)));
        } else {
            List<Given> items = ((Given.Items) given).items();
            for (Given item : items) {
                // YAML reads [1 2 3] as a list of one text.
                texts.addAll(
                        item instanceof Given.Text text && items.size() > 1
                                ? Lists.bothSigns(text.text())
                                : texts(item));
            }
        }
        if (texts.size() > Givens.MOST_TERMS) {
            throw new InputException("the list is past the limit of " + Givens.MOST_TERMS + " entries");
        }
        return texts;
    }

    static List<Expr> entries(Given given) {
        return texts(given).stream().map(ListReader::parse).toList();
    }

    private static Expr parse(String entry) {
        try {
            return FunctionReader.withoutGates(Parser.expression(entry, Reading.VALUE));
        } catch (InputException refusal) {
            throw new InputException("in the entry '" + entry + "': " + refusal.getMessage());
        }
    }

    public List<Scalar> list(String key) {
        Unit unit = unitOf(key);
        List<Scalar> values = givens.reading(key, () -> givens.known(key)
                .map(answer ->
                        flatten(answer.value()).stream().map(Evaluate::exactly).toList())
                .orElseGet(() -> typedEntries(key, unit).stream()
                        .map(text -> new NumberReader(givens).measured(text, unit))
                        .toList()));
        if (values.isEmpty()) {
            throw givens.refusal(key, "the list is empty; give at least one value");
        }
        WrittenValues.all(values).forEach(givens::noteConstants);
        givens.note(key, Value.Ordered.of(WrittenValues.all(values)), List.of());
        return values;
    }

    private List<String> typedEntries(String key, Unit unit) {
        Given given = givens.raw(key);
        if (given instanceof Given.Text text
                && !key.equals("s")
                && text.text().matches("(?s)\\s*s(_?\\{?[\\d,]*}?)?\\s*=.*")) {
            throw new InputException("these are values of s, but " + key
                    + " lies in z; convert each by z = e^(sT), or with the kind pole-mapping");
        }
        return unit.attached(texts(given instanceof Given.Text text ? Given.of(unit.asList(text.text())) : given));
    }

    private static List<Expr> flatten(Value value) {
        return Shapes.leaves(value).stream()
                .flatMap(leaf -> leaf instanceof Value.Formula formula
                        ? Stream.of(Trees.unnamed(formula.expr()))
                        : Stream.empty())
                .toList();
    }

    /** The entries of a matrix, row by row. A flat list is one row. */
    public static List<List<String>> rows(Given given) {
        if (given instanceof Given.Text text) {
            return Lists.rows(text.text());
        } else if (given instanceof Given.Items list && list.items().stream().allMatch(Given.Text.class::isInstance)) {
            List<String> texts = list.items().stream()
                    .map(item -> ((Given.Text) item).text())
                    .toList();
            // YAML reads [0, 1; 2, 3] as three texts.
            boolean matlab = texts.size() == 1 || texts.stream().anyMatch(text -> text.contains(";"));
            return matlab ? Lists.rows("[" + String.join(", ", texts) + "]") : List.of(texts);
        } else if (given instanceof Given.Items list) {
            return list.items().stream().map(ListReader::texts).toList();
        }
        throw new InputException("a matrix is expected here, such as [[0, 1], [-0.16, -1]]");
    }

    /** The entries of a matrix as parsed. */
    static List<List<Expr>> grid(Given given, String name) {
        return rectangular(
                rows(given).stream()
                        .map(row -> row.stream().map(ListReader::parse).toList())
                        .toList(),
                name);
    }

    private static List<List<Expr>> rectangular(List<List<Expr>> rows, String name) {
        if (rows.isEmpty() || rows.get(0).isEmpty()) {
            throw new InputException(name + " has no rows; give it as [[0, 1], [-0.16, -1]]");
        } else if (rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
            throw new InputException("the rows of " + name + " differ in length; give each the same number of entries");
        } else if (Math.max(rows.size(), rows.get(0).size()) > HIGHEST_ORDER) {
            throw new InputException(name + " is past the limit of order " + HIGHEST_ORDER);
        }
        return rows;
    }

    /** A matrix of constants. Only a change of basis may be complex. */
    public Matrix matrix(String key) {
        List<List<Expr>> rows = givens.reading(key, () -> givens.known(key)
                .map(answer -> rectangular(
                        answer.value() instanceof Value.Matrix known
                                ? known.rows().stream()
                                        .map(row -> flatten(new Value.Ordered(row)))
                                        .toList()
                                : List.of(flatten(answer.value())),
                        key))
                .orElseGet(() -> grid(typedMatrix(key), key)));
        Expr.Matrix typed = new Expr.Matrix(rows);
        givens.noteConstants(typed);
        FunctionReader.warnOfConstantI(givens, key, typed);
        Matrix matrix = givens.reading(
                key,
                () -> Matrix.of(
                        rows.size(),
                        rows.get(0).size(),
                        (i, j) ->
                                NumberReader.value(givens.withPeriod(rows.get(i).get(j)))));
        for (Scalar entry : matrix.entries()) {
            if (Trees.mentionsAny(typed, Variables.RESERVED) || !(entry.isReal() || key.equals(BASIS))) {
                throw givens.refusal(
                        key,
                        "the entries of " + key + " must be "
                                + (key.equals(BASIS) ? "constants, free of" : "real constants, free of j,")
                                + " z, s, n and t"
                                + (rows.size() == 1 && entry.sameAs(Surd.J)
                                        ? "; for the identity, write eye(2) or the like"
                                        : ""));
            }
        }
        givens.note(key, Value.Matrix.of(typed), List.of(typed));
        return matrix;
    }

    /** The given, or its place in a call of ss. */
    private Given typedMatrix(String key) {
        Optional<SystemCall> call = SystemCall.ofMatrices(givens.raw(key));
        if (call.isEmpty()) {
            return givens.raw(key);
        }
        boolean continuous =
                givens.signature().kind().equals("discretize-state-space") || ImpliedGivens.isContinuous(givens);
        if (call.get().isSampled() && continuous) {
            throw new InputException(
                    "with a sample time, ss makes a discrete model, but a continuous one is needed here; give the period as T");
        } else if (!call.get().isSampled() && !continuous) {
            if (givens.signature().takes("equation")) {
                throw new InputException(
                        "without a sample time, ss makes a continuous model; add the sample time as its last argument, or use the kind discretize-state-space");
            }
            givens.warn(ReadingRules.WARN_MATRICES_AS_DISCRETE.step().build());
        }
        call.get().requirePeriodOf(givens);
        return call.get().matrix(key);
    }

    /** The unit that the numbers of a given may be typed in. */
    private Unit unitOf(String key) {
        return givens.signature().given(key).type() instanceof GivenType.Numbers list ? list.unit() : Unit.NONE;
    }
}
