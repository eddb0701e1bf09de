package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The values of the symbols at which a pair that passes the rank test in general does not.
 *
 * @param answer those values, or an expression that is zero at them
 * @param check the step that puts those values in; none if they were not found
 */
record ExceptionalValues(Step step, Answer answer, List<Step> check) {
    private static final int MOST_MINORS = 200;

    /**
     * Empty if the rank is full for every value of the symbols. The period counts as positive.
     *
     * @param formed whether the working has shown the matrix of the rank test
     */
    static Optional<ExceptionalValues> of(MatrixPair pair, boolean formed) {
        NamedMatrix matrix = pair.matrix();
        Set<String> symbols = Vectors.symbols(matrix.value());
        if (symbols.isEmpty()) {
            return Optional.empty();
        }
        List<List<Matrix>> choices = new ArrayList<>();
        List<Matrix> columns = Vectors.columns(pair.side().oriented(matrix.value()));
        choose(columns, new ArrayList<>(), pair.order(), choices);
        boolean complete = choices.size() < MOST_MINORS;
        choices.add(Vectors.extending(List.of(), columns));
        List<Scalar> minors = choices.stream()
                .map(chosen -> Vectors.sideBySide(chosen).determinant())
                .filter(minor -> !minor.isZero())
                .toList();
        if (minors.stream().anyMatch(ExceptionalValues::neverVanishes)) {
            return Optional.empty();
        }
        boolean square = pair.ports() == 1;
        Expr minor = minors.get(0).toExpr();
        Expr delta = pair.letters().plain("Delta", "Lambda");
        Line vanishing = Line.condition(square ? call(Expr.Function.DET, matrix.label()) : delta)
                .eq(minor)
                .then(Relation.EQUAL, Exprs.ZERO);
        String symbol = symbols.iterator().next();
        Optional<List<Scalar>> roots = symbols.size() == 1 && complete ? commonRoots(minors, symbol) : Optional.empty();
        Step.Builder step = pair.side()
                .step(StructureRules.RANK_PROVISO)
                .fact("square", square)
                .fact("minor", delta)
                .fact("solved", roots.isPresent())
                .fact("order", pair.order());
        if (!formed) {
            step.show(pair.matrixLine());
        }
        if (roots.isEmpty()) {
            return Optional.of(new ExceptionalValues(
                    step.show(vanishing).build(),
                    Answer.of("except", except(square ? "exceptions" : "possible-exceptions", Exprs.ZERO), minor),
                    List.of()));
        }
        List<Scalar> found = roots.get().stream()
                .filter(root -> isDefined(pair.a().value(), symbol, root)
                        && isDefined(pair.port().value(), symbol, root))
                .toList();
        List<Expr> values = WrittenValues.all(found);
        Line solved = Line.condition(symbol(symbol)).eq(Exprs.list(values));
        Answer answer = Answer.of("except", except("exceptions", symbol(symbol)), Value.Unordered.of(values));
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(new ExceptionalValues(
                        step.show(vanishing).show(solved).build(), answer, List.of(check(matrix, symbol, found))));
    }

    private static Step check(NamedMatrix matrix, String symbol, List<Scalar> values) {
        Step.Builder step = StructureRules.CHECK_EXCEPTIONS.step();
        for (Scalar value : values) {
            Matrix there = matrix.value().map(entry -> entry.substitute(symbol, value));
            Verifier.confirm(there.rank() < Math.min(there.height(), there.width()), "an exception to the rank");
            step.show(Line.equal(call(Expr.Function.RANK, there.toExpr()), integer(there.rank()))
                    .noting(Line.condition(symbol(symbol)).eq(value.toExpr())));
        }
        return step.build();
    }

    /** Whether no entry has a denominator that is zero at the value. */
    private static boolean isDefined(Matrix matrix, String symbol, Scalar value) {
        try {
            matrix.map(entry -> entry.substitute(symbol, value));
            return true;
        } catch (ArithmeticException pole) {
            return false;
        }
    }

    private static Expr except(String words, Expr subject) {
        return product(word(words), Exprs.COLON, subject);
    }

    private static boolean neverVanishes(Scalar minor) {
        Expr size = minor.toExpr() instanceof Expr.Negation negation ? negation.operand() : minor.toExpr();
        return minor.isConstant()
                || (size instanceof Expr.Quotient ratio
                        && Trees.symbols(ratio.numerator()).isEmpty())
                || (minor.symbols().equals(Set.of(PERIOD.name()))
                        && minor.knownSign().isPresent());
    }

    private static void choose(List<Matrix> left, List<Matrix> chosen, int count, List<List<Matrix>> choices) {
        if (chosen.size() == count) {
            choices.add(List.copyOf(chosen));
            return;
        }
        for (int i = 0; i + count - chosen.size() <= left.size() && choices.size() < MOST_MINORS; i++) {
            chosen.add(left.get(i));
            choose(left.subList(i + 1, left.size()), chosen, count, choices);
            chosen.remove(chosen.size() - 1);
        }
    }

    /** Empty if the symbol stands inside a function, such as a sine. */
    private static Optional<List<Scalar>> commonRoots(List<Scalar> minors, String symbol) {
        Poly common = Poly.ZERO;
        for (Scalar minor : minors) {
            try {
                Poly top = Evaluate.rational(minor.toExpr(), symbol, Map.of())
                        .lowestTerms()
                        .top();
                common = common.isZero() ? top : common.gcd(top);
            } catch (InputException notRational) {
                return Optional.empty();
            }
        }
        return Optional.of(
                common.degree() < 1
                        ? List.of()
                        : Factoring.roots(common).stream()
                                .map(root -> WrittenValues.value(root.value()))
                                .filter(root -> root.isReal() && (!symbol.equals(PERIOD.name()) || root.signum() > 0))
                                .sorted(Scalar::compare)
                                .toList());
    }
}
