package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.course.equations.EquationRules.CHECK_AGAINST_SUMS;
import static org.ztutor.engine.internal.course.equations.EquationRules.CHECK_BY_POLYNOMIALS;
import static org.ztutor.engine.internal.course.equations.EquationRules.CONVOLUTION_SAMPLES;
import static org.ztutor.engine.internal.course.equations.EquationRules.CONVOLUTION_SUM;
import static org.ztutor.engine.internal.course.equations.EquationRules.CONVOLUTION_THEOREM;
import static org.ztutor.engine.internal.course.equations.EquationRules.WRITE_WITH_IMPULSES;
import static org.ztutor.engine.internal.course.transforms.inverse.InverseRules.CONVOLVE;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.inverse.Convolution;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code convolution}. */
final class ConvolutionSolver {
    private ConvolutionSolver() {}

    static Derivation solve(Givens givens) {
        Expr.Symbol typed = Input.read(givens, "x", "x", symbol("n"), true).index();
        Expr.Symbol index = Input.read(givens, "h", "h", typed, true).index();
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
        InversionRoute route = InversionRoute.read(givens);
        boolean transformed = !route.equals(InversionRoute.SHORTEST)
                || Given.of("z-transform").equals(givens.asRead().get("method"));
        Worked<Expr> closed = transformed || !convolution.isElementary()
                ? byTheorem(x, h, samples, route)
                : finite ? asImpulses(samples, transform) : bySeries(convolution);
        Expr sequence = closed.value();

        List<Step> steps = new ArrayList<>();
        steps.add(CONVOLUTION_SUM
                .step()
                .fact("index", index)
                .show(convolution.definition("x", "h", sequence))
                .build());
        steps.add(CONVOLUTION_SAMPLES
                .step()
                .fact("finite", finite)
                .fact("index", index)
                .show(convolution.sums(transform))
                .build());
        steps.addAll(closed.steps());
        steps.add(
                finite && !transformed
                        ? CHECK_BY_POLYNOMIALS
                                .step()
                                .show(Line.equal(
                                        product(inDelays(x.transform()), inDelays(h.transform())), inDelays(transform)))
                                .build()
                        : check(samples, sequence));
        return new Derivation(
                steps,
                List.of(samples.closedForm("y", sequence), samples.answer().aside()));
    }

    private static Worked<Expr> asImpulses(Samples samples, RationalFunction transform) {
        Expr sequence = Signal.of(transform.samples(transform.denominator().degree() + 1))
                .toExpr(samples.index());
        return new Worked<>(
                sequence, List.of(samples.stating(WRITE_WITH_IMPULSES.step().build(), sequence)));
    }

    private static Worked<Expr> bySeries(Convolution convolution) {
        Worked<Expr> closed = convolution.termByTerm();
        Step step = closed.steps().size() == 1
                ? closed.steps().get(0)
                : CONVOLVE.step()
                        .fact("several", true)
                        .fact("dummy", convolution.dummy())
                        .substeps(closed.steps())
                        .build();
        return new Worked<>(closed.value(), List.of(convolution.result().stating(step, closed.value())));
    }

    private static Worked<Expr> byTheorem(Input x, Input h, Samples samples, InversionRoute route) {
        RationalFunction product = x.transform().times(h.transform());
        RationalFunction transform = product.lowestTerms();
        Expr label = apply("Y", Z);
        Step theorem = CONVOLUTION_THEOREM
                .step()
                .show(x.transformLine())
                .show(h.transformLine())
                .show(Line.equal(
                        Witness.of(label, transform.toExpr(Z)),
                        product(x.namedTransform(), h.namedTransform()),
                        product.toExpr(Z),
                        transform.toExpr(Z)))
                .result(Answer.of("Y", label, transform.toExpr(Z)))
                .build();
        Worked<Expr> inverted = route.nested("Y", transform, samples);
        return new Worked<>(
                inverted.value(),
                Stream.concat(Stream.of(theorem), inverted.steps().stream()).toList());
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
        return CHECK_AGAINST_SUMS.step().show(new Block.Row(lines)).build();
    }
}
