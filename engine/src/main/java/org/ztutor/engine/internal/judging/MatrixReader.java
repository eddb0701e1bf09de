package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.step.Value;

/** Reads a typed matrix or vector. */
record MatrixReader(AnswerType.Shorthand shorthand, EntryReader entries, EntryLists lists) {
    private static final Pattern DIAGONAL = Pattern.compile("(?is)\\s*diag\\s*[(\\[{](.*)[)\\]}]\\s*");
    private static final Pattern FACTOR =
            Pattern.compile("(?s)\\s*([^\\[\\s][^\\[]*?)\\s*\\*?\\s*(\\[.*[,;\\s].*])\\s*");

    Value matrix(Given given, Value key) {
        if (given instanceof Given.Text named && named.text().matches("(?s)[^\\[]*=[^\\[]*[,;][^\\[]*=[^\\[]*")) {
            if (!(key instanceof Value.Matrix vector) || (vector.rows().size() > 1 && Shapes.width(vector) > 1)) {
                throw new InputException("type the whole matrix, row by row, as in [1, 2; 3, 4]");
            }
            // k1 = 0.3, k2 = -2
            return oriented(new Value.Matrix(List.of(lists.list(given))), key);
        }
        String text = given instanceof Given.Text typed ? EntryReader.withoutLabel(typed.text()) : "";
        Matcher diagonal = DIAGONAL.matcher(text);
        Matcher factor = FACTOR.matcher(text);
        boolean single = Shapes.items(key).size() == 1 && !text.isEmpty() && !text.matches("(?s).*[\\[;,].*");
        if (diagonal.matches()) {
            List<Value> along = lists.list(Given.of(diagonal.group(1)));
            int size = along.size();
            return Shapes.grid(
                    EntryLists.bounded(IntStream.range(0, size * size)
                            .mapToObj(i -> i / size == i % size ? along.get(i / size) : lists.entry("0"))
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
                                .map(row -> List.of(lists.entry(row)))
                                .toList()
                        : lists.rows(given);
        if (rows.isEmpty() || rows.get(0).isEmpty()) {
            return Value.NONE;
        } else if (rows.stream().anyMatch(row -> row.size() != rows.get(0).size() || row.contains(Value.NONE))) {
            throw new InputException("every row of a matrix needs the same number of entries, as in [1, 2; 3, 4]");
        }
        Value.Matrix matrix = new Value.Matrix(rows);
        if (key instanceof Value.Matrix usual
                && Shapes.items(matrix).size() == 1
                && Points.real(Shapes.exprs(matrix).get(0)) == 0
                && shorthand == AnswerType.Shorthand.ZERO_OF_ANY_SIZE) {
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
                && (usual.rows().size() > 1 || shorthand == AnswerType.Shorthand.COLUMN_AS_ROW);
        boolean turned = standing ? matrix.rows().size() == 1 : usual.rows().size() == 1 && Shapes.width(matrix) == 1;
        return turned ? Shapes.transposed(matrix) : matrix;
    }
}
