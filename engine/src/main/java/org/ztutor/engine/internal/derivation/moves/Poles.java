package org.ztutor.engine.internal.derivation.moves;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The roots of a polynomial in z, with the working that finds them and their place against the unit circle.
 *
 * @param roots exact wherever they can be, with the upper one of a conjugate pair first
 */
public record Poles(Factored polynomial, List<Root> roots, Factored factors, List<Step> steps) {
    public static Poles of(Factored polynomial) {
        if (polynomial.degree() < 1) {
            return new Poles(polynomial, List.of(), polynomial, List.of());
        }
        RootFinding found = RootFinding.of(polynomial, Z);
        return new Poles(polynomial, found.roots(), found.factors(), found.steps());
    }

    /** Whether each root's side of the circle is the same for all values of the symbols. */
    public static boolean canBePlaced(Factored polynomial) {
        try {
            return Factoring.roots(polynomial).stream().allMatch(root -> root.value()
                    .absSquared()
                    .minus(Rational.ONE)
                    .knownSign()
                    .isPresent());
        } catch (InputException rootsLeftOpen) {
            return false;
        }
    }

    /** -1 inside the unit circle, 0 on it, 1 outside. */
    public static int side(Scalar root) {
        return root.absSquared().compare(Rational.ONE);
    }

    /** The real roots and the upper one of each pair. */
    public List<Root> distinct() {
        List<Root> distinct = new ArrayList<>();
        for (int i = 0; i < roots.size(); i += roots.get(i).value().isReal() ? 1 : 2) {
            distinct.add(roots.get(i));
        }
        return distinct;
    }

    /** Every root, as often as it occurs. */
    public List<Scalar> all() {
        return Root.values(roots);
    }

    public RootLocation location() {
        return roots.stream()
                .map(root -> side(root.value()) < 0
                        ? RootLocation.INSIDE
                        : side(root.value()) > 0
                                ? RootLocation.OUTSIDE
                                : root.multiplicity() > 1
                                        ? RootLocation.REPEATED_ON_CIRCLE
                                        : RootLocation.SIMPLE_ON_CIRCLE)
                .reduce(RootLocation.INSIDE, RootLocation::or);
    }

    public StabilityVerdict verdict() {
        return location().verdict();
    }

    public boolean areInside() {
        return location() == RootLocation.INSIDE;
    }

    public int countOutside() {
        return (int) all().stream().filter(root -> side(root) > 0).count();
    }

    public Value value() {
        return Value.Unordered.of(WrittenValues.all(all()));
    }

    /** Every root as often as it occurs, with a conjugate pair as a ± jb. */
    public List<Expr> written() {
        return Root.values(distinct()).stream().map(WrittenValues::pair).toList();
    }

    /** A line such as "poles: 0.5, 0.2 ± j0.3". */
    public Line listed(Expr name) {
        List<Expr> values = written();
        if (values.isEmpty()) {
            return Line.condition(product(name, Exprs.COLON, word("none")));
        }
        return Line.equal(
                Witness.of(product(name, Exprs.COLON, Z), Exprs.list(PrintedRoots.meanings(polynomial, Z, values))),
                Exprs.list(values.stream().map(PrintedRoots::upper).toList()));
    }

    /** The line that sets a polynomial in z to zero, which must be true at each of these roots. */
    public Line vanishing(Expr left) {
        Line line = Line.condition(left).then(Relation.EQUAL, Exprs.ZERO);
        List<Expr> values =
                distinct().stream().map(root -> root.value().toExpr()).toList();
        return values.isEmpty() ? line : Meanings.NONE.eachOf(Z, values).asserting(line);
    }

    /** For each root or pair, its magnitude compared with 1. */
    public List<Line> sizes() {
        List<Line> lines = new ArrayList<>();
        for (Root root : distinct()) {
            Scalar value = root.value();
            Expr written = PrintedRoots.upper(WrittenValues.pair(value));
            Line line = Line.of(abs(written));
            if (!value.isReal() && !value.re().isZero() && value.isConstant()) {
                line = line.eq(WrittenValues.hypotenuse(value));
            }
            int side = side(value);
            Line size = value.isConstant() && !showsItsSize(value)
                    ? WrittenValues.endingIn(line, side == 0 ? Rational.ONE : value.abs())
                    : line;
            String place = (side < 0 ? "inside" : side > 0 ? "outside" : "on-the-circle")
                    + (side == 0 && root.multiplicity() > 1 ? "-repeated" : "");
            Line compared = value.isZero()
                    ? Line.equal(Witness.of(Z, Witness.ifRoot(written, polynomial.expand())), written)
                    : side != 0
                            ? size.then(side < 0 ? Relation.LESS : Relation.GREATER, Exprs.ONE)
                            // Nobody works out the magnitude of 0, 1, -1 or j.
                            : value.isReal() || value.re().isZero()
                                    ? Line.equal(Witness.of(Z, over(value.toExpr(), abs(value.toExpr()))), written)
                                    : size.eq(Exprs.ONE);
            lines.add(compared.noting(word(place)));
        }
        return lines;
    }

    private static boolean showsItsSize(Scalar value) {
        return (value instanceof Rational || value instanceof Approx) && value.isReal();
    }

    /** Marks for a plot of the z-plane; a repeated root is labelled with how often it occurs. */
    public List<Plot.Mark> marks(Plot.Shape shape) {
        return roots.stream()
                .<Plot.Mark>map(root -> new Plot.Marker(
                        point(root.value()),
                        shape,
                        root.multiplicity() > 1 ? group(integer(root.multiplicity())) : null))
                .toList();
    }

    public static Point point(Scalar value) {
        return new Point(value.re().toDouble(), value.im().toDouble());
    }

    /** The map of these poles and some zeros; none while a root is symbolic. */
    public Optional<Block> map(Poles zeros) {
        List<Scalar> both = Stream.concat(all().stream(), zeros.all().stream()).toList();
        if (both.isEmpty()
                || !both.stream()
                        .allMatch(root -> root.isConstant() && root.absSquared().toDouble() < 1e200)) {
            return Optional.empty();
        }
        List<Plot.Mark> marks = new ArrayList<>(List.of(new Plot.UnitCircle()));
        marks.addAll(marks(Plot.Shape.CROSS));
        marks.addAll(zeros.marks(Plot.Shape.RING));
        return Optional.of(new Block.Picture(zeros.roots().isEmpty() ? "pole-map" : "pole-zero-map", plane(Z, marks)));
    }

    public Optional<Block> map() {
        return map(of(Factored.ONE));
    }

    /** A plot of the complex plane. */
    public static Plot plane(Expr of, List<Plot.Mark> marks) {
        return new Plot(
                Plot.Axis.of(call(Expr.Function.RE, of), Plot.Scale.LINEAR),
                Plot.Axis.of(call(Expr.Function.IM, of), Plot.Scale.LINEAR),
                true,
                marks);
    }
}
