package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.RootLocation;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The Routh test after the bilinear map, on a polynomial with numeric coefficients. */
record Routh(Worked<RootLocation> worked, Answer table) {
    /** @param outside how many roots are outside the circle, which ε can miscount when others lie on it */
    static Routh of(Poly poly, int outside) {
        Poly mapped = RouthArray.bilinear(poly);
        int lost = poly.degree() - mapped.degree();
        RouthArray array = new RouthArray(
                IntStream.rangeClosed(0, mapped.degree())
                        .mapToObj(i -> RationalFunction.of(mapped.coefficient(mapped.degree() - i)))
                        .toList(),
                RouthArray.EPSILON,
                true);
        // The sign for a small positive epsilon is that of the lowest powers.
        List<Integer> signs = array.firstColumn().stream()
                .map(entry ->
                        entry.top().lowest().signum() * entry.bottom().lowest().signum())
                .toList();
        int changes = (int) IntStream.range(1, signs.size())
                .filter(i -> !signs.get(i).equals(signs.get(i - 1)))
                .count();
        int onCircle = Math.max(lost, array.zeroRows());
        RootLocation location = changes > 0
                ? RootLocation.OUTSIDE
                : onCircle > 1
                        ? RootLocation.REPEATED_ON_CIRCLE
                        : onCircle == 1 ? RootLocation.SIMPLE_ON_CIRCLE : RootLocation.INSIDE;
        Verifier.confirm(changes == outside || array.hadZeroPivot(), "the number of roots outside the circle");
        Answer count = Answer.of("changes", word("sign-changes"), integer(changes));
        Step read = StabilityRules.ROUTH_SIGNS
                .step()
                .fact("changes", changes)
                .fact("counts", changes == outside)
                .fact("zeroRows", array.zeroRows())
                .fact("lost", lost)
                .fact("epsilon", array.hadZeroPivot())
                .show(Line.condition(Exprs.list(signs.stream()
                        .map(sign -> new Expr.Verbatim(sign > 0 ? "+" : "−"))
                        .toList())))
                .result(count)
                .build();
        return new Routh(
                new Worked<>(location, List.of(RouthArray.bilinearStep(poly), array.step(), read)), array.answer());
    }
}
