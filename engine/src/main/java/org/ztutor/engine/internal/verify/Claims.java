package org.ztutor.engine.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.Identity;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** What a step asserts, as relations between two expressions. */
public final class Claims {
    /** One relation. */
    record Claim(Expr left, Relation relation, Expr right) {}

    private Claims() {}

    static List<Claim> of(Step step) {
        List<Claim> claims = new ArrayList<>();
        for (Line line : step.lines()) {
            if (line.asserted()) {
                runs(line).forEach(run -> addEqualities(run, claims));
                addOthers(line, claims);
            }
        }
        for (Block block : step.shown()) {
            if (block instanceof Block.LongDivision division) {
                addDivision(division, claims);
            }
        }
        return claims;
    }

    /** The equalities of a step that plain syntax can state; of two written-out matrices, entry by entry. */
    public static List<Identity> identities(Step step) {
        List<Identity> identities = new ArrayList<>();
        for (Line line : step.lines()) {
            for (List<Expr> run : line.asserted() ? runs(line) : List.<List<Expr>>of()) {
                List<Expr> plain = run.stream()
                        .map(Claims::inRadians)
                        .map(Trees::unnamed)
                        .filter(Claims::isPlain)
                        .toList();
                for (int i = 1; i < plain.size(); i++) {
                    addIdentity(plain.get(i - 1), plain.get(i), identities);
                }
            }
        }
        return identities.stream().distinct().toList();
    }

    private static boolean isPlain(Expr side) {
        if (side instanceof Expr.Matrix) {
            return Trees.children(side).stream().allMatch(entry -> !(entry instanceof Expr.Matrix) && isPlain(entry));
        }
        // These hold for real symbols only, and a reader of the JSON may put in complex ones.
        boolean realOnly = Trees.any(
                side,
                node -> node instanceof Expr.Call call
                        && call.function() == Expr.Function.ABS
                        && !Trees.symbols(call).isEmpty());
        return !realOnly && hasValue(side) && PlainSyntax.canPrint(side);
    }

    private static void addIdentity(Expr left, Expr right, List<Identity> identities) {
        if (left instanceof Expr.Matrix && right instanceof Expr.Matrix) {
            List<Expr> lefts = Trees.children(left);
            List<Expr> rights = Trees.children(right);
            for (int i = 0; i < lefts.size(); i++) {
                addIdentity(lefts.get(i), rights.get(i), identities);
            }
        } else if (!left.equals(right) && !(left instanceof Expr.Matrix) && !(right instanceof Expr.Matrix)) {
            identities.add(new Identity(left, right));
        }
    }

    /** The stretches of a line whose sides are all equal. */
    private static List<List<Expr>> runs(Line line) {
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

    private static void addEqualities(List<Expr> run, List<Claim> claims) {
        List<Expr> valued =
                run.stream().filter(Claims::hasValue).map(Claims::inRadians).toList();
        for (int i = 1; i < valued.size(); i++) {
            Expr before = valued.get(i - 1);
            if (!(before instanceof Expr.Named named && named.value().equals(valued.get(i)))) {
                claims.add(new Claim(before, Relation.EQUAL, valued.get(i)));
            }
        }
        for (Expr side : run) {
            if (!valued.isEmpty()
                    && side instanceof Expr.Transform inverse
                    && inverse.operator() == Expr.Operator.INVERSE_Z) {
                addPair(valued.get(valued.size() - 1), inverse.body(), claims);
            }
        }
    }

    private static void addOthers(Line line, List<Claim> claims) {
        Expr left = line.first();
        for (Line.Link link : line.links()) {
            switch (link.relation()) {
                case EQUAL, IMPLIES, BECOMES -> {}
                case TRANSFORMS_TO -> addPair(left, link.side(), claims);
                default -> claims.add(new Claim(left, link.relation(), link.side()));
            }
            left = link.side();
        }
    }

    private static void addPair(Expr sequence, Expr transform, List<Claim> claims) {
        claims.add(new Claim(Exprs.zTransform(sequence), Relation.EQUAL, transform));
    }

    private static void addDivision(Block.LongDivision division, List<Claim> claims) {
        Expr left = total(division.dividend());
        for (Block.Stage stage : division.stages()) {
            Expr product = total(stage.product());
            claims.add(new Claim(Exprs.product(stage.quotient().term(), division.divisor()), Relation.EQUAL, product));
            claims.add(new Claim(Exprs.minus(left, product), Relation.EQUAL, total(stage.remainder())));
            left = total(stage.remainder());
        }
    }

    private static Expr total(List<Block.Cell> cells) {
        return Exprs.sum(cells.stream().map(Block.Cell::term).toList());
    }

    /** Whether a side is free of labels, so that the chain can be checked across one that is not. */
    private static boolean hasValue(Expr expr) {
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
    private static Expr inRadians(Expr side) {
        if (side instanceof Expr.Measure angle && angle.unit().equals("°")) {
            return Exprs.over(Exprs.product(angle.value(), Expr.Constant.PI), Exprs.integer(180));
        }
        return Trees.any(side, Expr.Measure.class::isInstance) ? Trees.mapChildren(side, Claims::inRadians) : side;
    }
}
