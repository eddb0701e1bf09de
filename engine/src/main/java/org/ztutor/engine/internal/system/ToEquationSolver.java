package org.ztutor.engine.internal.system;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.working.Tidy;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The kind {@code to-difference-equation}. */
public final class ToEquationSolver {
    public static final KindSpec KIND = KindSpec.of(
                    "to-difference-equation", "difference-equations", ToEquationSolver::solve)
            .takes(SystemModel.KEYS)
            .alias("B", "H")
            .example("G", "(z-0.9)/(z^2-1.7z+0.74)");

    private ToEquationSolver() {}

    private static Derivation solve(Givens givens) {
        SystemModel system = SystemModel.read(givens);
        givens.statement()
                .facts()
                .fact("output", apply(system.output(), system.index()))
                .fact("inputSignal", apply(system.input(), system.index()));
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        RationalFunction monic = transfer.value().expanded();
        int order = monic.denominator().degree();
        Expr above = monic.top().toExpr(Z, -order);
        Expr below = monic.bottom().toExpr(Z, -order);
        Expr out = apply(system.output().toUpperCase(Locale.ROOT), Z);
        Expr in = apply(system.input().toUpperCase(Locale.ROOT), Z);
        Line equation = DifferenceEquation.of(monic, system.output(), system.input(), system.index())
                .typed();
        List<Scalar> b = IntStream.rangeClosed(0, order)
                .mapToObj(i -> monic.top().coefficient(order - i))
                .toList();
        List<Scalar> a = IntStream.rangeClosed(0, order)
                .mapToObj(i -> monic.bottom().coefficient(order - i))
                .toList();
        List<Step> steps = new ArrayList<>(system.summary(transfer));
        steps.add(Step.of("ratio-in-delays")
                .fact("degree", order)
                .show(Line.equal(
                        over(out, in),
                        transfer.value().toExpr(Z),
                        fraction(
                                transfer.value().top().toExpr(Z),
                                transfer.value().bottom().toExpr(Z)),
                        fraction(above, below)))
                .build());
        steps.add(Step.of("cross-multiply")
                .show(Line.condition(term(below, out)).eq(term(above, in)))
                .build());
        steps.add(Step.of("delays-to-time")
                .fact("index", system.index())
                .show(equation.box())
                .build());
        steps.add(system.checkPulseResponse(monic, transfer.value()));
        return new Derivation(
                steps,
                List.of(
                        Answer.of("equation", word("equation"), new Value.Equation(equation.first(), equation.last())),
                        Answer.of("a", symbol("a"), Value.Ordered.of(Tidy.all(a)))
                                .aside(),
                        Answer.of("b", symbol("b"), Value.Ordered.of(Tidy.all(b)))
                                .aside()));
    }
}
