package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.internal.models.systems.LoopPath;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The pulse transfer function along one path through a loop or a chain. */
final class PathTransfer {
    private static final Expr ERROR = apply("E", Z);
    private static final Expr CONTROL = apply("U", Z);
    private static final Expr OUTPUT = apply("Y", Z);

    private final LoopPath path;
    private final boolean closed;
    private final Loop loop;
    private final Term controller;
    private final Term plant;
    private final Term sensed;
    private final Term round;

    /** Blocks in series, by name and in lowest terms, and the values of the blocks side by side. */
    private record Term(Expr label, RationalFunction value, Expr substituted) {
        static final Term ONE = of(Exprs.ONE, RationalFunction.ONE);

        static Term of(Expr label, RationalFunction value) {
            return new Term(label, value.lowestTerms().monic(), value.toExpr(Z));
        }

        Term times(Term other) {
            return new Term(
                    term(label, other.label),
                    value.times(other.value).lowestTerms().monic(),
                    term(substituted, other.substituted));
        }

        Term negated() {
            return new Term(negate(label), value.negate(), negate(substituted));
        }
    }

    PathTransfer(LoopBlocks blocks, Loop loop, LoopPath path, boolean closed) {
        this.path = path;
        this.closed = closed;
        this.loop = loop;
        controller = blocks.controller()
                .map(part -> block(apply("D", Z), part.value()))
                .orElse(Term.ONE);
        plant = block(blocks.whole() ? Loop.LABEL : apply("G", Z), loop.plant().value());
        sensed = blocks.sensor()
                .map(part -> part.continuous()
                        ? block(
                                apply("GH", Z),
                                loop.open()
                                        .times(controller.value.pow(-1))
                                        .lowestTerms()
                                        .monic())
                        : plant.times(block(apply("H", Z), part.value())))
                .orElse(plant);
        round = isAlone(blocks) ? plant : block(Loop.LABEL, loop.open());
    }

    /** Whether the plant is all that there is in the loop, so that L(z) would be only a second name for it. */
    static boolean isAlone(LoopBlocks blocks) {
        return blocks.controller().isEmpty() && blocks.sensor().isEmpty();
    }

    private static Term block(Expr label, RationalFunction value) {
        return Term.of(Witness.of(label, value.toExpr(Z)), value);
    }

    Expr label() {
        return apply(
                path.isUsual()
                        ? closed ? "G_c" : "G_o"
                        : "G_" + path.target().letter() + path.source().letter(),
                Z);
    }

    RationalFunction value() {
        return to(path.target());
    }

    /** From the input to what the hold is given. */
    RationalFunction toPlantInput() {
        return overReturnDifference(directToPlant());
    }

    /** What the hold is given, from the blocks by name. */
    Expr plantInput(Expr input) {
        return fraction(term(directToPlant().label, input), closed ? sum(Exprs.ONE, round.label) : Exprs.ONE);
    }

    Expr plantInputLabel() {
        return path.source() == LoopPath.Source.DISTURBANCE ? apply("X", Z) : CONTROL;
    }

    private Term directToPlant() {
        return path.source() == LoopPath.Source.DISTURBANCE ? Term.ONE : direct(LoopPath.Target.U);
    }

    private RationalFunction to(LoopPath.Target target) {
        return overReturnDifference(direct(target));
    }

    /** The blocks that the input passes on its way to a signal, with the sign that the summer gives it. */
    private Term direct(LoopPath.Target target) {
        if (path.source() == LoopPath.Source.DISTURBANCE) {
            return switch (target) {
                case Y -> plant;
                case E -> sensed.negated();
                case U -> round.negated();
            };
        }
        Term passed =
                switch (target) {
                    case Y -> controller.times(plant);
                    case E -> Term.ONE;
                    case U -> controller;
                };
        return path.source() == LoopPath.Source.NOISE ? passed.negated() : passed;
    }

    private RationalFunction overReturnDifference(Term direct) {
        RationalFunction open = round.value;
        RationalFunction factor = closed ? open.sensitivity() : RationalFunction.ONE;
        return Combining.absorbed(direct.value.times(factor).lowestTerms().monic());
    }

    List<Step> steps() {
        Term direct = direct(path.target());
        Expr result = value().toExpr(Z);
        Step.Builder connect = closed
                ? closing(direct, result)
                : SampledDataRules.CONNECT_IN_SERIES
                        .step()
                        .show(Line.equal(label(), direct.label, direct.substituted, result));
        Step last = Steps.concluded(
                connect.result(Answer.of("G", label(), result)).build(),
                Line.equal(label(), result).box());
        return closed && !path.isUsual() ? List.of(equations(), last) : List.of(last);
    }

