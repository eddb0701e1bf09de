package org.ztutor.engine.internal.course.design.shaping;

import java.util.List;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;

/** A controller without its gain: its zeros and poles, each under the letter or number by which the form writes it. */
record Shape(List<Letter> zeros, List<Letter> poles) {
    static final Shape NONE = new Shape(List.of(), List.of());

    RationalFunction function() {
        return new RationalFunction(product(zeros), product(poles));
    }

    private static Factored product(List<Letter> roots) {
        return roots.stream()
                .map(root -> Factored.of(Poly.withRoot(root.value())))
                .reduce(Factored.ONE, Factored::times);
    }
}
