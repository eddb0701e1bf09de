package org.ztutor.engine.internal.working;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** What every judge of a claim works with, and keeps up to date as the lines go by. */
record Desk(Truths truths, Scope scope, Digits digits, Mistakes mistakes, AnswerJudge judge) {
    /** @param needsOthers whether the answers are only right or wrong together, as the matrices of a realization are */
    record AnswerJudge(BiFunction<Answer, Given, Judgement> judge, boolean needsOthers) {}

    /** The verdict of the judge of answers, which knows their slips and where many are right; empty if the label is no answer's. */
    Optional<Judgement> judged(Expr label, Expr value) {
        List<List<Expr>> rows = value instanceof Expr.Matrix matrix ? matrix.rows() : List.of(List.of(value));
        Value typed = value instanceof Expr.Matrix matrix
                ? Value.Matrix.of(matrix)
                : new Value.Formula(Trees.substitute(value, "k", Transforms.N));
        return truths.solution().answers().stream()
                .filter(answer -> Names.keyOf(Trees.shown(answer.label())).equals(Names.keyOf(label))
                        && !Names.keyOf(label).isEmpty()
                        && (label instanceof Expr.Symbol
                                || Trees.symbols(label).size()
                                        == Trees.symbols(Trees.shown(answer.label()))
                                                .size())
                        && !Trees.mentions(label, "s"))
                .filter(any -> rows.stream().flatMap(List::stream).allMatch(PlainSyntax::canPrint))
                .findFirst()
                .map(answer -> judge.judge().apply(answer, Answers.plain(typed, Notation.DECIMALS)));
    }

    Set<String> variablesOf(Expr value) {
        return truths.variablesOf(value);
    }

    Sampled exact(Expr value) {
        return truths.sample(value);
    }

    /** With all the slack that a new number of the student's has. */
    Sampled loose(Expr value) {
        return Sampled.of(value, truths.probes(), looseness(value));
    }

    /** Whether the problem has this value, under any name or none, as far as its rounding shows. */
    boolean isOfProblem(Expr value) {
        return truths.has(loose(value));
    }

    ToDoubleFunction<BigDecimal> looseness(Expr value) {
        return digits.drifting(digits.claimed(value, Exprs.ZERO));
    }

    List<Scope.Reading> readings(Expr typed, Clause clause) {
        return readings(typed, clause, name -> false);
    }

    /** The readings of an expression in a clause, with the values that the clause gives its variables. */
    List<Scope.Reading> readings(Expr typed, Clause clause, Predicate<String> fresh) {
        Expr placed = typed;
        for (Map.Entry<String, Expr> value : clause.where().entrySet()) {
            String variable = value.getKey();
            placed = Variables.INDICES.contains(variable)
                    ? Trees.substitute(placed, Map.of("n", value.getValue(), "k", value.getValue()))
                    : new Expr.Limit(Exprs.symbol(variable), value.getValue(), placed);
        }
        return scope.readings(placed, fresh);
    }

    /** The surest reading, if it has a value. */
    Optional<Scope.Reading> known(Expr typed, Clause clause) {
        return readings(typed, clause).stream()
                .filter(reading -> exact(reading.expr()).hasValue())
                .findFirst();
    }

    Zeros zeros() {
        return new Zeros(truths.probes().get(0));
    }
}
