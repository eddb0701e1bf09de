package org.ztutor.output.internal.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.step.Value;

/** Asks for a matrix by its entries. All are taken at one point, so that no label tells which of them are constant. */
record Grids(Labels labels, Numbers numbers) {
    /** Where the entries are sequences, the first of these samples that tells the known wrong answers is asked. */
    private static final List<Integer> SAMPLES = List.of(3, 4, 2);

    List<Field> of(Spot spot, Rivals<Value.Matrix> matrix) {
        Rivals<List<List<Expr>>> rows = matrix.map(Grids::formulas)
                .alikeIn(each -> each.stream().map(List::size).toList());
        List<Field> first = List.of();
        for (int attempt = 0; attempt < SAMPLES.size(); attempt++) {
            SymbolValues point = point(matrix.right(), attempt);
            List<Field> fields = at(point, spot.labelled(spot.label() + labels.at(point.values())), rows);
            if (point.values().isEmpty() || !Telling.isBlind(fields)) {
                return fields;
            }
            first = attempt == 0 ? fields : first;
        }
        return first;
    }

    private static SymbolValues point(Value.Matrix matrix, int attempt) {
        SortedMap<String, Expr> values = new TreeMap<>();
        matrix.rows().stream().flatMap(List::stream).forEach(entry -> {
            if (entry instanceof Value.Sequence sequence) {
                values.put(sequence.index().name(), Exprs.integer(SAMPLES.get(attempt)));
            }
        });
        SymbolValues.of(formulas(matrix).stream()
                        .flatMap(List::stream)
                        .map(new SymbolValues(values)::put)
                        .toList())
                .limit(attempt + 1L)
                .reduce((earlier, later) -> later)
                .ifPresent(point -> values.putAll(point.values()));
        return new SymbolValues(values);
    }

    /** A complex matrix is two grids. */
    private List<Field> at(SymbolValues point, Spot spot, Rivals<List<List<Expr>>> rows) {
        List<List<Expr>> right = rows.right();
        boolean complex = right.stream()
                .flatMap(List::stream)
                .flatMap(entry -> point.value(entry).stream())
                .anyMatch(entry -> !entry.isReal());
        List<Field> fields = new ArrayList<>();
        List<Field> imaginary = new ArrayList<>();
        for (int i = 0; i < right.size(); i++) {
            for (int j = 0; j < right.get(i).size(); j++) {
                int row = i;
                int column = j;
                Spot place = right.size() == 1 && right.get(0).size() == 1 ? spot : spot.in(row, column);
                Rivals<Expr> entry = rows.map(each -> point.put(each.get(row).get(column)));
                List<Field> parts = complex ? numbers.complex(place, entry) : numbers.of(place, entry);
                parts.stream().limit(1).forEach(fields::add);
                parts.stream().skip(1).forEach(imaginary::add);
            }
        }
        fields.addAll(imaginary);
        return fields;
    }

    private static List<List<Expr>> formulas(Value.Matrix matrix) {
        return matrix.rows().stream()
                .map(row -> row.stream()
                        .map(entry -> Fields.formula(entry).orElse(Exprs.BLANK))
                        .toList())
                .toList();
    }
}
