package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The determinants of a symmetric P that keep the same rows as columns. */
record PrincipalMinors(Matrix p, FreeLetters letters) {
    /** Empty if it depends on the symbols. Only the period is taken to be positive. */
    static OptionalInt sign(Scalar value) {
        return Set.of(PERIOD.name()).containsAll(value.symbols()) ? value.knownSign() : OptionalInt.empty();
    }

    private Matrix part(List<Integer> rows) {
        return Matrix.of(rows.size(), rows.size(), (i, j) -> p.get(rows.get(i), rows.get(j)));
    }

    Scalar of(List<Integer> rows) {
        return part(rows).determinant();
    }

    static List<Integer> first(int size) {
        return IntStream.range(0, size).boxed().toList();
    }

    List<Scalar> leading() {
        return IntStream.rangeClosed(1, p.height())
                .mapToObj(size -> of(first(size)))
                .toList();
    }

    /** Every choice of this many rows, in dictionary order. */
    List<List<Integer>> choices(int size) {
        return size == 0
                ? List.of(List.of())
                : choices(size - 1).stream()
                        .flatMap(fewer -> IntStream.range(fewer.isEmpty() ? 0 : fewer.get(size - 2) + 1, p.height())
                                .mapToObj(row -> Stream.concat(fewer.stream(), Stream.of(row))
                                        .toList()))
                        .toList();
    }

    /** Sylvester's test, with the leading minors as its result. */
    Step sylvester(Step.Builder step) {
        String letter = letters.subscripted("Delta", "Lambda");
        IntStream.rangeClosed(1, p.height()).forEach(size -> step.show(line(symbol(letter + "_" + size), first(size))));
        return step.result(Answer.of("minors", word("leading-minors"), Value.Ordered.of(WrittenValues.all(leading()))))
                .build();
    }

    /** A minor worked out, and compared with zero where its sign is known. */
    Line line(Expr label, List<Integer> rows) {
        Scalar minor = of(rows);
        Line line = new Line(
                named(label, minor.toExpr()),
                WrittenMatrices.determinant(NamedMatrix.of("P", part(rows))).links(),
                true,
                false,
                null);
        OptionalInt sign = sign(minor);
        return sign.isEmpty() || minor.isZero()
                ? line
                : line.then(sign.getAsInt() > 0 ? Relation.GREATER : Relation.LESS, Exprs.ZERO);
    }

    /** The leading minors whose signs depend on a letter. */
    List<Scalar> open() {
        return leading().stream().filter(minor -> sign(minor).isEmpty()).toList();
    }

    /** Whether no leading minor is known to be zero or negative. */
    boolean mayBePositive() {
        return leading().stream().allMatch(minor -> sign(minor).orElse(1) > 0);
    }

    /** That each open minor is positive. */
    List<Line> conditions() {
        return open().stream()
                .map(minor -> Line.condition(minor.toExpr())
                        .then(Relation.GREATER, Exprs.ZERO)
                        .box())
                .toList();
    }
}
