package org.ztutor.engine.internal.inverse;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.signal.Input;
import org.ztutor.engine.internal.signal.Sampling;
import org.ztutor.engine.internal.signal.Signal;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The kind {@code convolution}. */
public final class ConvolutionSolver {
    public static final KindSpec KIND = KindSpec.of("convolution", "difference-equations", ConvolutionSolver::solve)
            .takes("x", "h", "T", "terms")
            .example("x", "u(n)")
            .example("h", "0.5^n");

    private ConvolutionSolver() {}

    private static Derivation solve(Givens givens) {
        Expr.Symbol index = Input.read(
                        givens,
                        "h",
                        "h",
                        Input.read(givens, "x", "x", symbol("n"), true).index(),
                        true)
                .index();
        Input x = Input.read(givens, "x", "x", index, false);
        Input h = Input.read(givens, "h", "h", index, false);
        givens.statement()
                .show(Line.equal(x.label(), x.sequence()), "x")
                .show(Line.equal(h.label(), h.sequence()), "h")
                .facts()
                .fact("index", index);
        if (x.periodAssumed() || h.periodAssumed()) {
            Sampling.numericPeriod(givens);
        }
        RationalFunction transform = x.transform().times(h.transform());
        Samples samples = Samples.of("y", index, transform, givens.terms());
        Convolution convolution = new Convolution(x.signal(), h.signal(), samples);
        boolean finite = x.signal().isFinite() && h.signal().isFinite();
        List<Step> steps = new ArrayList<>();
        steps.add(Step.of("convolution-sum")
                .fact("index", index)
                .show(convolution.definition("x", "h"))
                .build());
        steps.add(Step.of("convolution-samples")
                .fact("finite", finite)
                .fact("index", index)
                .show(convolution.sums())
                .build());
        Expr label = apply("Y", Z);
        Expr sequence;
        if (finite) {
            sequence = Signal.of(transform.samples(transform.denominator().degree() + 1))
                    .toExpr(index);
            steps.add(samples.stating(Step.of("write-with-impulses").build(), sequence));
        } else if (convolution.isElementary()) {
            Worked<Expr> closed = convolution.termByTerm();
            sequence = closed.value();
            steps.add(samples.stating(
                    closed.steps().size() == 1
                            ? closed.steps().get(0)
                            : Step.of("convolve")
                                    .fact("several", true)
                                    .substeps(closed.steps())
                                    .build(),
                    sequence));
        } else {
            steps.add(Step.of("convolution-theorem")
                    .show(x.transformLine())
                    .show(h.transformLine())
                    .show(Line.equal(label, product(x.transformLabel(), h.transformLabel()), transform.toExpr(Z)))
                    .build());
            InverseZ.Inversion inversion = InverseZ.of(label, index).invert(transform);
            sequence = inversion.sequence();
            steps.add(samples.inverted(label, inversion));
        }
        steps.add(
                finite
                        ? Step.of("check-by-polynomials")
                                .show(Line.equal(
                                        product(inDelays(x.transform()), inDelays(h.transform())), inDelays(transform)))
                                .build()
                        : check(samples, sequence));
        return new Derivation(
                steps,
                List.of(samples.closedForm("y", sequence), samples.answer().aside()));
    }

    private static Expr inDelays(RationalFunction finite) {
        return finite.expanded().top().toExpr(Z, -finite.denominator().degree());
    }

    private static Step check(Samples samples, Expr sequence) {
        List<Line> lines = new ArrayList<>();
        for (int n = 0; n < Math.min(samples.values().size(), Convolution.SUMS_WRITTEN_OUT); n++) {
            Expr name = named(apply(samples.name(), integer(n)), new Expr.At(sequence, samples.index(), integer(n)));
            lines.add(Line.equal(name, samples.values().get(n).toExpr()));
        }
        return Step.of("check-against-sums").show(new Block.Row(lines)).build();
    }
}
