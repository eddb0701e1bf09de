package org.ztutor.engine.internal.states;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.algebra.Factored;
import org.ztutor.engine.internal.algebra.Matrix;
import org.ztutor.engine.internal.algebra.Poly;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.stability.Poles;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** C (zI - A)^-1 B + D, through the determinant and the adjugate. */
public final class TransferMatrix {
    private static final Expr LABEL = apply("G", Z);

    private final StateSpace model;
    private final Resolvent resolvent;

    TransferMatrix(StateSpace model) {
        this.model = model;
        this.resolvent = Resolvent.of(model.a());
    }

    List<List<RationalFunction>> entries() {
        return IntStream.range(0, model.d().height())
                .mapToObj(i -> IntStream.range(0, model.d().width())
                        .mapToObj(j -> entry(i, j))
                        .toList())
                .toList();
    }

    private RationalFunction entry(int row, int column) {
        Poly top = resolvent
                .entry(model.c(), model.b(), row, column)
                .plus(resolvent.characteristic().times(model.d().get(row, column)));
        return new RationalFunction(Factored.of(top), resolvent.factored());
    }

    List<Step> steps() {
        Expr b = named("B", model.b().toExpr());
        Expr c = named("C", model.c().toExpr());
        Expr adjugate = call(Expr.Function.ADJ, resolvent.name(Z));
        UnaryOperator<Expr> plusD = expr ->
                model.d().isZero() ? expr : sum(expr, named("D", model.d().toExpr()));
        List<Step> steps = new ArrayList<>();
        steps.add(Step.of("transfer-formula")
                .fact("direct", !model.d().isZero())
                .show(Line.equal(
                        LABEL,
                        plusD.apply(product(c, power(resolvent.name(Z), -1), b)),
                        plusD.apply(over(product(c, adjugate, b), call(Expr.Function.DET, resolvent.name(Z))))))
                .build());
        steps.add(resolvent.characteristicStep(Z));
        if (model.order() > 1) {
            steps.add(resolvent.adjugateStep(Z));
        }
        Expr.Matrix both = resolvent.between(model.c(), model.b(), Z);
        Expr top = model.isSingle() ? both.rows().get(0).get(0) : both;
        Expr below = resolvent.factored().toExpr(Z);
        Expr strict = model.isSingle() ? fraction(top, below) : product(over(Exprs.ONE, below), top);
        Line result = Line.equal(LABEL, model.d().isZero() ? strict : sum(strict, StateSpace.plain(model.d())));
        steps.add(Step.of("multiply-out-transfer")
                .fact("direct", !model.d().isZero())
                .show(Line.equal(
                        product(c, adjugate, b),
                        product(model.c().toExpr(), resolvent.between(Matrix.identity(model.order()), model.b(), Z)),
                        top))
                .show(model.isSingle() ? result.eq(entry(0, 0).toExpr(Z)) : result)
                .build());
        return steps;
    }

    /** The whole solution for several inputs or outputs. */
    public static Derivation derive(StateSpace model) {
        TransferMatrix transfer = new TransferMatrix(model);
        List<List<RationalFunction>> entries = transfer.entries();
        Expr.Matrix result = Resolvent.grid(
                entries.size(),
                entries.get(0).size(),
                (i, j) -> entries.get(i).get(j).lowestTerms().monic().toExpr(Z));
        List<Step> steps = new ArrayList<>(transfer.steps());
        Expr whole = steps.get(steps.size() - 1).lines().get(1).last();
        steps.add(Step.of("reduce-entries")
                .show(Line.equal(named(LABEL, whole), result).box())
                .build());
        Factored seen = Factored.ONE;
        for (RationalFunction entry : entries.stream().flatMap(List::stream).toList()) {
            Factored below = entry.lowestTerms().denominator();
            seen = seen.times(below.over(seen.gcd(below).expand()));
        }
        steps.add(model.checkMarkov(entries));
        return new Derivation(
                steps,
                List.of(
                        Answer.of("G", LABEL, Value.Matrix.of(result)),
                        Answer.of("poles", word("poles"), Poles.of(seen).value())
                                .aside()));
    }
}
