package org.ztutor.engine.internal.course.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.internal.course.design.performance.Target;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Step;

/** Reads the poles of a design from a list, or a dominant pair from a target with the list for the others. */
record PolesOrTarget(DesiredPoles value, Optional<Target> target) {
    /** In these kinds ts is the sampling period, and not the settling time. */
    static final List<GivenSpec> TARGET = Target.OF_A_PAIR.stream()
            .map(given -> new GivenSpec(
                    given.key(),
                    given.label(),
                    given.type(),
                    given.aliases().stream()
                            .filter(alias -> !alias.equals("ts"))
                            .toList(),
                    given.symbols(),
                    given.fallback()))
            .toList();

    private static final int MOST_LOST_DIGITS = 6;

    /** The working from the target to its poles. */
    List<Step> steps() {
        return target.map(Target::steps).orElse(List.of());
    }

    /** With a target's poles near 1, the gain comes from the last digits of their polynomial, so more must be printed. */
    int lostDigits() {
        double atOne = target.map(given -> given.polynomial().at(Rational.ONE).toDouble())
                .orElse(1.0);
        return (int) Math.max(0, Math.min(MOST_LOST_DIGITS, Math.round(-Math.log10(atOne)) - 1));
    }

    /** @param because why that many are needed */
    static PolesOrTarget read(Givens givens, String key, String heading, int order, String because) {
        if (!Target.isGiven(givens) || (givens.has(key) && leavesNoRoom(givens, key, order))) {
            return new PolesOrTarget(DesiredPoles.read(givens, key, "phi", heading, order, because), Optional.empty());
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
        return new PolesOrTarget(new DesiredPoles("phi", poles), Optional.of(target));
    }

    /** A target may be meant for another part of the problem. */
    private static boolean leavesNoRoom(Givens givens, String key, int order) {
        return order <= 2
                || givens.known(key).isPresent()
                || DesiredPoles.isDeadbeat(givens, key)
                || givens.reading(key, () -> ListReader.texts(givens.raw(key))).size() >= order;
    }

    static PolesOrTarget read(Givens givens, String key, String heading, int order) {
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
