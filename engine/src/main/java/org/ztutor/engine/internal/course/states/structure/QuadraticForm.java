package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Line;

/** Reads a form such as x1^2 + 4 x1 x2 as its symmetric matrix. */
final class QuadraticForm {
    static final String KEY = "V";

    private QuadraticForm() {}

    /** The variables are x1, x2 and so on up to the highest that occurs, or else those of x, y and z that do. */
    private static List<String> variables(Expr form) {
        int highest = Trees.symbols(form).stream()
                .filter(name -> name.matches("x_[1-9]"))
                .mapToInt(name -> name.charAt(2) - '0')
                .max()
                .orElse(0);
        return highest > 0
                ? IntStream.rangeClosed(1, highest).mapToObj(i -> "x_" + i).toList()
                : Stream.of("x", "y", "z")
                        .filter(name -> Trees.mentions(form, name))
                        .toList();
    }

    static Worked<Matrix> read(Givens givens) {
        Expr form = new FunctionReader(givens).labelled(KEY, Reading.VALUE).expr();
        List<String> variables = variables(form);
        if (variables.isEmpty()) {
            throw refusal(givens);
        }
        return givens.reading(KEY, () -> {
            Scalar whole = Effort.onGiven(() -> Evaluate.exactly(form));
            Function<List<Integer>, Scalar> at = ones -> Evaluate.exactly(
                    form,
                    variables.stream()
                            .collect(Collectors.toMap(
                                    name -> name, name -> Scalar.of(ones.contains(variables.indexOf(name)) ? 1 : 0))));
            Matrix p = Matrix.of(
                    variables.size(),
                    variables.size(),
                    (i, j) -> i.equals(j)
                            ? at.apply(List.of(i))
                            : at.apply(List.of(i, j))
                                    .minus(at.apply(List.of(i)))
                                    .minus(at.apply(List.of(j)))
                                    .times(Rational.HALF));
            Matrix x = Matrix.columnOf(variables.stream().map(Scalar::symbol).toList());
            if (!whole.isReal()
                    || !x.transpose().times(p).times(x).get(0, 0).sameAs(whole)
                    || !Collections.disjoint(Vectors.symbols(p), List.of("s", "t", "n", "z"))) {
                throw refusal(givens);
            }
            givens.noteConstants(form);
            givens.statement().show(Line.condition(symbol(KEY)).eq(form), KEY);
            NamedMatrix named = NamedMatrix.of("P", p.map(WrittenValues::decimal));
            return new Worked<>(
                    named.value(),
                    List.of(StructureRules.MATRIX_OF_FORM
                            .step()
                            .show(Line.equal(
                                    named(KEY, form),
                                    product(x.transpose().toExpr(), named.written(), x.toExpr()),
                                    product(
                                            call(Expr.Function.TRANSPOSE, named("x", x.toExpr())),
                                            named.expr(),
                                            named("x", x.toExpr()))))
                            .result(named.answer("matrix"))
                            .build()));
        });
    }

    private static InputException refusal(Givens givens) {
        return givens.refusal(
                KEY,
                "each term of V must be a real constant times two of x1, x2 and so on, as in x1^2 + 4 x1 x2 + 5 x2^2");
    }
}
