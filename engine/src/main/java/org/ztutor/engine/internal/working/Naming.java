package org.ztutor.engine.internal.working;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/**
 * Decides whether a line that starts with a name says what the question means by it, or gives it a meaning of its own.
 *
 * @param meanings what the name has stood for so far
 */
record Naming(Desk desk, Expr label, List<Scope.Reading> meanings, Clause clause) {
    /** Words after which a name need not mean what the question means by it. */
    private static final String HEDGES =
            "homogeneous|complementary|natural|particular|forced|zero-input|zero-state|transient|steady-state|try|trial|assume|guess|let|if|suppose|table|formula|recall|general|open|open-loop|uncompensated|without|define|call";

    private static final String POLYNOMIALS = "[PQFDpqa]|Delta|phi.?|chi|alpha.?";

    /** Whether the student is free to give the name a meaning. */
    boolean isOpen() {
        return isFree() || clause.says(HEDGES);
    }

    boolean isFree() {
        return meanings.stream()
                .noneMatch(known -> known.standing() == Standing.CERTAIN
                        && known.names().stream().noneMatch(Quantity::isGeneric)
                        && desk.exact(known.expr()).hasValue());
    }

    /** Whether the label has a meaning that the student cannot have meant to change. */
    boolean isBinding(Scope.Reading clash) {
        Optional<Quantity> meant = clash.names().stream().findFirst();
        if (meant.isEmpty() || clause.says(HEDGES) || (meant.get().name().matches(POLYNOMIALS) && isMultiple(clash))) {
            return false;
        }
        Quantity quantity = meant.get();
        boolean conventional = quantity.standing() == Standing.USUAL
                ? quantity.name().matches("\\D+\\d+|~.*|.*\\(.*|[A-Z]{2}|[PQ]|phi")
                : !quantity.variable().isEmpty() && quantity.standing() != Standing.CERTAIN;
        boolean valueOfFunction = label instanceof Expr.Apply sample
                && Quantity.sampleName(sample).isPresent()
                && quantity.variable().matches("[zt]");
        return quantity.standing() == Standing.CERTAIN
                || valueOfFunction
                || ((conventional || isMainResult(quantity, clash.right()))
                        && !desk.truths().hasUpToSign(desk.loose(clash.right()))
                        && !new RootClaims(desk).isKnown(clash.right()));
    }

    /** Another book's letter for the transfer function or the gains, given to something of that sort. */
    private boolean isMainResult(Quantity quantity, Expr typed) {
        boolean transfer = quantity.name().matches("[CDHMW]")
                && quantity.variable().equals("z")
                && !desk.zeros().polesOf(typed).isEmpty();
        return quantity.standing() == Standing.USUAL && (transfer || FeedbackGains.areMeantBy(desk, meanings, typed));
    }

    private boolean isMultiple(Scope.Reading pair) {
        List<Zeros.Spot> roots = desk.zeros().of(pair.right(), desk.looseness(pair.right()));
        return desk.zeros().areAll(roots, pair.left(), 1)
                && desk.zeros()
                        .areAll(
                                desk.zeros().of(pair.left(), number -> 1e-3).stream()
                                        .map(spot -> new Zeros.Spot(spot.place(), 0.03))
                                        .toList(),
                                pair.right(),
                                1);
    }

    /** @param suspect whether a later line may yet show the value to be wrong */
    record Defined(Ruling ruling, boolean suspect) {}

    /** Empty if the name is bound to mean something else of this sort. */
    Optional<Defined> as(Expr typed, Scope.Reading value) {
        Sampled sample = desk.loose(value.expr());
        boolean placed = desk.truths().has(sample) || new RootClaims(desk).isKnown(value.expr());
        boolean otherSort =
                meanings.stream().noneMatch(known -> desk.exact(known.expr()).fits(sample))
                        && label instanceof Expr.Symbol;
        if (!(isOpen() || otherSort || (placed && Names.keyOf(label).matches(POLYNOMIALS)))) {
            return Optional.empty();
        }
        boolean astray = value.standing() == Standing.MISTAKEN
                || (!placed
                        && (desk.mistakes().areCarriedBy(typed)
                                || desk.mistakes().includeFormOf(value.expr())));
        Quantity.named(
                        label,
                        value.expr(),
                        astray ? Standing.MISTAKEN : placed ? Standing.OWN : Standing.ASSUMED,
                        desk.truths().stepOf(sample))
                .ifPresent(isOpen() && !isFree() ? desk.scope()::add : desk.scope()::redefine);
        if (astray) {
            desk.mistakes().note(value.expr(), null);
            return Optional.of(new Defined(Ruling.FOLLOWS, false));
        }
        // A small number is in most problems somewhere, so a constant is only safe if the solution names it too.
        boolean count = label instanceof Expr.Word && sample.isConstant() && sample.size() == 1;
        boolean suspect = !placed
                || (sample.size() == 1
                        && sample.isConstant()
                        && desk.truths().quantities().stream()
                                .noneMatch(known -> known.standing() == Standing.USUAL
                                        && desk.exact(known.value())
                                                .against(sample)
                                                .holds()));
        if (suspect && !count) {
            desk.mistakes().suspect(label, value.expr());
        }
        return Optional.of(new Defined(
                placed
                        ? Ruling.RIGHT
                        : !otherSort && mayBeAnAnswer(value.expr()) ? Ruling.UNDECIDED : Ruling.INTRODUCES,
                suspect && !count));
    }

    /** What is named in words, or is a sequence under a bare letter, is not waved through as a definition. */
    private boolean mayBeAnAnswer(Expr value) {
        if (label instanceof Expr.Word word) {
            return !desk.scope().isVariable(Exprs.symbol(word.key()));
        }
        return !isFree()
                || (label instanceof Expr.Apply
                        && Names.keyOf(label).length() == 1
                        && desk.variablesOf(value).contains("n"));
    }
}
