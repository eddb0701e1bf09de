package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * C (zI - A)^-1 B + D, through the determinant and the adjugate.
 *
 * @param label what the result is called
 */
public record TransferMatrix(Expr label, Resolvent resolvent, NamedMatrix b, NamedMatrix c, NamedMatrix d) {
    private static final int CHECKED_SAMPLES = 3;

    /** @param matrices A, B, C and D, under whatever names they go by */
    public static TransferMatrix of(Expr label, List<NamedMatrix> matrices) {
        return new TransferMatrix(
                label, Resolvent.of(matrices.get(0)), matrices.get(1), matrices.get(2), matrices.get(3));
    }

    public static TransferMatrix of(StateSpace model) {
        return of(apply("G", Z), model.named("", StateSpace.Needs.ALL));
    }

    private boolean isSingle() {
        return d.value().height() == 1 && d.value().width() == 1;
    }

    /** Each entry over the characteristic polynomial. */
    public List<List<RationalFunction>> entries() {
        return WrittenMatrices.table(d.value().height(), d.value().width(), (i, j) -> {
            Poly top = resolvent
                    .entry(c.value(), b.value(), i, j)
                    .plus(resolvent.characteristic().times(d.value().get(i, j)));
            return new RationalFunction(Factored.of(top), resolvent.factored());
        });
    }

    /** Each entry in lowest terms. */
    public List<List<RationalFunction>> reduced() {
        return entries().stream()
                .map(row ->
                        row.stream().map(entry -> entry.lowestTerms().monic()).toList())
                .toList();
    }

    private Expr plusDirect(Expr strict, Expr direct) {
        return d.value().isZero() ? strict : sum(strict, direct);
    }

    public Expr formula() {
        return plusDirect(product(c.expr(), power(resolvent.name(Z), -1), b.expr()), d.expr());
    }

    /** The adjugate times B written out, with C, the determinant and D around it. */
    public Expr halfway() {
        Expr scale = over(Exprs.ONE, resolvent.factored().toExpr(Z));
        return plusDirect(product(scale, c.written(), adjugateTimesB()), StateSpace.plain(d.value()));
    }

    private Expr adjugateTimesB() {
        return resolvent.between(Matrix.identity(resolvent.order()), b.value(), Z);
    }

    private Expr top() {
        Expr.Matrix both = resolvent.between(c.value(), b.value(), Z);
        return isSingle() ? both.rows().get(0).get(0) : both;
    }

    /** Over the characteristic polynomial, with D not yet taken in. */
    private Expr unreduced() {
        Expr below = resolvent.factored().toExpr(Z);
        return plusDirect(
                isSingle() ? fraction(top(), below) : product(over(Exprs.ONE, below), top()),
                StateSpace.plain(d.value()));
    }

    /** The working, which ends with nothing cancelled. */
    public List<Step> steps() {
        Expr adjugate = call(Expr.Function.ADJ, resolvent.name(Z));
        Expr numerator = resolvent.order() == 1 ? product(c.expr(), b.expr()) : product(c.expr(), adjugate, b.expr());
        List<Step> steps = new ArrayList<>();
        steps.add(EquationRules.TRANSFER_FORMULA
                .step()
                .fact("direct", !d.value().isZero())
                .fact("derived", false)
                .fact("function", label)
                .fact("order", resolvent.order())
                .show(Line.equal(
                        Steps.meaning(label, formula()),
                        formula(),
                        plusDirect(over(numerator, call(Expr.Function.DET, resolvent.name(Z))), d.expr())))
                .build());
        steps.add(resolvent.characteristicStep(Z));
        Step.Builder multiply = EquationRules.MULTIPLY_OUT_TRANSFER
                .step()
                .fact("direct", !d.value().isZero())
                .fact("order", resolvent.order())
                .fact("input", b.label())
                .fact("output", c.label());
        Line line = Line.of(numerator);
        if (resolvent.order() > 1) {
            steps.add(resolvent.adjugateStep(Z));
        }
        if (resolvent.order() > 1 && resolvent.order() <= WrittenMatrices.LARGEST_WORKED) {
            line = line.eq(product(c.written(), resolvent.adjugate(Z), b.written()));
        }
        Line result = Line.equal(Steps.meaning(label, formula()), unreduced());
        steps.add(multiply.show(line.eq(product(c.written(), adjugateTimesB())).eq(top()))
                .show(isSingle() ? result.eq(entries().get(0).get(0).toExpr(Z)) : result)
                .build());
        return steps;
    }

    /** The same, opened by the transformed state equations from which the formula comes. */
    private List<Step> derivation(boolean continuous) {
        Expr resolved = product(power(resolvent.name(Z), -1), b.expr());
        // Each input in turn is an impulse, so that the transforms stand for matrices with one column for each.
        Expr input =
                Witness.of(apply("U", Z), Matrix.identity(b.value().width()).toExpr());
        Expr state = Witness.of(
                apply("X", Z), product(over(Exprs.ONE, resolvent.factored().toExpr(Z)), adjugateTimesB()));
        Expr driven = product(b.expr(), input);
        Expr gain = d.value().isZero() ? formula() : group(formula());
        List<Step> steps = new ArrayList<>(steps());
        steps.set(0, steps.get(0).reopened().fact("derived", true).build());
        steps.add(
                0,
                EquationRules.TRANSFORM_STATE_EQUATIONS
                        .step()
                        .fact("direct", !d.value().isZero())
                        .fact("laplace", continuous)
                        .show(Line.equal(
                                product(Z, state),
                                sum(product(resolvent.matrix().expr(), state), driven)))
                        .show(Line.equal(product(resolvent.name(Z), state), driven)
                                .implies(state)
                                .eq(product(resolved, input)))
                        .show(Line.equal(
                                Witness.of(apply("Y", Z), unreduced()),
                                plusDirect(product(c.expr(), state), product(d.expr(), input)),
                                product(gain, input)))
                        .build());
        return steps;
    }

