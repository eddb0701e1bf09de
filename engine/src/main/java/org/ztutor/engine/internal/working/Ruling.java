package org.ztutor.engine.internal.working;

import java.util.HashMap;
import java.util.Map;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.LineJudgement;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.step.Fact;

/**
 * The verdict on one claim.
 *
 * @param step the main step of the worked solution that deals with it, from 1, or 0
 */
record Ruling(LineJudgement.Verdict verdict, String finding, Map<String, Fact> facts, int step) {
    static final Ruling RIGHT = of(LineJudgement.Verdict.RIGHT, "line-right");
    static final Ruling INTRODUCES = of(LineJudgement.Verdict.RIGHT, "line-introduces");
    static final Ruling FOLLOWS = of(LineJudgement.Verdict.FOLLOWS, "line-follows");
    static final Ruling WORDS = of(LineJudgement.Verdict.UNCHECKED, "line-words");
    static final Ruling UNREAD = of(LineJudgement.Verdict.UNCHECKED, "line-unread");
    static final Ruling AMBIGUOUS = of(LineJudgement.Verdict.UNCHECKED, "line-ambiguous");
    static final Ruling UNDECIDED = of(LineJudgement.Verdict.UNCHECKED, "line-undecided");

    /** False, though it may be so for no other reason than an earlier mistake. */
    static final Ruling DOUBTFUL = of(LineJudgement.Verdict.UNCHECKED, "line-doubtful");

    private static Ruling of(LineJudgement.Verdict verdict, String finding) {
        return new Ruling(verdict, finding, Map.of(), 0);
    }

    static Ruling wrong(String finding, int step) {
        return new Ruling(LineJudgement.Verdict.WRONG, finding, Map.of(), step);
    }

    /** A wrong answer whose slip is known. */
    static Ruling naming(Judgement slip, int step) {
        Judgement.Place place = slip.place();
        return new Ruling(
                        LineJudgement.Verdict.WRONG,
                        slip.finding(),
                        slip.facts(),
                        place == null ? step : place.number())
                .with("label", slip.label())
                .with("name", new Fact.Keyword(slip.name()));
    }

    Ruling with(String name, Fact fact) {
        Map<String, Fact> more = new HashMap<>(facts);
        more.put(name, fact);
        return new Ruling(verdict, finding, more, step);
    }

    Ruling with(String name, Expr value) {
        return with(name, new Fact.Formula(value));
    }

    boolean is(LineJudgement.Verdict other) {
        return verdict == other;
    }

    boolean isFalse() {
        return is(LineJudgement.Verdict.WRONG) || is(LineJudgement.Verdict.FOLLOWS) || equals(DOUBTFUL);
    }

    /** The mark of two claims together. What is right in part is not called right. */
    Ruling and(Ruling other) {
        return weight() >= other.weight() ? this : other;
    }

    private int weight() {
        return equals(WORDS)
                ? 0
                : equals(INTRODUCES)
                        ? 2
                        : switch (verdict) {
                            case RIGHT -> 1;
                            case UNCHECKED -> 3;
                            case FOLLOWS -> 4;
                            case WRONG -> 5;
                        };
    }
}
