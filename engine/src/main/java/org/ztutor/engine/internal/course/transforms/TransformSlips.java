package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.inverse.FractionSlips;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Edits;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Value;

/** Mistakes in z-transforms and the value theorems. */
public final class TransformSlips {

    public static final Slip POWER_OF_Z =
            FractionSlips.POWER_OF_Z.alsoAt(TransformRules.TABLE_ENTRY, TransformRules.APPLY_HOLD_FACTOR);

    public static final Slip PERIOD_LEFT_OUT = Slip.of(
            "period-left-out",
            trial -> trial.with("T", Exprs.ONE),
            TransformRules.SAMPLE_SIGNAL,
            TransformRules.SAMPLING_INTEGRAL);

    public static final Slips OF_FINAL_VALUE = Slips.of(
            Slip.of("final-value-without-limit", trial -> atOne(trial, true), TransformRules.FINAL_VALUE_CONDITION)
                    .asking("final")
                    .when(trial -> trial.key().equals(Value.NONE))
                    .alsoForPlainAnswers(),
            Slip.of("final-value-without-factor", trial -> atOne(trial, false), TransformRules.FINAL_VALUE)
                    .asking("final")
                    .when(trial -> !trial.key().equals(Value.NONE)));

    static final Slips OF_TABLE = Slips.of(
            Slip.of(
                            "product-of-transforms",
                            TransformSlips::productOfTransforms,
                            TransformRules.TABLE_ENTRY,
                            TransformRules.TRANSFORM_TERM)
                    .asking("X"),
            Slip.of(
                            "exponent-sign",
                            TransformSlips::exponentSigns,
                            TransformRules.TABLE_ENTRY,
                            TransformRules.TRANSFORM_TERM,
                            TransformRules.SAMPLE_SIGNAL)
                    .asking("X"));

    private TransformSlips() {}

    /** @param where the step, besides those of the table, at which a kind works out its exponentials */
    public static Slip roundedEarly(Rule... where) {
        return Slip.of("rounded-early", TransformSlips::ofRoundedExponentials, TransformRules.SAMPLE_AND_TRANSFORM)
                .alsoAt(where)
                .alsoAt(TransformRules.TABLE_ENTRY);
    }

    /** The formula in T, with its exponentials cut short before the coefficients are worked out. */
    private static Stream<Value> ofRoundedExponentials(Trial trial) {
        Variations problem = trial.problem();
        Stream<Value> inT = problem.text("T").isEmpty()
                ? Stream.of(trial.key())
                : trial.with(changed -> Variations.without(changed, "T"));
        return inT.flatMap(value -> roundings()
                .map(context -> Shapes.map(
                        value, expr -> rounded(expr, problem.formula("T").orElse(PERIOD), context)))
                .distinct());
    }

    public static Stream<MathContext> roundings() {
        return Stream.of(2, 3, 4).flatMap(digits -> Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN)
                .map(mode -> new MathContext(digits, mode)));
    }

    public static Expr rounded(Expr inT, Expr period, MathContext context) {
        return Edits.replace(
                Trees.substitute(Shapes.bare(inT), "T", period),
                node -> Edits.isCall(node, Expr.Function.EXP) && Double.isFinite(Points.real(node)),
                node -> new Expr.Literal(BigDecimal.valueOf(Points.real(node)).round(context)));
    }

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
}
