package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.fractions.FractionRules;
import org.ztutor.engine.internal.judging.Edits;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Value;

/** Mistakes in factoring a ratio of polynomials and in expanding it. */
public final class FractionSlips {

    static final Rule[] RESIDUES = {
        FractionRules.RESIDUE_LIMIT,
        FractionRules.CONSTANTS_BY_MATCHING,
        FractionRules.CONSTANTS_BY_SUBSTITUTION,
        FractionRules.RESIDUE_AT_POLE
    };
    static final Rule[] FACTORS = {
        FractionRules.FACTOR_DENOMINATOR, InverseRules.READ_TABLE, FractionRules.EXPANSION_FORM
    };

    public static final Slip POWER_OF_Z = Slip.located("power-of-z", FractionSlips::powersOfZ);

    public static final Slip ROOT_SIGN = Slip.of("pole-sign", FractionSlips::oppositeRoots, FACTORS)
            .asking("poles", "zeros", "roots", "eigenvalues");

    /** The sign is lost in factoring, so that the residues are those of the wrong poles. */
    static final Slip POLE_SIGN = Slip.of(
                    "pole-sign",
                    trial -> trial.problem().formula("X").stream().flatMap(x -> withOppositePoles(trial, x)),
                    FACTORS)
            .asking("x", "expansion");

    /** In a constant that is typed at its own step. */
    public static final Slip RESIDUE_SIGN = Slip.located(
                    "residue-sign",
                    trial -> Stream.of(
                            new Slip.Outcome(Shapes.map(trial.key(), Exprs::negate), "term", new Fact.Keyword("this"))),
                    FractionRules.RESIDUE_LIMIT)
            .when(trial -> !trial.isFinal() && trial.name().matches("[A-Z](_?\\d+)?") && !trial.asks("X", "Y"));

    public static final Slips OF_EXPANSION = Slips.of(
            POWER_OF_Z.when(trial -> !trial.asks("expansion")),
            Slip.of("expansion-over-z", trial -> trial.problem().formula("X").stream()
                            .flatMap(x -> trial.with("X", over(x, Z))))
                    .asking("expansion"),
            Slip.of("polynomial-part-dropped", FractionSlips::strictlyProperPart, FractionRules.POLYNOMIAL_PART)
                    .asking("expansion"),
            Slip.located("residue-sign", FractionSlips::fractionSigns, RESIDUES).asking("expansion"),
            ROOT_SIGN,
            POLE_SIGN);

    private FractionSlips() {}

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

    private static Stream<Slip.Outcome> fractionSigns(Trial trial) {
        return trial.formula().stream()
                .flatMap(key -> Edits.ofTerms(key, Exprs::negate))
                .map(edit -> {
                    Poly bottom = Evaluate.rational(
                                    edit.term(), Trees.mentions(edit.whole(), "s") ? "s" : "z", Map.of())
                            .bottom();
                    List<Factor> factors = bottom.degree() == 0 ? List.of() : Factoring.squareFree(bottom.monic());
                    boolean real = factors.size() == 1 && factors.get(0).base().degree() == 1;
                    return new Slip.Outcome(
                            new Value.Formula(edit.whole()),
                            real
                                    ? Map.of(
                                            "term",
                                            new Fact.Keyword("pole"),
                                            "pole",
                                            new Fact.Formula(factors.get(0)
                                                    .base()
                                                    .coefficient(0)
                                                    .negate()
                                                    .toExpr()))
                                    : Map.of("term", new Fact.Keyword(factors.isEmpty() ? "other" : "pair")));
                });
    }

    private static Stream<Value> oppositeRoots(Trial trial) {
        if (!(trial.key() instanceof Value.Unordered roots)
                || Shapes.index(roots).isPresent()) {
            return Stream.empty();
        }
        List<Value> items = roots.items();
        return Stream.concat(
                Stream.of(Shapes.map(roots, Exprs::negate)),
                IntStream.range(0, items.size())
                        .mapToObj(i -> new Value.Unordered(
                                Shapes.replaced(items, i, Shapes.map(items.get(i), Exprs::negate)))));
    }

    private static Stream<Value> withOppositePoles(Trial trial, Expr given) {
        Expr.Symbol variable = Trees.mentions(given, "s") ? S : Z;
        RationalFunction x = Evaluate.rational(given, variable.name(), Map.of());
        List<Factor> real = Factoring.exactly(x.denominator()).factors().stream()
                .filter(factor -> factor.base().degree() == 1)
                .limit(4)
                .toList();
        List<List<Factor>> choices = Stream.concat(real.stream().map(List::of), Stream.of(real))
                .distinct()
                .toList();
        return choices.stream().flatMap(chosen -> {
            Factored bottom = x.denominator();
            for (Factor factor : chosen) {
                bottom = bottom.over(factor.expand())
                        .times(Factored.of(Poly.withRoot(factor.base().coefficient(0)), factor.power()));
            }
            return trial.with("X", new RationalFunction(x.numerator(), bottom).toExpr(variable));
        });
    }
}