    /** The working as one step, which starts with the formula and ends with the result in lowest terms. */
    public Step summary(Rule rule) {
        List<Step> steps = new ArrayList<>(steps());
        steps.add(Steps.withoutLastLine(steps.remove(steps.size() - 1)));
        return rule.step()
                .show(steps.remove(0).blocks())
                .substeps(steps)
                .show(resultLine().box())
                .build();
    }

    private Line resultLine() {
        return Line.equal(named(label, unreduced()), written(reduced()));
    }

    private static Expr written(List<List<RationalFunction>> entries) {
        Expr.Matrix all = WrittenMatrices.of(entries.size(), entries.get(0).size(), (i, j) -> entries.get(i)
                .get(j)
                .toExpr(Z));
        return Trees.children(all).size() == 1 ? all.rows().get(0).get(0) : all;
    }

    /** One function, or a matrix of them if there are several inputs or outputs. */
    public static Answer answer(String name, Expr label, List<List<RationalFunction>> entries) {
        Expr written = written(entries);
        return Answer.of(
                name,
                label,
                written instanceof Expr.Matrix matrix ? Value.Matrix.of(matrix) : new Value.Formula(written));
    }

    /** The whole solution for several inputs or outputs. */
    static Derivation derive(StateSpace model, Asked asked, boolean continuous) {
        TransferMatrix transfer = of(model);
        List<List<RationalFunction>> entries = transfer.reduced();
        List<Step> steps = new ArrayList<>(transfer.derivation(continuous));
        steps.add(EquationRules.REDUCE_ENTRIES
                .step()
                .show(transfer.resultLine().box())
                .build());
        Factored seen = RationalFunction.commonDenominator(
                entries.stream().flatMap(List::stream).toList());
        if (asked.namesAny("poles")) {
            steps.add(PolesAndZeros.polesAlone(Poles.of(seen), true));
        }
        if (!continuous) {
            steps.add(checkMarkov(model, entries));
        }
        return new Derivation(
                steps,
                List.of(
                        answer("G", transfer.label(), entries),
                        Answer.of("poles", word("poles"), Poles.of(seen).value())
                                .aside()));
    }

    /** The transfer function with nothing cancelled, and its working. */
    static Worked<RationalFunction> single(StateSpace model) {
        if (!model.isSingle()) {
            throw new InputException("this needs one input and one output, but B has "
                    + model.b().width() + " columns and C has " + model.c().height() + " rows; keep one of each");
        }
        TransferMatrix transfer = of(model);
        return new Worked<>(transfer.entries().get(0).get(0), transfer.steps());
    }

    /** The same, from the state equations on. */
    static Worked<RationalFunction> derived(StateSpace model, boolean continuous) {
        TransferMatrix transfer = of(model);
        return new Worked<>(transfer.entries().get(0).get(0), transfer.derivation(continuous));
    }

    /** C (zI - A)^-1 B + D with nothing worked out, for the verifier to evaluate. */
    static Expr unworked(StateSpace model) {
        Expr shifted = minus(
                product(Z, Matrix.identity(model.order()).toExpr()), model.a().toExpr());
        return sum(
                product(model.c().toExpr(), power(shifted, -1), model.b().toExpr()),
                model.d().toExpr());
    }

    /** The step that compares D, CB and CAB with the start of the transfer functions' series. */
    public static Step checkMarkov(StateSpace model, List<List<RationalFunction>> transfers) {
        Matrix a = model.a();
        Matrix b = model.b();
        Matrix c = model.c();
        Matrix d = model.d();
        RationalFunction first = transfers.get(0).get(0);
        // The series goes on to its first term that is not zero.
        int shown = model.isSingle() ? Math.max(CHECKED_SAMPLES, Samples.lag(first) + 1) : CHECKED_SAMPLES;
        Step.Builder step = EquationRules.CHECK_MARKOV.step();
        Expr atInfinity = WrittenMatrices.of(
                d.height(),
                d.width(),
                (i, j) -> new Expr.Limit(
                        Z, Expr.Constant.INFINITY, transfers.get(i).get(j).toExpr(Z)));
        for (int n = 0; n < CHECKED_SAMPLES + model.order(); n++) {
            int at = n;
            Matrix series = Matrix.of(
                    d.height(),
                    d.width(),
                    (i, j) -> transfers.get(i).get(j).samples(at + 1).get(at));
            Verifier.confirm(series.sameAs(n == 0 ? d : c.times(a.pow(n - 1)).times(b)), "the pulse response");
            if (n < shown) {
                Expr formula = n == 0
                        ? named("D", d.toExpr())
                        : term(named("C", c.toExpr()), power(named("A", a.toExpr()), n - 1), named("B", b.toExpr()));
                Expr sample = StateSpace.plain(series);
                step.show(
                        Line.equal(Witness.of(apply("g", integer(n)), n == 0 ? atInfinity : sample), formula, sample));
            }
        }
        if (model.isSingle()) {
            step.show(Samples.of("g", symbol("k"), first, shown)
                    .series(Witness.of(apply("G", Z), unworked(model)), first));
        }
        return step.build();
    }
}
