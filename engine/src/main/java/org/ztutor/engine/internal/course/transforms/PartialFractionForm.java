package org.ztutor.engine.internal.course.transforms;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Terms;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** An expansion has the value of what is given, so it is its form that is judged. */
final class PartialFractionForm implements Equivalence {
    @Override
    public Optional<Finding> fault(Trial trial) {
        return trial.formula()
                .flatMap(key -> Finding.ofRational(() -> Effort.onGiven(() -> expansion(typed(trial), key))));
    }

    @Override
    public Optional<Finding> evidence(Trial trial) {
        Expr key = trial.formula().orElseThrow();
        String variable = Stream.of("z", "s", "w")
                .filter(name -> Trees.mentions(key, name))
                .findFirst()
                .orElse("");
        List<Expr> terms = Terms.of(typed(trial), variable);
        List<Expr> wrong = Shapes.exprs(new Value.Ordered(trial.match()
                .unmatched(
                        Value.Ordered.of(terms).items(),
                        Value.Ordered.of(Terms.of(key, variable)).items())));
        return Finding.wrong("terms-differ").with("terms", wrong).onlyIf(wrong.size() < terms.size());
    }

    private static Expr typed(Trial trial) {
        return Shapes.bare(Shapes.expr(trial.typed()).orElseThrow());
    }

    /**
     * Three styles are expansions: constants over powers of a factor, the same times z (from expanding X/z), and the
     * same in powers of 1/z. A sum that mixes them has only had its numerator split.
     */
    private static Optional<Finding> expansion(Expr typed, Expr key) {
        String variable = Trees.mentions(key, "s") ? "s" : "z";
        List<Expr> terms = Terms.of(typed, variable);
        Set<Integer> styles = new HashSet<>(variable.equals("z") ? Set.of(0, 1, 2) : Set.of(0));
        boolean alone = denominators(terms, variable) == 1 && denominators(Terms.of(key, variable), variable) > 1;
        for (Expr term : terms) {
            RationalFunction value = Evaluate.rational(term, variable, Map.of());
            Poly bottom = value.bottom();
            if (bottom.degree() == 0 || value.isZero()) {
                continue;
            }
            List<Factor> factors = Factoring.squareFree(bottom.monic());
            Poly base = factors.get(0).base();
            if (alone || factors.size() > 1 || !isIrreducible(base)) {
                return Optional.of(unexpanded(term, terms.size()));
            }
            int[] shifts = {0, 1, bottom.degree() - base.degree() + 1};
            Poly top = value.top();
            boolean delay = base.sameAs(Poly.X) && top.degree() == top.lowestPower();
            styles.removeIf(style ->
                    !delay && (top.lowestPower() < shifts[style] || top.degree() - shifts[style] >= base.degree()));
            if (styles.isEmpty()) {
                return Optional.of(unexpanded(term, terms.size()));
            }
        }
        return Optional.empty();
    }

    private static long denominators(List<Expr> terms, String variable) {
        return terms.stream()
                .map(term -> Evaluate.rational(term, variable, Map.of()))
                .filter(term -> !term.isZero())
                .map(term -> term.bottom().monic())
                .distinct()
                .count();
    }

    private static Finding unexpanded(Expr term, int terms) {
        return Finding.wrongForm("not-expanded")
                .with("term", Trees.unsigned(term))
                .with("whole", terms == 1);
    }

    private static boolean isIrreducible(Poly monic) {
        Scalar discriminant = monic.discriminant();
        if (monic.degree() != 2) {
            return monic.degree() == 1;
        }
        return discriminant.isConstant()
                ? discriminant.isReal() && discriminant.signum() < 0
                : Factoring.exactly(Factored.of(monic)).factors().size() == 1;
    }
}