    /** With L as a numerator over a denominator, 1/(1 + L) is that denominator over the sum of the two. */
    private Step.Builder closing(Term direct, Expr result) {
        RationalFunction open = round.value;
        Factored cancelled = loop.open().commonFactor();
        Step.Builder step = SampledDataRules.CLOSE_THE_LOOP
                .step()
                .fact("usual", path.isUsual())
                .fact("loop", round.label)
                .fact("cancelled", cancelled.degree() > 0 ? List.of(cancelled.toExpr(Z)) : List.<Expr>of());
        if (cancelled.degree() > 0) {
            step.show(Line.equal(round.label, open.toExpr(Z)));
        }
        boolean isLoop = direct.value.sameAs(open) || direct.value.negate().sameAs(open);
        if (!isLoop && Trees.unsigned(direct.label) instanceof Expr.Product) {
            step.show(Line.equal(direct.label, direct.substituted, direct.value.toExpr(Z)));
        }
        Expr below = open.denominator().toExpr(Z);
        Expr both = sum(below, open.numerator().toExpr(Z));
        Line line = Line.equal(label(), fraction(direct.label, sum(Exprs.ONE, round.label)));
        if (!direct.value.bottom().sameAs(open.bottom())
                && direct.value.denominator().degree() > 0) {
            line = line.eq(term(direct.value.toExpr(Z), over(below, both)));
        }
        RationalFunction cleared = direct.value
                .times(new RationalFunction(open.denominator(), Factored.ONE))
                .lowestTerms();
        return step.show(line.eq(fraction(
                        cleared.numerator().toExpr(Z),
                        term(cleared.denominator().toExpr(Z), both)))
                .eq(result));
    }

    /** The equations hold with 1 for the input, and so with each signal's transfer function for that signal. */
    private Step equations() {
        LoopPath.Source source = path.source();
        Expr input = apply(source.letter().toUpperCase(Locale.ROOT), Z);
        boolean named = !controller.equals(Term.ONE) || path.target() == LoopPath.Target.U;
        Expr control = named ? CONTROL : ERROR;
        Expr driving = source == LoopPath.Source.DISTURBANCE ? sum(control, input) : control;
        Expr returned = negate(term(sensed.label, driving));
        List<Line> laws = new ArrayList<>();
        laws.add(Line.equal(
                ERROR,
                source == LoopPath.Source.DISTURBANCE
                        ? returned
                        : sum(source == LoopPath.Source.NOISE ? negate(input) : input, returned)));
        if (named) {
            laws.add(Line.equal(CONTROL, term(controller.label, ERROR)));
        }
        if (path.target() == LoopPath.Target.Y) {
            laws.add(Line.equal(OUTPUT, term(plant.label, driving)));
        }
        // With y itself fed back, the way from a disturbance to y need not go through the error.
        boolean direct =
                source == LoopPath.Source.DISTURBANCE && path.target() == LoopPath.Target.Y && sensed.equals(plant);
        if (direct) {
            laws.set(0, Line.equal(ERROR, negate(OUTPUT)));
        }
        Step.Builder step = SampledDataRules.FOLLOW_THE_SIGNALS
                .step()
                .fact("unknown", direct ? OUTPUT : ERROR)
                .fact("source", symbol(source.letter()))
                .fact("reference", source == LoopPath.Source.REFERENCE)
                .show(Statement.inRows(List.copyOf(laws)));
        step.show(direct ? List.of(gathered(OUTPUT, LoopPath.Target.Y, input)) : throughTheError(input, named));
        return Meanings.NONE
                .name(input, Exprs.ONE)
                .name(ERROR, to(LoopPath.Target.E).toExpr(Z))
                .name(CONTROL, to(LoopPath.Target.U).toExpr(Z))
                .name(OUTPUT, to(LoopPath.Target.Y).toExpr(Z))
                .bind(step.build());
    }

    /** A signal that stands on both sides, and the same solved for it. */
    private Line gathered(Expr signal, LoopPath.Target target, Expr input) {
        return Line.equal(signal, minus(term(direct(target).label, input), term(round.label, signal)))
                .implies(signal)
                .eq(solved(target, input));
    }

    private List<Line> throughTheError(Expr input, boolean named) {
        boolean disturbed = path.source() == LoopPath.Source.DISTURBANCE;
        Line error = named || disturbed
                ? gathered(ERROR, LoopPath.Target.E, input)
                : Line.equal(ERROR, solved(LoopPath.Target.E, input));
        return switch (path.target()) {
            case E -> List.of(error);
            case U -> List.of(error, Line.equal(CONTROL, solved(LoopPath.Target.U, input)));
            case Y ->
                List.of(
                        error,
                        (disturbed
                                        ? Line.equal(
                                                OUTPUT, term(plant.label, sum(solved(LoopPath.Target.U, input), input)))
                                        : Line.of(OUTPUT))
                                .eq(solved(LoopPath.Target.Y, input)));
        };
    }

    private Expr solved(LoopPath.Target target, Expr input) {
        return fraction(term(direct(target).label, input), sum(Exprs.ONE, round.label));
    }
}
