package org.ztutor.engine.internal.course.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ztutor.engine.internal.course.design.performance.Target;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Sampling;

/** Reads the poles of a design from a list, or a dominant pair from a target with the list for the others. */
final class WantedPoles {
    /** The list takes the place of the target's own pole, and ts has always been the period here. */
    static final List<GivenSpec> TARGET = Target.GIVENS.stream()
            .filter(given -> !given.equals(Target.POLE))
            .map(given -> new GivenSpec(
                    given.key(),
                    given.label(),
                    given.type(),
                    given.aliases().stream()
                            .filter(alias -> !alias.equals("ts"))
                            .toList(),
                    given.symbols()))
            .toList();

    private WantedPoles() {}

    /** @param because why that many are needed */
    static Worked<DesiredPoles> read(Givens givens, String key, String heading, int order, String because) {
        if (!Target.isGiven(givens) || (givens.has(key) && leavesNoRoom(givens, key, order))) {
            return new Worked<>(DesiredPoles.read(givens, key, "phi", heading, order, because), List.of());
        } else if (order < 2 || (order > 2 && !givens.has(key))) {
            throw givens.refusal(
                    key,
                    because + ", but a target gives two poles; list "
                            + (order < 2 ? "the one pole" : "the other " + (order - 2)) + " under " + key
                            + (order < 2 ? " instead" : ", as in " + key + ": " + Collections.nCopies(order - 2, 0)));
        }
        Target target = Target.read(givens, Sampling.numericPeriod(givens));
        List<Scalar> poles = new ArrayList<>(Collections.nCopies(target.z().isReal() ? 2 : 1, target.z()));
        if (order > 2) {
            poles.addAll(DesiredPoles.read(
                            givens, key, "phi", "other-poles", order - 2, because + " and the target gives two poles")
                    .poles());
        }
        return new Worked<>(new DesiredPoles("phi", poles), target.steps());
    }

    /** A target may be meant for another part of the problem. */
    private static boolean leavesNoRoom(Givens givens, String key, int order) {
        return order <= 2
                || givens.known(key).isPresent()
                || DesiredPoles.isDeadbeat(givens, key)
                || givens.reading(key, () -> ListReader.texts(givens.raw(key))).size() >= order;
    }

    static Worked<DesiredPoles> read(Givens givens, String key, String heading, int order) {
        return read(givens, key, heading, order, DesiredPoles.byRows(order));
    }

    /** The letters that the statement has used, among them the period of a target. */
    static FreeLetters letters(Givens givens) {
        Set<String> taken = new HashSet<>(FreeLetters.stated(givens).taken());
        if (givens.statement().shows("T")) {
            taken.add("T");
        }
        return new FreeLetters(taken);
    }
}
