package org.ztutor.engine.internal.system;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.algebra.Poly;
import org.ztutor.engine.internal.algebra.Rational;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.signal.Mode;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.stability.Poles;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The kind {@code zeroing-inputs}. */
public final class ZeroingInputsSolver {
    public static final KindSpec KIND = KindSpec.of(
                    "zeroing-inputs", "difference-equations", ZeroingInputsSolver::solve)
            .takes(SystemModel.KEYS)
            .alias("B", "H")
            .example("equation", "y(k) - 0.3y(k-1) = u(k) - 1.5u(k-1) + 0.5u(k-2)");

    private ZeroingInputsSolver() {}

    private static Derivation solve(Givens givens) {
        SystemModel system = SystemModel.read(givens);
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        if (transfer.value().isZero()) {
            throw givens.refusal(system.key(), "the transfer function is zero, so every input gives no output");
        }
        Poly top = transfer.value().top();
        Poly weights = top.shift(-top.lowestPower());
        Poles zeros = Poles.of(transfer.value().numerator().over(Poly.monomial(Rational.ONE, top.lowestPower())));
        Line equation = DifferenceEquation.of(transfer.value(), system.output(), system.input(), system.index())
                .typed();
        List<Mode> basis = Basis.of(zeros);
        Answer roots = Answer.of("zeros", word("zeros"), zeros.value());
        List<Step> steps = new ArrayList<>(system.key().equals("equation") ? List.of() : system.summary(transfer));
        steps.add(Step.of("set-output-to-zero")
                .fact("index", system.index())
                .fact("derived", !system.key().equals("equation"))
                .show(system.key().equals("equation") ? List.of() : List.of(equation))
                .show(Line.condition(equation.last()).then(Relation.EQUAL, Exprs.ZERO))
                .show(Line.condition(weights.toExpr(Z)).then(Relation.EQUAL, Exprs.ZERO))
                .build());
        steps.add(Step.of("find-zeros")
                .substeps(zeros.steps())
                .show(zeros.listed(word("zeros")))
                .result(roots)
                .build());
        List<Expr> general = new ArrayList<>();
        Step.Builder check = Step.of("check-zeroing");
        for (Mode mode : basis) {
            general.add(term(symbol("c_" + (general.size() + 1)), mode.toExpr(system.index())));
            List<Expr> put = new ArrayList<>();
            for (int i = weights.degree(); i >= 0; i--) {
                Expr sample = mode.toExpr(shifted(system.index(), i));
                put.add(term(weights.coefficient(i).toExpr(), sample));
            }
            put.removeIf(Exprs.ZERO::equals);
            check.show(Line.equal(sum(put), Exprs.ZERO));
        }
        steps.add(Step.of("zeroing-basis")
                .fact("count", basis.size())
                .fact("index", system.index())
                .show(Basis.polarForms(zeros))
                .show(Line.condition(apply(system.input(), system.index()))
                        .then(Relation.EQUAL, sum(general))
                        .box())
                .build());
        if (!basis.isEmpty()) {
            steps.add(check.build());
        }
        List<Value> sequences = basis.stream()
                .<Value>map(mode -> new Value.Sequence(mode.toExpr(system.index()), system.index()))
                .toList();
        return new Derivation(steps, List.of(roots, Answer.of("basis", word("basis"), new Value.Unordered(sequences))));
    }
}
