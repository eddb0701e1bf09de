package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.word;

import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Match;
import org.ztutor.engine.step.Value;

/** The five classes of a symmetric matrix, however they are spelt. */
final class SignWords implements Equivalence {
    private static String plain(Value value) {
        String word = value instanceof Value.Keyword keyword ? keyword.word().replace("-", "") : "";
        return switch (word) {
            case "pd" -> "positivedefinite";
            case "nd" -> "negativedefinite";
            case "psd", "nonnegativedefinite" -> "positivesemidefinite";
            case "nsd", "nonpositivedefinite" -> "negativesemidefinite";
            default -> word;
        };
    }

    @Override
    public boolean same(Match match, Value typed, Value value) {
        return !plain(value).isEmpty() && plain(typed).equals(plain(value));
    }
}
