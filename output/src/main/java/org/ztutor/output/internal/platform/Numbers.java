package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.NumericValue;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/** Makes the fields for one formula: none if the question gives it, one for a real number, and two for a complex one. */
final class Numbers {
    private static final String DEGREES = "°";

    private final Labels labels;
    private final GivenNumbers givens;

    /** A slip leaves most entries of a matrix as they are. */
    private final Map<Expr, Optional<NumericValue>> values = new HashMap<>();

    Numbers(Labels labels, GivenNumbers givens) {
        this.labels = labels;
        this.givens = givens;
    }

    /** At the first point where the formula has a value. */
    List<Field> of(Spot spot, Rivals<Expr> formula) {
        Expr bare = bare(formula.right());
        if (bare == Expr.Constant.INFINITY || Exprs.negate(bare) == Expr.Constant.INFINITY) {
            return lacking(
                    spot, bare == Expr.Constant.INFINITY ? Field.NoAmount.INFINITY : Field.NoAmount.MINUS_INFINITY);
        }
        return SymbolValues.of(List.of(bare))
                .findFirst()
                .map(point -> at(point, spot, formula))
                .orElse(List.of());
    }

    /** The want of a unit would tell that there is no number, so the wording has the units of such answers. */
    List<Field> lacking(Spot spot, Field.NoAmount reply) {
        return List.of(spot.labelled(spot.label()
                        + labels.anyOf("unit-" + spot.key()).map(labels::in).orElse(""))
                .field(reply));
    }

    List<Field> at(SymbolValues point, Spot spot, Rivals<Expr> formula) {
        Rivals<NumericValue> number =
                formula.read(expr -> values.computeIfAbsent(point.put(bare(expr)), NumericValue::of));
        if (givens.states(spot.label(), number.right())) {
            return List.of();
        }
        String unit = Trees.unnamed(formula.right()) instanceof Expr.Measure measure ? measure.unit() : "";

        Spot here = spot.labelled(spot.label() + labels.at(point.values()) + unit(unit, spot, point));
        if (number.right().isReal()) {
            return List.of(field(
                    here,
                    number.alikeIn(NumericValue::isReal).map(NumericValue::real),
                    unit.equals(DEGREES) ? Amount.Precision.ANGLE : Amount.Precision.ROUNDED));
        }
        return parts(here, number);
    }

    /** An angle that is a formula shows no unit, and would be taken for one in degrees. */
    private String unit(String shown, Spot spot, SymbolValues point) {
        if (!shown.isEmpty()) {
            return labels.in(shown.equals(DEGREES) ? labels.word("degrees") : labels.of(Exprs.word(shown)));
        }
        return point.values().isEmpty()
                ? ""
                : labels.anyOf("formula-unit-" + spot.key()).map(labels::in).orElse("");
    }

    /** The real part and the imaginary part, even if that is zero. */
    List<Field> complex(Spot spot, Rivals<Expr> formula) {
        return parts(spot, formula.read(expr -> values.computeIfAbsent(bare(expr), NumericValue::of)));
    }

    private List<Field> parts(Spot spot, Rivals<NumericValue> number) {
        return List.of(
                field(spot.then(labels.word("real")), number.map(NumericValue::real), Amount.Precision.ROUNDED),
                field(
                        spot.then(labels.word("imaginary")),
                        number.map(NumericValue::imaginary),
                        Amount.Precision.ROUNDED));
    }

    private Field field(Spot spot, Rivals<BigDecimal> number, Amount.Precision precision) {
        return spot.field(givens.rejectedBy(new Amount(number.right(), precision, number.wrong(), List.of())));
    }

    private static Expr bare(Expr expr) {
        Expr unnamed = Trees.unnamed(expr);
        return unnamed instanceof Expr.Measure measure ? measure.value() : unnamed;
    }
}
