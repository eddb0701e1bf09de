package org.ztutor.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.transforms.ZTransformKind;
import org.ztutor.engine.internal.judging.Variations;

/** The problems whose solutions hold what a student may find on another way to the same answers. */
public final class Routes {
    private static final Set<String> CHOICES_OF_ROUTE = Set.of("method", "expand", "hold-equivalent");

    private Routes() {}

    /** The problem that a solution's givens make, with nothing else of how it was set. */
    static Problem asRead(Solution leaf) {
        return new Problem("", leaf.kind(), leaf.given(), null, null, List.of(), List.of(), 0);
    }

    /** The problem with all its answers, and by each of its other methods. */
    public static List<Problem> of(Solution leaf) {
        Problem asRead = asRead(leaf);
        List<Problem> routes = new ArrayList<>();
        Kinds.of(leaf).ifPresent(kind -> {
            kind.answerNames().stream()
                    .filter(name -> leaf.answer(name).isEmpty())
                    .forEach(name -> routes.add(asRead.with(Directions.ASK, name)));
            Kinds.described(kind).choices().forEach((key, words) -> words.stream()
                    .filter(word -> CHOICES_OF_ROUTE.contains(key)
                            && !Given.of(word).equals(leaf.given().get(key)))
                    .forEach(word -> routes.add(asRead.with(key, word))));
        });
        return routes;
    }

    /** The z-transform of a function of s, at the period of a solved problem. */
    public static Problem sampling(Expr function, Solution leaf) {
        Problem problem = Problem.of(ZTransformKind.CONTRACT.name()).with("x", Variations.given(function));
        Given period = leaf.given().get("T");
        return period == null ? problem : problem.with("T", period);
    }
}
