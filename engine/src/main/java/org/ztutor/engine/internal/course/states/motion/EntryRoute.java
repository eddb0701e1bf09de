package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZ;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;

/** How the entries of a matrix of z-transforms are to be inverted. */
record EntryRoute(boolean residues, Optional<InverseZ.Expand> expand, Expr.Symbol index) {
    private static final Set<String> MATRICES = Set.of("A", "B", "C", "D");

    static EntryRoute read(Givens givens, Expr.Symbol index) {
        boolean residues = OwnMethod.read(givens).equals(InversionRoute.RESIDUES.word());
        return new EntryRoute(
                residues,
                givens.has("expand") && !residues
                        ? Optional.of(InversionRoute.read(givens).expand())
                        : Optional.empty(),
                index);
    }

    /** @param usual what is expanded unless the problem says */
    EntrywiseInversion.Inverter inverter(InverseZ.Expand usual) {
        return (label, transform) -> {
            InverseZ.Inversion inversion = residues
                    ? byResidues(label, transform)
                    : new InverseZ(label, index, expand.orElse(usual), MATRICES).invert(transform);
            return new Worked<>(inversion.sequence(), inversion.steps());
        };
    }

    private InverseZ.Inversion byResidues(Expr label, RationalFunction transform) {
        String letter = ((Expr.Symbol) ((Expr.Apply) label).name()).name();
        return new InversionRoute(InversionRoute.Method.RESIDUES, InverseZ.Expand.SHORTEST)
                .invert(
                        new TypedFunction(letter, Z, transform.toExpr(Z), transform),
                        Samples.of(letter.toLowerCase(Locale.ROOT), index, transform, 1),
                        MATRICES);
    }
}
