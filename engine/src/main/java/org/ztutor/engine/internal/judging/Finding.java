package org.ztutor.engine.internal.judging;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Judgement.Verdict;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Rule;

/**
 * A verdict with its reason.
 *
 * @param rules for a recognised mistake, the rules of the steps at which it is made, the likeliest first
 * @param step otherwise the number of the main step to which the working traces it, or 0
 */
public record Finding(
        Judgement.Verdict verdict,
        String name,
        Map<String, Fact> facts,
        boolean recognised,
        List<Rule> rules,
        int step) {
    static final String FOLLOWS = "follows";
    static final String UNEXPLAINED = "wrong";

    public static final Finding RIGHT = right("right");

    Finding(Judgement.Verdict verdict, String name, Map<String, Fact> facts, boolean recognised, List<Rule> rules) {
        this(verdict, name, facts, recognised, rules, 0);
    }

    Finding at(int number) {
        return new Finding(verdict, name, facts, recognised, rules, number);
    }

    public static Finding right(String name) {
        return new Finding(Verdict.CORRECT, name, Map.of(), false, List.of());
    }

    public static Finding wrongForm(String name) {
        return new Finding(Verdict.WRONG_FORM, name, Map.of(), false, List.of());
    }

    public static Finding wrong(String name) {
        return new Finding(Verdict.INCORRECT, name, Map.of(), false, List.of());
    }

    static Finding unchecked(String name) {
        return new Finding(Verdict.UNCHECKED, name, Map.of(), false, List.of());
    }

    static Finding unreadable(String name) {
        return new Finding(Verdict.UNREADABLE, name, Map.of(), false, List.of());
    }

    Finding with(String key, Fact fact) {
        Map<String, Fact> more = new HashMap<>(facts);
        more.put(key, fact);
        return new Finding(verdict, name, more, recognised, rules, step);
    }

    public Finding with(String key, int count) {
        return with(key, new Fact.Count(count));
    }

    public Finding with(String key, boolean flag) {
        return with(key, new Fact.Flag(flag));
    }

    public Finding with(String key, String word) {
        return with(key, new Fact.Keyword(word));
    }

    public Finding with(String key, Expr formula) {
        return with(key, new Fact.Formula(formula));
    }

    public Finding with(String key, List<Expr> formulas) {
        return with(key, new Fact.Formulas(formulas));
    }

    /** A recognised mistake. */
    public static Finding mistake(String name, List<Rule> rules) {
        return new Finding(Verdict.INCORRECT, name, Map.of(), true, rules);
    }

    /** The outcome of a test of form that applies to ratios of polynomials only. */
    public static Optional<Finding> ofRational(Supplier<Optional<Finding>> test) {
        try {
            return test.get();
        } catch (InputException | ArithmeticException | NoValue notRational) {
            return Optional.of(wrongForm("not-rational"));
        }
    }

    public Optional<Finding> onlyIf(boolean found) {
        return found ? Optional.of(this) : Optional.empty();
    }
}
