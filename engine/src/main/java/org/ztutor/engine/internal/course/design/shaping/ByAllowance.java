package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sqrt;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.loops.CircleMeanings;
import org.ztutor.engine.internal.course.loops.Crossing;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.loops.Margin;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

/**
 * A lead or a lag that aims at more than the margin wanted, since the stage costs some phase at the new crossover.
 *
 * @param present the margin at the gain K, if there is a gain crossover
 */
record ByAllowance(Givens givens, boolean lead, LoopInW loop, Letter wanted, Optional<Letter> present) {
    private static final int STEP = 5;
    static final int MOST_ALLOWANCE = 60;
    private static final int USUAL_MOST_LEAD = 65;
    static final Expr ALLOWANCE = word("allowance");

    /** A stage, and the margin that it gives. */
    private record Attempt(Letter allowance, Worked<Stage> design, Optional<Margin> margin) {}

    Worked<Stage> given(Scalar allowance) {
        return design(Letter.inDegrees(ALLOWANCE, allowance), false);
    }

    /** With the first allowance of 5°, 10°, and so on that meets the margin. */
    Worked<Stage> raised() {
        List<Attempt> attempts = new ArrayList<>();
        for (int degrees = STEP; degrees <= MOST_ALLOWANCE; degrees += STEP) {
            Letter allowance = Letter.inDegrees(ALLOWANCE, Scalar.of(degrees));
            Worked<Stage> design;
            try {
                design = design(allowance, attempts.isEmpty());
            } catch (InputException outOfReach) {
                if (attempts.isEmpty()) {
                    throw outOfReach;
                }
                break;
            }
            Attempt attempt = new Attempt(allowance, design, design.value().marginOf(loop.response()));
            attempts.add(attempt);
            if (attempt.margin()
                    .filter(margin -> margin.value().compare(wanted.value()) < 0)
                    .isEmpty()) {
                return attempts.size() == 1
                        ? design
                        : new Worked<>(
                                design.value(),
                                Stream.concat(Stream.of(table(attempts)), design.steps().stream())
                                        .toList());
            }
        }
        Scalar best = attempts.stream()
                .flatMap(attempt -> attempt.margin().stream())
                .map(Margin::value)
                .max(Scalar::compare)
                .orElseThrow();
        throw givens.refusal(
                "phase-margin",
                "one " + (lead ? "lead" : "lag") + " stage reaches a phase margin of about " + Decimals.text(best)
                        + "° at most, whatever the allowance; " + advice());
    }

    private String advice() {
        return lead
                ? "ask for less margin or less gain, use form: lag, or give a first lead stage as controller and design the second"
                : "ask for less margin, or use form: lead";
    }

    private Step table(List<Attempt> attempts) {
        List<List<Expr>> rows = new ArrayList<>();
        for (Attempt attempt : attempts) {
            Stage stage = attempt.design().value();
            Expr margin = attempt.margin()
                    .map(found -> LoopFacts.degrees(found.value()))
                    .orElse(Expr.Constant.INFINITY);
            rows.add(List.of(
                    Witness.chosen(attempt.allowance().number()),
                    Witness.chosen(stage.a().number()),
                    Witness.chosen(stage.b().number()),
                    attempt.margin()
                            .map(found -> Witness.of(
                                    margin,
                                    call(
                                            Expr.Function.ARG,
                                            negate(new CircleMeanings(stage.before(loop.response()))
                                                    .valueAt(found.at())))))
                            .orElse(margin)));
        }
        return ShapingRules.RAISE_THE_ALLOWANCE
                .step()
                .show(new Block.Table(
                        List.of(ALLOWANCE, symbol("a"), symbol("b"), LoopInW.PHASE_MARGIN), rows, false, 0))
                .build();
    }

    private Worked<Stage> design(Letter allowance, boolean chosen) {
        boolean enough = present.map(
                        margin -> margin.value().compare(wanted.value().plus(allowance.value())) >= 0)
                .orElseGet(() -> loop.response().staysBelowOne());
        if (enough) {
            return new Worked<>(Stage.NONE, List.of());
        }
        return lead ? lead(allowance, chosen) : lag(allowance, chosen);
    }

