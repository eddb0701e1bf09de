package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** A transfer function in lowest terms, with its poles and zeros. */
public record PolesAndZeros(RationalFunction function, Poles poles, Poles zeros, List<Step> cancelling) {
    static PolesAndZeros of(Expr label, RationalFunction transfer) {
        RationalFunction monic = transfer.monic();
        RationalFunction reduced = monic.lowestTerms().monic();
        return new PolesAndZeros(
                reduced,
                Poles.of(reduced.denominator()),
                Poles.of(reduced.numerator()),
                PreparedFraction.cancellation(label, monic, Z).stream().toList());
    }

    /** Symbols leave the roots open in a cubic, and in a quadratic whose roots may be real or complex. */
    static boolean canBeFound(RationalFunction transfer) {
        RationalFunction reduced = transfer.lowestTerms();
        return transfer.symbols().isEmpty()
                || Stream.of(reduced.numerator(), reduced.denominator())
                        .flatMap(side -> Factoring.exactly(side).factors().stream())
                        .map(Factor::base)
                        .allMatch(base -> base.symbols().isEmpty()
                                || base.degree() == 1
                                || (base.degree() == 2
                                        && base.discriminant()
                                                .knownSignWhereNotZero()
                                                .isPresent()));
    }

    Answer poleAnswer() {
        return Answer.of("poles", word("poles"), poles.value());
    }

    Answer zeroAnswer() {
        return Answer.of("zeros", word("zeros"), zeros.value());
    }

    /** @param matrix whether they are those of a matrix of transfer functions */
    public static Step polesAlone(Poles poles, boolean matrix) {
        return alone(AskRules.FIND_THE_POLES.step().fact("matrix", matrix), "poles", poles)
                .build();
    }

    private static Step.Builder alone(Step.Builder step, String name, Poles roots) {
        return step.substeps(roots.steps())
                .show(roots.listed(word(name)))
                .result(Answer.of(name, word(name), roots.value()));
    }

    /** The step that finds both and draws them, or that finds the one of the two that is asked for. */
    Step step(Asked asked) {
        if (!asked.wants("zeros")) {
            return polesAlone(poles, false);
        } else if (!asked.wants("poles")) {
            return alone(AskRules.FIND_THE_ZEROS.step(), "zeros", zeros).build();
        }
        List<Line> both = List.of(poles.listed(word("poles")), zeros.listed(word("zeros")));
        return EquationRules.POLES_AND_ZEROS
                .step()
                .substeps(poles.steps())
                .substeps(zeros.steps())
                .show(
                        poles.roots().isEmpty() || zeros.roots().isEmpty()
                                ? List.copyOf(both)
                                : List.<Block>of(new Block.Row(both)))
                .show(poles.map(zeros).stream().toList())
                .result(poleAnswer())
                .result(zeroAnswer())
                .build();
    }

    /** The function as its gain times the factors of its zeros and poles. */
    Expr factored() {
        return new RationalFunction(zeros.factors(), poles.factors()).toExpr(Z);
    }
}
