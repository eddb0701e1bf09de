package org.ztutor.engine.internal.course.transforms.inverse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.fractions.Expansion;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;

/** Recognises a transform whose terms stand in the table as they are, or behind a delay, so that nothing is to be expanded. */
final class TableEntries {
    private static final int MOST_DELAYED_COPIES = 3;

    private TableEntries() {}

    /** Term by term as it is written; empty unless that saves adding the terms up, or finds a delay. */
    static Optional<TableForm> asWritten(Expr shown, Expr.Symbol index) {
        return of(
                Trees.terms(shown).stream()
                        .map(term -> Evaluate.rational(term, "z", Map.of()))
                        .toList(),
                index);
    }

    /** A prepared fraction. Over one real pole and some at the origin, each term of the numerator is a delayed copy of one entry. */
    static Optional<TableForm> ofFraction(RationalFunction function, Expr.Symbol index) {
        Poly top = function.top();
        List<RationalFunction> copies = IntStream.rangeClosed(0, top.degree())
                .map(i -> top.degree() - i)
                .filter(power -> !top.coefficient(power).isZero())
                .mapToObj(power ->
                        new RationalFunction(Factored.of(top.coefficient(power)), function.denominator()).shift(power))
                .toList();
        boolean delays = function.bottom().lowestPower() > 0
                && copies.size() <= MOST_DELAYED_COPIES
                && function.denominator().factors().stream()
                        .allMatch(factor -> factor.base().degree() == 1);
        return of(delays ? copies : List.of(function), index);
    }

    private static Optional<TableForm> of(List<RationalFunction> terms, Expr.Symbol index) {
        TableForm form = new TableForm(index);
        for (RationalFunction term : terms) {
            if (!term.isProper()
                    || term.isZero()
                    || term.commonFactor().degree() > 0
                    || !add(InverseZ.inOneKindOfNumber(term.monic()), form)) {
                return Optional.empty();
            }
        }
        List<TableTerm> pieces = form.pieces();
        boolean unlike = pieces.stream()
                        .map(piece -> List.of(piece.entry(), piece.delay()))
                        .distinct()
                        .count()
                == pieces.size();
        return Optional.of(form)
                .filter(any -> unlike && (terms.size() > 1 || pieces.stream().anyMatch(TableTerm::isGated)));
    }

    private static boolean add(RationalFunction term, TableForm form) {
        int atOrigin = term.bottom().lowestPower();
        if (atOrigin == term.denominator().degree()) {
            form.addImpulses(Poly.rising(term.samples(atOrigin + 1)));
            return true;
        }
        int delay = Math.max(0, 1 + atOrigin - term.top().lowestPower());
        RationalFunction core = term.shift(delay - 1);
        List<Factor> factors = core.denominator().factors();
        Poly base = factors.get(0).base();
        boolean entry = factors.size() == 1
                && core.numerator().degree() < base.degree()
                && (base.degree() == 1
                        || (base.degree() == 2
                                && !Factoring.rootsOfPiece(base).get(0).isReal()));
        if (entry) {
            form.addTimesZ(
                    new Expansion(
                            Poly.ZERO,
                            List.of(new Expansion.Term(
                                    core.top(), base, factors.get(0).power())),
                            List.of()),
                    delay);
        }
        return entry;
    }
}
