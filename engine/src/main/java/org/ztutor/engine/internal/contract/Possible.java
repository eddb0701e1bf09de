package org.ztutor.engine.internal.contract;

import java.util.stream.Stream;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Value;

/**
 * What is known of an answer's numbers whatever the givens. A quiz offers no others.
 *
 * @param limit the given matrix whose height is the most, or empty
 * @param spacing the result by which its possible values lie apart, or empty
 */
public record Possible(Prompt.Domain bounds, String limit, String spacing) {
    public static final Possible ANY = new Possible(Prompt.Domain.ANY, "", "");
    public static final Possible NOT_NEGATIVE = from(0);
    public static final Possible POSITIVE = from(Double.MIN_VALUE);

    public static Possible from(double least) {
        return between(least, Double.POSITIVE_INFINITY);
    }

    public static Possible between(double least, double most) {
        return new Possible(new Prompt.Domain(least, most, Prompt.Lack.NEVER), "", "");
    }

    public Possible or(Prompt.Lack lack) {
        return new Possible(new Prompt.Domain(bounds.least(), bounds.most(), lack), limit, spacing);
    }

    public Possible upToHeightOf(String matrix) {
        return new Possible(bounds, matrix, spacing);
    }

    public Possible inStepsOf(String result) {
        return new Possible(bounds, limit, result);
    }

    public Prompt.Domain domain(Variations problem) {
        return problem.matrix(limit)
                .map(matrix -> new Prompt.Domain(bounds.least(), matrix.height(), bounds.lack()))
                .orElse(bounds);
    }

    /** The possible values on either side of this one, if they lie apart. */
    public Stream<Value> neighbours(Variations problem, Value value) {
        return problem.found(spacing).stream()
                .flatMap(step -> Stream.of(step, Exprs.negate(step)))
                .map(step -> Shapes.map(value, expr -> Exprs.sum(Shapes.bare(expr), step)));
    }
}
