package org.ztutor.engine.internal.judging;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Judgement.Verdict;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.step.Fact;

/**
 * A verdict with its reason.
 *
 * @param rules for a recognised mistake, the rules of the steps at which it is made, the likeliest first
 */
public record Finding(
        Judgement.Verdict verdict, String name, Map<String, Fact> facts, boolean recognised, List<String> rules) {
    static final Finding RIGHT = right("right");

    static Finding right(String name) {
        return new Finding(Verdict.CORRECT, name, Map.of(), false, List.of());
    }

    static Finding wrongForm(String name) {
        return new Finding(Verdict.WRONG_FORM, name, Map.of(), false, List.of());
    }

    static Finding wrong(String name) {
        return new Finding(Verdict.INCORRECT, name, Map.of(), false, List.of());
    }

    static Finding unreadable(String name) {
        return new Finding(Verdict.UNREADABLE, name, Map.of(), false, List.of());
    }

    Finding with(String key, Fact fact) {
        Map<String, Fact> more = new HashMap<>(facts);
        more.put(key, fact);
        return new Finding(verdict, name, more, recognised, rules);
    }

    Finding with(String key, int count) {
        return with(key, new Fact.Count(count));
    }

    Finding with(String key, boolean flag) {
        return with(key, new Fact.Flag(flag));
    }

    Finding with(String key, String word) {
        return with(key, new Fact.Keyword(word));
    }

    Finding with(String key, Expr formula) {
        return with(key, new Fact.Formula(formula));
    }

    Finding with(String key, List<Expr> formulas) {
        return with(key, new Fact.Formulas(formulas));
    }
}
