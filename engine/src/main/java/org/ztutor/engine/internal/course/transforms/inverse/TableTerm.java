package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * A term that stands in the table of transforms, with its sequence.
 *
 * @param coefficient the number in front of the table's entry
 * @param entry the entry's transform
 * @param shape the entry's sequence
 */
record TableTerm(Scalar coefficient, Expr entry, Shape shape, int delay) {

    /** A sequence of the table, which may bring a number of its own. */
    interface Shape {
        List<Expr> factorsAt(Expr.Symbol index, int delay);

        default Scalar scale() {
            return Rational.ONE;
        }
    }

    /** The unit impulse. */
    enum Impulse implements Shape {
        INSTANCE;

        @Override
        public List<Expr> factorsAt(Expr.Symbol index, int delay) {
            return List.of(Exprs.call(Expr.Function.IMPULSE, Exprs.shifted(index, -delay)));
        }
    }

    /**
     * The sequence of z^(1 + advance)/(z - pole)^order: a binomial coefficient in n + advance times a power of the pole.
     */
    record RealMode(Scalar pole, int order, int advance) implements Shape {
        @Override
        public List<Expr> factorsAt(Expr.Symbol index, int delay) {
            List<Expr> factors = new ArrayList<>();
            for (int i = 0; i < order - 1; i++) {
                factors.add(Exprs.shifted(index, (advance > 0 ? i + 1 : -i) - delay));
            }
            factors.add(WrittenValues.geometric(pole, Exprs.shifted(index, advance - (order - 1) - delay)));
            return factors;
        }

        @Override
        public Scalar scale() {
            Scalar factorial = Rational.ONE;
            for (int i = 2; i < order; i++) {
                factorial = factorial.times(i);
            }
            return factorial.inverse();
        }
    }

    /** n^power r^n times the cosine or sine of n times the angle. */
    record Oscillation(Scalar radius, Scalar angle, Expr.Function wave, int power) implements Shape {
        @Override
        public List<Expr> factorsAt(Expr.Symbol index, int delay) {
            Expr time = Exprs.shifted(index, -delay);
            return List.of(
                    Exprs.power(time, power),
                    WrittenValues.geometric(radius, time),
                    Exprs.call(wave, WrittenValues.phase(angle, time)));
        }
    }

    static TableTerm impulse(Scalar coefficient, int delay) {
        return new TableTerm(coefficient, Exprs.ONE, Impulse.INSTANCE, delay);
    }

    TableTerm delayed(int samples) {
        return new TableTerm(coefficient, entry, shape, delay + samples);
    }

    Expr transform() {
        Expr multiple = Exprs.term(coefficient.toExpr(), Exprs.power(Z, -delay));
        return entry instanceof Expr.Quotient bar && bar.numerator().equals(Exprs.ONE)
                ? Exprs.fraction(multiple, bar.denominator())
                : Exprs.term(multiple, entry);
    }

    /** Whether the sequence needs a step to keep it zero before it starts. */
    boolean isGated() {
        return delay > 0 && shape != Impulse.INSTANCE;
    }

    /** The sequence without the step that a delay brings. */
    Expr ungated(Expr.Symbol index) {
        List<Expr> factors =
                new ArrayList<>(List.of(coefficient.times(shape.scale()).toExpr()));
        factors.addAll(shape.factorsAt(index, delay));
        return Exprs.term(factors);
    }

    Expr sequence(Expr.Symbol index) {
        return isGated() ? Exprs.term(ungated(index), step(index, delay)) : ungated(index);
    }

    static Expr step(Expr.Symbol index, int delay) {
        return Exprs.call(Expr.Function.STEP, Exprs.shifted(index, -delay));
    }

    /** The sum of the sequences, with those that start together under one step. */
    static Expr total(List<TableTerm> pieces, Expr.Symbol index) {
        List<Expr> terms = new ArrayList<>();
        Map<Integer, List<Expr>> gated = new TreeMap<>();
        pieces.stream()
                .filter(piece -> piece.shape() == Impulse.INSTANCE)
                .sorted(Comparator.comparingInt(TableTerm::delay))
                .forEach(piece -> terms.add(piece.sequence(index)));
        int impulses = terms.size();
        for (TableTerm piece : pieces) {
            if (piece.shape() != Impulse.INSTANCE) {
                (piece.isGated() ? gated.computeIfAbsent(piece.delay(), delay -> new ArrayList<>()) : terms)
                        .add(piece.ungated(index));
            }
        }
        gated.forEach(
                (delay, together) -> terms.add(Exprs.term(WrittenValues.positiveFirst(together), step(index, delay))));
        if (!gated.isEmpty() || terms.size() == impulses) {
            return Exprs.sum(terms);
        }
        List<Expr> ordered = new ArrayList<>(terms.subList(0, impulses));
        ordered.add(0, WrittenValues.positiveFirst(terms.subList(impulses, terms.size())));
        return Exprs.sum(ordered);
    }
}