    private Worked<Stage> lead(Letter allowance, boolean chosen) {
        Letter margin = present.orElseThrow(
                () -> givens.refusal(
                        "form",
                        "the loop's magnitude stays above 1 at every frequency, and a lead only raises it; ask for less gain, or use form: lag"));
        Letter phi =
                Letter.inDegrees("phi_m", wanted.value().plus(allowance.value()).minus(margin.value()));
        if (phi.value().compare(Scalar.of(90)) >= 0) {
            throw givens.refusal(
                    "phase-margin",
                    "the margin is " + Decimals.text(margin.value()) + "° without a lead, so "
                            + Decimals.text(phi.value()) + "° of lead is needed, and one stage gives less than 90°; "
                            + advice());
        }
        Scalar sine = Decimals.sin(phi.value());
        Letter alpha = Letter.of("alpha", Rational.ONE.minus(sine).over(Rational.ONE.plus(sine)));
        Scalar root = Decimals.root(alpha.value());
        Scalar crossover = Margin.phaseOf(loop.response())
                .filter(found -> found.at().isBetween())
                .map(found -> found.at().nu())
                .orElse(Rational.ZERO);
        Letter centre = loop.response().ofSize(root).stream()
                .map(Crossing::at)
                .filter(point -> point.isBetween() && point.nu().compare(crossover) > 0)
                .findFirst()
                .map(point -> Letter.of("nu_m", point.nu()))
                .orElseThrow(() -> givens.refusal(
                        "phase-margin",
                        "a lead of " + Decimals.text(phi.value()) + "° belongs where the loop's magnitude is "
                                + Decimals.text(root) + ", but it never falls so far; shorten T, " + advice()));
        Letter a = Letter.of("a", centre.value().times(root).inverse());
        Letter b = Letter.of("b", alpha.value().times(a.value()));
        Expr sin = call(Expr.Function.SIN, phi.named());
        Expr rootOfAlpha = named(sqrt(alpha.label()), root.toExpr());
        return new Worked<>(
                new Stage(a, b),
                List.of(
                        ShapingRules.LEAD_TO_ADD
                                .step()
                                .fact("chosen", chosen)
                                .fact("large", phi.value().compare(Scalar.of(USUAL_MOST_LEAD)) > 0)
                                .show(phi.from(minus(sum(wanted.named(), allowance.named()), margin.named())))
                                .show(alpha.from(over(minus(ONE, sin), sum(ONE, sin))))
                                .result(phi.result("lead"))
                                .result(alpha.result("alpha"))
                                .build(),
                        ShapingRules.CENTRE_THE_LEAD
                                .step()
                                .show(loop.whereSize(centre, sqrt(alpha.named()), root.toExpr()))
                                .result(centre.result("nu_m"))
                                .build(),
                        ShapingRules.CORNERS_OF_THE_LEAD
                                .step()
                                .show(a.from(over(ONE, product(centre.named(), rootOfAlpha))))
                                .show(b.from(product(alpha.named(), a.named())))
                                .result(a.result("a"))
                                .result(b.result("b"))
                                .build()));
    }

    private Worked<Stage> lag(Letter allowance, boolean chosen) {
        Letter phase =
                Letter.inDegrees("phi", wanted.value().plus(allowance.value()).minus(Scalar.of(180)));
        Letter crossover = loop.response().ofPhase(phase.value()).stream()
                .map(point -> Letter.of("nu_c", point.at().nu()))
                .filter(nu -> loop.phase(nu).value().sameAs(phase.value())
                        && loop.size(nu).value().compare(Rational.ONE) > 0
                        && isFalling(nu.value()))
                .findFirst()
                .orElseThrow(() -> givens.refusal(
                        "phase-margin",
                        "a lag can only move the crossover to a lower frequency, and the loop's phase does not fall through "
                                + Decimals.text(phase.value()) + "° at any of those; " + advice()));
        Letter size = loop.size(crossover);
        Letter a = Letter.of("a", Scalar.of(10).over(crossover.value()));
        Letter b = Letter.of("b", size.value().times(a.value()));
        Expr aim = sum(LoopFacts.sumOfAngles(List.of(Scalar.of(-180)), List.of()), wanted.named(), allowance.named());
        return new Worked<>(
                new Stage(a, b),
                List.of(
                        ShapingRules.CROSSOVER_FOR_THE_LAG
                                .step()
                                .fact("chosen", chosen)
                                .show(loop.wherePhase(crossover, aim, Trees.unnamed(aim), phase.number()))
                                .result(crossover.result("nu_c"))
                                .build(),
                        ShapingRules.CORNERS_OF_THE_LAG
                                .step()
                                .show(a.from(over(integer(10), crossover.named())))
                                .show(loop.sizeLine(crossover))
                                .show(b.from(product(a.named(), size.named())))
                                .result(a.result("a"))
                                .result(b.result("b"))
                                .build()));
    }

    private boolean isFalling(Scalar nu) {
        return loop.form()
                        .phase(nu.times(Scalar.of(1_000_001, 1_000_000)))
                        .compare(loop.form().phase(nu))
                < 0;
    }
}
