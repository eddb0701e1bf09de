package org.ztutor.engine.internal.working;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/** Traces a false claim back to an earlier line, and forward to the quantities that it spoils. */
record Tracing(Desk desk) {
    /** What is worked back from rounded numbers is good to about this share. */
    private static final double NEARLY = 0.004;

    /** A value that could not be placed was wrong if this line restates it, or would be true with one of the problem's in its stead. */
    private boolean blamesEarlierLine(Comparing link, Scope.Reading clash) {
        return desk.mistakes().blame(suspect -> {
            if (!desk.exact(suspect.value()).isConstant()
                    || desk.exact(suspect.value()).size() > 1) {
                return desk.mistakes().isFormOf(clash.right(), suspect.value())
                        || isMendedBy(link, clash, suspect.value(), false);
            }
            Expr part = asWrittenIn(clash.right(), suspect.value());
            if (Trees.any(
                    clash.right(),
                    node -> node instanceof Expr.Power power
                            && Trees.unsigned(power.exponent()).equals(part))) {
                return false;
            }
            // If only a sign is amiss, it may have been lost in this line.
            Expr flipped = Trees.replace(clash.right(), part, Exprs.negate(part));
            return link.of(clash.left(), flipped, true).holds()
                    ? !desk.isOfProblem(suspect.value())
                    : isMendedBy(link, clash, part, true);
        });
    }

    private boolean isMendedBy(Comparing link, Scope.Reading clash, Expr part, boolean constant) {
        Expr typed = Trees.replace(clash.right(), part, Exprs.symbol(Scope.UNKNOWN));
        Expr difference = Exprs.minus(clash.left(), typed);
        Optional<Expr> wanted = !Trees.mentions(typed, Scope.UNKNOWN)
                ? Optional.empty()
                : constant
                        ? LeastSquares.fit(difference, List.of(Scope.UNKNOWN), link.probes())
                                .map(fit -> fit.into(Exprs.symbol(Scope.UNKNOWN)))
                        : Optional.of(LeastSquares.solved(difference, Scope.UNKNOWN));
        return wanted.filter(value -> link.of(clash.left(), Trees.substitute(typed, Scope.UNKNOWN, value), true)
                                .holds()
                        && desk.truths().hasUpToSign(desk.loose(value).widened(NEARLY)))
                .isPresent();
    }

    /** Notes what a false equation makes of the quantities in it, so that lines which solve it are seen to follow. */
    void noteMistaken(Comparing link, Scope.Reading clash) {
        Set<String> constants = new LinkedHashSet<>();
        for (Quantity quantity : clash.names()) {
            if (quantity.variable().equals("z") && quantity.name().matches("[XYECG]\\d?")) {
                Expr difference = Exprs.minus(
                        Trees.replace(clash.left(), quantity.value(), Exprs.symbol(Scope.UNKNOWN)),
                        Trees.replace(clash.right(), quantity.value(), Exprs.symbol(Scope.UNKNOWN)));
                Expr value = LeastSquares.solved(difference, Scope.UNKNOWN);
                desk.scope().add(new Quantity(quantity.name(), "z", value, Standing.MISTAKEN, 0));
                desk.mistakes().note(value, quantity.value());
            } else if (quantity.name().matches(OwnLetters.CONSTANTS + "|[fghlL]\\d")
                    && desk.exact(quantity.value()).size() == 1) {
                constants.add(quantity.name());
                desk.mistakes().taint(quantity.name());
            }
        }
        Expr difference = Exprs.minus(
                desk.readings(link.left().first(), link.clause(), constants::contains)
                        .get(0)
                        .expr(),
                desk.readings(link.right().first(), link.clause(), constants::contains)
                        .get(0)
                        .expr());
        LeastSquares.fit(difference, new Scope.Reading(difference, List.of()).unknowns(), link.probes())
                .filter(LeastSquares.Fit::determined)
                .ifPresent(fit -> fit.values().forEach((unknown, number) -> desk.scope()
                        .add(new Quantity(OwnLetters.name(unknown), "", number, Standing.MISTAKEN, 0))));
    }

    /** A number without its sign, in the form that a later side gives it. */
    private Expr asWrittenIn(Expr side, Expr number) {
        Expr bare = Trees.unsigned(number);
        double size = desk.exact(number).value().abs();
        return Trees.any(side, bare::equals)
                ? bare
                : Trees.nodes(side)
                        .filter(node -> node instanceof Expr.Quotient
                                && Trees.symbols(node).isEmpty())
                        .filter(node -> Math.abs(desk.exact(node).value().abs() - size) < 1e-9)
                        .findFirst()
                        .orElse(bare);
    }

    /** Whether an earlier line is known to lead to this false one. */
    boolean findsCause(Comparing link, Scope.Reading clash) {
        return blamesEarlierLine(link, clash)
                || desk.mistakes().explain(clash.right(), clash.left())
                || desk.mistakes().areCarriedBy(link.left().first())
                || clash.names().stream().anyMatch(desk.mistakes()::haveTainted);
    }
}
