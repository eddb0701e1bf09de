package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.BLANK;
import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.design.performance.AnyController;
import org.ztutor.engine.internal.course.design.performance.Candidate;
import org.ztutor.engine.internal.course.design.performance.DesignBrief;
import org.ztutor.engine.internal.course.design.performance.Requirement;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.loops.WPlane;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Match;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Judges the other answers of a student whose controller is not that of the key, but meets the brief. */
final class OwnDesign {
    /** How far a value with three digits may be from that of the typed controller, as a share. */
    private static final double ROUNDED = 0.005;

    private OwnDesign() {}

    /** A controller in w is judged as the same controller in z. */
    static AnswerType inW(Function<Trial, DesignBrief> brief) {
        Equivalence inZ = AnyController.meeting(brief).equivalence();
        return AnswerType.of(new Equivalence() {
            @Override
            public Optional<Finding> otherwise(Trial trial) {
                return typing(trial, toZ(trial, trial.typed())).flatMap(inZ::otherwise);
            }

            @Override
            public Optional<Finding> evidence(Trial trial) {
                return typing(trial, toZ(trial, trial.typed())).flatMap(inZ::evidence);
            }

            @Override
            public boolean isUnique(Solution solution, Answer answer) {
                return false;
            }

            /** A quiz asks for the two time constants of the design that the statement prescribes. */
            @Override
            public List<Answer> invariants(Solution solution, Answer answer) {
                RationalFunction inW = Evaluate.rational(
                        Shapes.bare(Shapes.expr(answer.value()).orElseThrow()), "w", Map.of());
                return inW.bottom().degree() < 1
                        ? List.of(answer)
                        : List.of(timeConstant("a", inW.top()), timeConstant("b", inW.bottom()));
            }
        });
    }

    private static Answer timeConstant(String name, Poly factor) {
        return Letter.of(name, factor.coefficient(1).over(factor.coefficient(0)))
                .result(name);
    }

    private static Value toZ(Trial trial, Value inW) {
        Expr map =
                over(product(integer(2), minus(Z, ONE)), product(trial.problem().period(), sum(Z, ONE)));
        return Shapes.map(
                inW,
                expr -> Trees.mentions(expr, "z")
                        ? WPlane.W
                        : term(
                                Trees.substitute(expr, "w", map),
                                trial.problem().formula("controller").orElse(ONE)));
    }

    /** The trial of another typed controller in z. */
    private static Optional<Trial> typing(Trial trial, Value controller) {
        return trial.answer("controller")
                .map(key -> new Trial(
                        trial.problem(),
                        Answer.of("controller", BLANK, key),
                        trial.type(),
                        controller,
                        trial.others(),
                        trial.match()));
    }

    static AnswerType margin(
            AnswerType usual, Function<Trial, DesignBrief> brief, ToDoubleFunction<Candidate> measured) {
        return following(usual, brief, (typed, loop) -> {
            double actual = measured.applyAsDouble(loop);
            return typed.size() != 1
                    ? 1
                    : Points.real(typed.get(0)) == actual
                            ? 0
                            : Math.abs(Points.real(typed.get(0)) / actual - 1) - ROUNDED;
        });
    }

    /** A pole that a zero of the controller cancels may be left out. */
    static AnswerType poles(Function<Trial, DesignBrief> brief) {
        return following(AnswerType.PLAIN, brief, (typed, loop) -> {
            List<Scalar> listed = typed.stream()
                    .map(pole -> Evaluate.exactly(pole).approximate())
                    .toList();
            List<Scalar> excused = Stream.concat(
                            listed.stream(), LoopFacts.roots(loop.controller().numerator()).stream())
                    .toList();
            return Math.max(furthest(listed, loop.poles()), furthest(loop.poles(), excused)) - ROUNDED;
        });
    }

    private static double furthest(List<Scalar> points, List<Scalar> from) {
        return points.stream()
                .mapToDouble(point -> from.stream()
                        .mapToDouble(
                                other -> LoopFacts.rough(point.minus(other)).abs())
                        .min()
                        .orElse(1))
                .max()
                .orElse(1);
    }

    /** @param miss by how much the typed values differ from those of a loop */
    private static AnswerType following(
            AnswerType usual, Function<Trial, DesignBrief> brief, ToDoubleBiFunction<List<Expr>, Candidate> miss) {
        return usual.upTo(new Equivalence() {
            @Override
            public boolean same(Match match, Value typed, Value value) {
                return usual.equivalence().same(match, typed, value);
            }

            @Override
            public Optional<Finding> otherwise(Trial trial) {
                List<Expr> typed = Shapes.exprs(trial.typed());
                Requirement agrees = new Requirement(loop -> miss.applyAsDouble(typed, loop), loop -> Finding.RIGHT);
                Equivalence both = AnyController.meeting(own -> with(brief.apply(own), agrees))
                        .equivalence();
                return usual.equivalence().otherwise(trial).or(() -> Optional.ofNullable(
                                trial.others().get("controller"))
                        .filter(any -> typed.stream()
                                .allMatch(expr -> Trees.symbols(expr).isEmpty()))
                        .flatMap(controller -> typing(trial, controller))
                        .filter(own -> !own.match().same(own.typed(), own.key()))
                        .flatMap(both::otherwise)
                        .map(right -> Finding.right("right-for-own-design")));
            }
        });
    }

    private static DesignBrief with(DesignBrief brief, Requirement more) {
        return new DesignBrief(
                brief.form(),
                brief.hasForm(),
                Stream.concat(brief.requirements().stream(), Stream.of(more)).toList());
    }
}
