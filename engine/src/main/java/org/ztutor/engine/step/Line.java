package org.ztutor.engine.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;

/**
 * A chain of relations, such as {@code A = lim ... = 15/3 = 5}.
 *
 * @param asserted whether the line is true for all values of its symbols, and so is verified; otherwise it is a
 *     condition on them, such as {@code P(z) = 0} or {@code K > 0}
 * @param note a remark set to the right, such as the word "holds" or a range of validity
 */
public record Line(Expr first, List<Link> links, boolean asserted, boolean boxed, @Nullable Line note)
        implements Block {
    public Line {
        links = List.copyOf(links);
    }

    /** A sign and the side after it. */
    public record Link(Relation relation, Expr side) {}

    /** Starts a line that is verified. */
    public static Line of(Expr first) {
        return new Line(first, List.of(), true, false, null);
    }

    /** Starts a line that holds only for some values of its symbols. */
    public static Line condition(Expr first) {
        return new Line(first, List.of(), false, false, null);
    }

    /** A verified chain of equalities. */
    public static Line equal(Expr first, Expr... rest) {
        Line line = of(first);
        for (Expr side : rest) {
            line = line.eq(side);
        }
        return line;
    }

    /** Appends an equality, unless it would only repeat the side before it. */
    public Line eq(Expr side) {
        return side.equals(last()) ? this : then(Relation.EQUAL, side);
    }

    public Line implies(Expr side) {
        return then(Relation.IMPLIES, side);
    }

    public Line then(Relation relation, Expr side) {
        List<Link> longer = new ArrayList<>(links);
        longer.add(new Link(relation, side));
        return new Line(first, longer, asserted, boxed, note);
    }

    /** The same line with each side changed. */
    public Line withSides(UnaryOperator<Expr> change) {
        return new Line(
                change.apply(first),
                links.stream()
                        .map(link -> new Link(link.relation(), change.apply(link.side())))
                        .toList(),
                asserted,
                boxed,
                note);
    }

    public Line box() {
        return new Line(first, links, asserted, true, note);
    }

    public Line noting(Line remark) {
        return new Line(first, links, asserted, boxed, remark);
    }

    public Line noting(Expr remark) {
        return noting(condition(remark));
    }

    public Expr last() {
        return links.isEmpty() ? first : links.get(links.size() - 1).side();
    }

    /** Whether it has no other relation than =. */
    public boolean isEquality() {
        return links.stream().allMatch(link -> link.relation() == Relation.EQUAL);
    }

    public List<Expr> sides() {
        List<Expr> sides = new ArrayList<>(links.size() + 1);
        sides.add(first);
        links.forEach(link -> sides.add(link.side()));
        return sides;
    }
}
