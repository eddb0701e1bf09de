package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.feedback.FixedModes;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Unknowns;
import org.ztutor.engine.internal.derivation.moves.CoefficientMatching;
import org.ztutor.engine.internal.derivation.moves.Elimination;
import org.ztutor.engine.internal.derivation.moves.LinearEquation;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Places poles by writing the gain in unknowns and matching the coefficients of the two polynomials. */
final class ByMatching {
    private final Placement placement;
    private final FixedModes fixed;
    private final Unknowns unknowns;
    private final List<Step> steps = new ArrayList<>();

    private ByMatching(Placement placement, FixedModes fixed) {
        this.placement = placement;
        this.fixed = fixed;
        String letter = placement.letters().subscripted(placement.side().gain().toLowerCase(Locale.ROOT), "kappa");
        unknowns = new Unknowns(IntStream.rangeClosed(1, placement.pair().order())
                .mapToObj(i -> letter + "_" + i)
                .toList());
    }

    static Worked<Matrix> design(Placement placement, FixedModes fixed) {
        ByMatching work = new ByMatching(placement, fixed);
        return new Worked<>(work.gain(), work.steps);
    }

    private Matrix gain() {
        DualSide side = placement.side();
        NamedMatrix lettered = placement.gain(side.oriented(
                new Matrix(List.of(unknowns.names().stream().map(Scalar::symbol).toList()))));
        GainLoop loop = placement.loop(lettered);
        Resolvent closed = Resolvent.of(loop.closed());
        steps.add(placement.desired().step().build());
        steps.add(side.step(DesignRules.CLOSED_LOOP_IN_UNKNOWNS)
                .fact("closed", loop.closed().label())
                .fact("gain", lettered.label())
                .show(lettered.line())
                .show(loop.line())
                .build());
        steps.add(closed.characteristicStep(Z));
        Poly movable = closed.characteristic().over(fixed.polynomial());
        Poly wanted = placement.desired().polynomial().over(fixed.polynomial());
        Map<String, Scalar> values = new HashMap<>();
        List<String> free = free();
        if (fixed.count() > 0) {
            steps.add(cancelled(closed, movable, wanted, free));
        }
        for (String name : free) {
            values.put(name, Rational.ZERO);
            movable = movable.map(coefficient -> coefficient.substitute(name, Rational.ZERO));
        }
        if (wanted.degree() > 0) {
            values.putAll(matched(
                    new Unknowns(unknowns.names().stream()
                            .filter(name -> !free.contains(name))
                            .toList()),
                    movable,
                    wanted));
        }
        NamedMatrix gain = placement.gain(lettered.value()
                .map(entry -> Objects.requireNonNull(
                        values.get(entry.symbols().iterator().next()))));
        Steps.conclude(steps, gain.line());
        return gain.value();
    }

    /** The entries that may be chosen at will: those whose rows of the test's matrix add nothing to the rows before them. */
    private List<String> free() {
        List<Integer> needed = placement
                .side()
                .oriented(placement.pair().matrix().value())
                .transpose()
                .echelon()
                .pivots();
        return IntStream.range(0, unknowns.names().size())
                .filter(i -> !needed.contains(i))
                .mapToObj(unknowns.names()::get)
                .toList();
    }

    private Step cancelled(Resolvent closed, Poly movable, Poly wanted, List<String> free) {
        Expr factor = fixed.polynomial().toExpr(Z);
        return DesignRules.KEEP_THE_FIXED_MODES
                .step()
                .fact("factor", factor)
                .fact("count", fixed.count())
                .fact("left", wanted.degree())
                .fact("modes", fixed.values().stream().map(WrittenValues::pair).toList())
                .fact("free", free.stream().<Expr>map(Exprs::symbol).toList())
                .show(Line.equal(call(Expr.Function.DET, closed.name(Z)), term(factor, movable.toExpr(Z))))
                .show(Line.equal(placement.desired().label(), term(factor, wanted.toExpr(Z))))
                .build();
    }

    private Map<String, Scalar> matched(Unknowns sought, Poly movable, Poly wanted) {
        int order = wanted.degree();
        List<LinearEquation> equations = new ArrayList<>();
        Step.Builder matching = DesignRules.MATCH_POLYNOMIALS.step().fact("cancelled", fixed.count() > 0);
        for (int power = order - 1; power >= 0; power--) {
            Scalar form = movable.coefficient(power);
            LinearEquation equation = sought.equation(order - power, form, wanted.coefficient(power));
            equations.add(equation);
            matching.substep(CoefficientMatching.match(form.toExpr(), wanted.coefficient(power), equation, Z, power));
        }
        Elimination.Solved solved = Elimination.solve(sought.names(), equations, Map.of());
        if (equations.stream().allMatch(equation -> equation.left() instanceof Expr.Symbol)) {
            // Each equation is its own solution.
            solved.step().results().forEach(matching::result);
            steps.add(Steps.bind(matching.build(), solved.named()));
        } else {
            steps.add(Steps.bind(matching.build(), solved.named()));
            steps.add(solved.step());
        }
        return solved.values();
    }
}
