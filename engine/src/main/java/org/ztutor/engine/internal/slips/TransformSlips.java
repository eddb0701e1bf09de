package org.ztutor.engine.internal.slips;

import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/** Mistakes in z-transforms, transfer functions and the value theorems. */
final class TransformSlips {
    static final List<Slip> ALL = List.of(
            Slip.of("product-of-transforms", TransformSlips::productOfTransforms, "table-entry", "transform-term")
                    .in("z-transform")
                    .asking("X"),
            Slip.of("exponent-sign", TransformSlips::exponentSigns, "table-entry", "transform-term", "sample-signal")
                    .in("z-transform")
                    .asking("X"),
            Slip.of("final-value-without-limit", trial -> atOne(trial, true), "final-value-condition")
                    .asking("final")
                    .when(trial -> trial.key().equals(Value.NONE))
                    .alsoForPlainAnswers(),
            Slip.of("final-value-without-factor", trial -> atOne(trial, false), "final-value")
                    .asking("final")
                    .when(trial -> !trial.key().equals(Value.NONE)),
            Slip.of("coefficients-not-moved", TransformSlips::notMoved, "delays-to-time", "cross-multiply")
                    .in("to-difference-equation", "transfer-function"),
            Slip.of("input-misaligned", TransformSlips::misaligned, "ratio-in-delays")
                    .in("to-difference-equation"),
            Slip.located(
                            "power-of-z",
                            TransformSlips::powersOfZ,
                            "table-entry",
                            "apply-hold-factor",
                            "output-over-input")
                    .when(trial -> !trial.asks("expansion")),
            Slip.of("expansion-over-z", trial -> trial.formula().stream().map(x -> new Value.Formula(over(x, Z))))
                    .asking("expansion"),
            Slip.of("polynomial-part-dropped", TransformSlips::strictlyProperPart, "polynomial-part")
                    .asking("expansion"),
            Slip.of(
                            "upside-down",
                            trial -> trial.formula().stream().map(g -> new Value.Formula(over(Exprs.ONE, g))),
                            "output-over-input")
                    .in("transfer-function")
                    .asking("G"),
            Slip.of(
                            "poles-for-zeros",
                            trial -> trial
                                    .answer(trial.asks("poles") ? "zeros" : "poles")
                                    .filter(roots -> !Shapes.items(roots).isEmpty())
                                    .stream(),
                            "poles-and-zeros")
                    .asking("poles", "zeros"));

    private TransformSlips() {}

    private static Stream<Value> productOfTransforms(Trial trial) {
        Expr x = trial.problem().formula("x").orElse(Exprs.ZERO);
        Map<Boolean, List<Expr>> factors = Trees.factors(x).stream()
                .filter(factor -> !Edits.isCall(factor, Expr.Function.STEP)
                        || !(((Expr.Call) factor).argument() instanceof Expr.Symbol))
                .collect(Collectors.partitioningBy(
                        factor -> Stream.of("n", "k", "t").anyMatch(name -> Trees.mentions(factor, name))));
        List<Expr> varying = factors.getOrDefault(true, List.of());
        List<Expr> transforms = varying.size() < 2
                ? List.of()
                : varying.stream()
                        .flatMap(factor -> trial.with("x", factor))
                        .flatMap(value -> Shapes.expr(value).stream())
                        .toList();
        return transforms.size() == varying.size() && transforms.size() > 1
                ? Stream.of(new Value.Formula(
                        product(product(factors.getOrDefault(false, List.of())), product(transforms))))
                : Stream.empty();
    }

    private static Stream<Value> exponentSigns(Trial trial) {
        return trial.problem().formula("x").stream()
                .flatMap(x -> Edits.ofNodes(
                        x,
                        node -> Edits.isCall(node, Expr.Function.EXP),
                        node -> exp(negate(((Expr.Call) node).argument()))))
                .flatMap(edit -> trial.with("x", edit.whole()));
    }

    private static Stream<Value> atOne(Trial trial, boolean multiplied) {
        return trial.problem().found("Y").or(() -> trial.problem().formula("X")).stream()
                .map(x -> Evaluate.rational(
                        Trees.substitute(x, "T", trial.problem().period()), "z", Map.of()))
                .map(x -> multiplied ? x.times(RationalFunction.of(Poly.withRoot(Rational.ONE))) : x)
                .map(x -> new Value.Formula(x.lowestTerms().at(Rational.ONE).toExpr()));
    }

    /** The denominator's coefficients cross the equals sign with their signs unchanged. */
    private static Stream<Value> notMoved(Trial trial) {
        if (trial.key() instanceof Value.Equation key) {
            Expr newest = Trees.nodes(key.left())
                    .filter(Expr.Apply.class::isInstance)
                    .findFirst()
                    .orElse(Exprs.ZERO);
            UnaryOperator<Expr> flip = side -> Edits.replace(
                    side,
                    node -> node instanceof Expr.Apply signal
                            && newest instanceof Expr.Apply first
                            && !signal.equals(first)
                            && signal.name().equals(first.name()),
                    Exprs::negate);
            return Stream.of(Shapes.map(key, flip));
        } else if (trial.asks("a")) {
            return Stream.of(Shapes.withItems(
                    trial.key(),
                    Shapes.replaced(
                            Shapes.items(Shapes.map(trial.key(), Exprs::negate)), 0, new Value.Formula(Exprs.ONE))));
        }
        return trial
                .formula()
                .filter(g -> trial.asks("G") && trial.problem().text("equation").isPresent())
                .stream()
                .map(g -> Evaluate.rational(g, "z", Map.of()))
                .map(g -> new Value.Formula(over(
                        g.top().toExpr(Z),
                        Poly.monomial(g.bottom().lead().times(2), g.bottom().degree())
                                .minus(g.bottom())
                                .toExpr(Z))));
    }

    /** Numerator and denominator divided by different powers of z. */
    private static Stream<Value> misaligned(Trial trial) {
        if (!(trial.key() instanceof Value.Equation key)) {
            return trial.asks("b")
                    ? Stream.of(new Value.Ordered(Shapes.items(trial.key()).stream()
                            .dropWhile(
                                    item -> Shapes.expr(item).map(Points::real).equals(Optional.of(0.0)))
                            .toList()))
                    : Stream.empty();
        }
        return Stream.of(1, 2, 3, -1)
                .map(by -> new Value.Equation(
                        key.left(),
                        Edits.replace(
                                key.right(),
                                Expr.Apply.class::isInstance,
                                signal -> Trees.mapChildren(signal, index -> shifted(index, by)))));
    }

    private static Stream<Slip.Outcome> powersOfZ(Trial trial) {
        return trial.formula().filter(x -> Trees.mentions(x, "z")).stream().flatMap(x -> Stream.of(-1, 1, -2, 2)
                .map(by ->
                        new Slip.Outcome(new Value.Formula(product(x, power(Z, by))), "early", new Fact.Flag(by > 0))));
    }

    private static Stream<Value> strictlyProperPart(Trial trial) {
        return trial.formula().stream().map(key -> {
            Expr.Symbol variable = Trees.mentions(key, "s") ? S : Z;
            RationalFunction x = Evaluate.rational(key, variable.name(), Map.of());
            return new Value.Formula(over(
                    x.top().divide(x.bottom()).remainder().toExpr(variable),
                    x.bottom().toExpr(variable)));
        });
    }
}
