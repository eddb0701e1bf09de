package org.ztutor.engine.internal.derivation.verification;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/** What a step prints, relation by relation and cell by cell, and the claims that put each to the test. */
final class Claims {
    /** A printed relation or table cell. It counts as evaluated when all of its claims are, and it has some. */
    record Printed(Block source, List<Claim> claims) {}

    private Claims() {}

    static List<Printed> of(Line line) {
        List<Printed> printed = new ArrayList<>();
        List<Expr> sides = line.sides();
        int runStart = 0;
        for (int i = 1; i < sides.size(); i++) {
            Relation relation = line.links().get(i - 1).relation();
            runStart = relation == Relation.EQUAL ? runStart : i;
            Expr left = sides.get(i - 1);
            Expr right = sides.get(i);
            if (relation != Relation.IMPLIES) {
                List<Claim> claims = new ArrayList<>();
                if (line.asserted()) {
                    addLink(left, relation, right, claims);
                }
                if (line.asserted() && relation == Relation.EQUAL && !hasValue(left) && hasValue(right)) {
                    addAcrossLabels(sides.subList(runStart, i - 1), right, claims);
                }
                printed.add(new Printed(Line.of(left).then(relation, right), claims));
            }
        }
        return printed;
    }

    private static void addLink(Expr left, Relation relation, Expr right, List<Claim> claims) {
        if (relation == Relation.TRANSFORMS_TO) {
            claims.add(Claim.equal(Exprs.zTransform(left), right));
        } else if (relation == Relation.EQUAL && (forwards(left, right, claims) || forwards(right, left, claims))) {
            return;
        } else if (relation != Relation.BECOMES || Witness.is(left)) {
            claims.add(new Claim(
                    inRadians(left), relation == Relation.BECOMES ? Relation.EQUAL : relation, inRadians(right)));
        }
    }

    /** An inverse transform is tested by transforming the other side. */
    private static boolean forwards(Expr side, Expr other, List<Claim> claims) {
        if (!(side instanceof Expr.Transform inverse) || !isInverse(inverse)) {
            return false;
        }
        Expr.Operator operator =
                inverse.operator() == Expr.Operator.INVERSE_Z ? Expr.Operator.Z : Expr.Operator.LAPLACE;
        claims.add(Claim.equal(
                other instanceof Expr.Transform twin && twin.operator() == inverse.operator()
                        ? twin.body()
                        : new Expr.Transform(operator, other, null),
                inverse.body()));
        return true;
    }

    private static boolean isInverse(Expr.Transform transform) {
        return transform.operator() == Expr.Operator.INVERSE_Z || transform.operator() == Expr.Operator.INVERSE_LAPLACE;
    }

    /** A chain is still checked across a side that has no value. */
    private static void addAcrossLabels(List<Expr> before, Expr right, List<Claim> claims) {
        before.stream()
                .filter(Claims::hasValue)
                .reduce((earlier, later) -> later)
                .ifPresent(left -> claims.add(Claim.equal(inRadians(left), inRadians(right))));
    }

    /** The cells that state something: neither blanks, nor the words and labels that head the rows. */
    static List<Printed> of(Block.Table table) {
        List<Printed> printed = new ArrayList<>();
        table.header().stream().filter(Witness::is).forEach(cell -> printed.add(cell(cell)));
        for (List<Expr> row : table.rows()) {
            for (int column = 0; column < row.size(); column++) {
                Expr cell = row.get(column);
                boolean silent = cell.equals(Exprs.BLANK)
                        || cell == Expr.Constant.ELLIPSIS
                        || (column == 0 && table.rowHeads() && !hasValue(cell));
                if (Witness.is(cell) || !silent) {
                    printed.add(cell(cell));
                }
            }
        }
        return printed;
    }

    private static Printed cell(Expr cell) {
        Block source = new Block.Table(List.of(), List.of(List.of(cell)), false, 0);
        if (!(cell instanceof Expr.Named named)) {
            return new Printed(source, List.of());
        } else if (Witness.is(cell)) {
            return new Printed(
                    source, List.of(Claim.equal(inRadians(named.label()), Witness.core(inRadians(named.value())))));
        }
        return new Printed(
                source, named.label().equals(named.value()) ? List.of(Claim.equal(cell, named.value())) : List.of());
    }

    static List<Printed> of(Block.LongDivision division) {
        List<Printed> printed = new ArrayList<>();
        Expr left = total(division.dividend());
        for (Block.Stage stage : division.stages()) {
            Expr product = total(stage.product());
            printed.add(new Printed(
                    division,
                    List.of(Claim.equal(Exprs.product(stage.quotient().term(), division.divisor()), product))));
            printed.add(
                    new Printed(division, List.of(Claim.equal(Exprs.minus(left, product), total(stage.remainder())))));
            left = total(stage.remainder());
        }
        return printed;
    }

    private static Expr total(List<Block.Cell> cells) {
        return Exprs.sum(cells.stream().map(Block.Cell::term).toList());
    }

    /** The stretches of a line whose sides are all equal. */
    static List<List<Expr>> runs(Line line) {
        List<List<Expr>> runs = new ArrayList<>();
        runs.add(new ArrayList<>(List.of(line.first())));
        for (Line.Link link : line.links()) {
            if (link.relation() != Relation.EQUAL) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(link.side());
        }
        return runs;
    }

    /** Whether a side is free of labels. */
    static boolean hasValue(Expr expr) {
        if (expr instanceof Expr.Named named) {
            return hasValue(named.value());
        } else if (expr instanceof Expr.Limit limit) {
            return hasValue(limit.body());
        } else if (expr instanceof Expr.Series series) {
            return hasValue(series.body());
        } else if (expr instanceof Expr.Transform transform) {
            return transform.operator() == Expr.Operator.Z
                    && !Trees.mentions(transform.body(), "s")
                    && hasValue(transform.body());
        }
        boolean label = expr instanceof Expr.Apply
                || expr instanceof Expr.Subscript
                || expr instanceof Expr.Tuple
                || expr instanceof Expr.Word
                || expr instanceof Expr.Verbatim
                || expr == Expr.Constant.ELLIPSIS
                || expr == Expr.Constant.INFINITY;
        for (Expr child : label ? List.<Expr>of() : Trees.children(expr)) {
            if (!hasValue(child)) {
                return false;
            }
        }
        return !label;
    }

    /** So that an angle in degrees equals the same angle in radians. */
    static Expr inRadians(Expr side) {
        if (side instanceof Expr.Measure angle && angle.unit().equals("°")) {
            return Exprs.over(Exprs.product(angle.value(), Expr.Constant.PI), Exprs.integer(180));
        }
        return Trees.any(side, Expr.Measure.class::isInstance) ? Trees.mapChildren(side, Claims::inRadians) : side;
    }
}
