package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.design.feedback.FixedModes;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.states.MatrixEquivalence;
import org.ztutor.engine.internal.course.states.MatrixTrial;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Any gain is right that gives the closed loop the wanted poles. With several ports or a fixed mode, many do. */
record PlacingGain(DualSide side) implements MatrixEquivalence {
    static final AnswerType FEEDBACK = AnswerType.MATRIX.upTo(new PlacingGain(DualSide.INPUT));
    static final AnswerType OBSERVER = AnswerType.MATRIX.upTo(new PlacingGain(DualSide.OUTPUT));
    /** A number, unless there are several inputs. */
    static final AnswerType INTEGRAL = AnswerType.of(new PlacingGain(DualSide.INPUT));

    @Override
    public Optional<Finding> byProperty(Trial trial) {
        return Finding.RIGHT.onlyIf(trial.is(trial.key()) || placesThePoles(trial));
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        MatrixPair pair = pair(solution);
        return !(answer.value() instanceof Value.Matrix)
                || (pair.ports() == 1 && FixedModes.of(pair).count() == 0);
    }

    /** Through one port, the poles fix what the gain makes of B, AB and so on, as far as these are independent. */
    @Override
    public List<Answer> invariants(Solution solution, Answer answer) {
        MatrixPair pair = pair(solution);
        if (isUnique(solution, answer)) {
            return List.of(answer);
        } else if (isIntegral(solution)) {
            return solution.answer("Ki")
                    .filter(integral -> answer.name().equals("K"))
                    .map(integral -> withIntegral(pair, answer, integral))
                    .orElse(List.of());
        }
        NamedMatrix gain =
                NamedMatrix.of(side.gain(), Evaluate.matrix(Shapes.toExpr(asMatrix(answer.value())), Map.of()));
        int placed = pair.order() - FixedModes.of(pair).count();
        if (pair.ports() > 1 && placed == pair.order()) {
            return List.of(withChoiceMade(pair, gain, answer.name()));
        } else if (pair.ports() > 1 || !pair.port().label().equals(symbol(side.port()))) {
            return new LastRow(pair, side.oriented(gain.value())).asked(answer.name(), gain.label());
        }
        return IntStream.range(0, placed)
                .mapToObj(i -> side.ordered(
                        i == 0 ? gain : side.ordered(gain, pair.a().pow(i), NamedMatrix::times),
                        pair.port(),
                        NamedMatrix::times))
                .map(seen -> Answer.of(
                        answer.name(), seen.label(), seen.value().get(0, 0).toExpr()))
                .toList();
    }

    private static List<Answer> withIntegral(MatrixPair pair, Answer gain, Answer integral) {
        Function<Answer, Matrix> entries = answer -> Evaluate.matrix(Shapes.toExpr(asMatrix(answer.value())), Map.of());

        return new LastRow(
                        pair, entries.apply(gain).beside(entries.apply(integral).times(Scalar.of(-1))))
                .asked(
                        gain.name(),
                        WrittenMatrices.row(List.of(Trees.shown(gain.label()), negate(Trees.shown(integral.label())))));
    }

    /** Gains through several ports share nothing but the poles, so the label states the key's free choice. */
    private Answer withChoiceMade(MatrixPair pair, NamedMatrix gain, String name) {
        if (SeveralPorts.isInvertible(pair)) {
            Expr label = product(
                    gain.label(),
                    word("that-gives-the-matrix"),
                    Exprs.COLON,
                    new GainLoop(pair, gain).closed().written());
            return new NamedMatrix(label, gain.value()).answer(name);
        }
        PortMixture mixture = PortMixture.of(
                side.oriented(pair.a().value()), side.oriented(pair.port().value()));
        Expr unknown = symbol(side.gain() + "_q");
        Expr shared = side.product(side.oriented(mixture.shares()).toExpr(), unknown);
        Expr form = mixture.first().isZero()
                ? shared
                : group(sum(side.oriented(mixture.first()).toExpr(), shared));
        return new NamedMatrix(
                        product(unknown, word("in-a-gain-of-the-form"), Exprs.COLON, form),
                        side.oriented(mixture.rowOf(side.oriented(gain.value()))))
                .answer(name);
    }

    /** The pair whose poles the gain places. */
    MatrixPair pair(Solution solution) {
        Map<String, Given> given = solution.given();
        Matrix a = Variations.matrix(solution, "A").orElseThrow();
        int order = a.height();
        Matrix b = Variations.matrix(solution, "B")
                .map(read -> read.height() == order ? read : read.transpose())
                .orElse(Matrix.zero(order, 1));
        Matrix c = Variations.matrix(solution, "C")
                .map(read -> read.width() == order ? read : read.transpose())
                .orElse(Matrix.zero(1, order));
        Matrix d = Variations.matrix(solution, "D")
                .filter(read -> !read.isZero())
                .orElse(Matrix.zero(c.height(), b.width()));
        StateSpace model = new StateSpace(a, b, c, d);
        if (isIntegral(solution)) {
            return IntegralAction.augmented(model);
        } else if (Given.of("reduced").equals(given.get("form"))) {
            return ReducedObserver.of(model).pair();
        }
        return MatrixPair.of(
                side, Given.of("current").equals(given.get("form")) ? new StateSpace(a, b, c.times(a), d) : model);
    }

    private static boolean isIntegral(Solution solution) {
        return Given.of("true").equals(solution.given().get("integral"));
    }

    /** With integral action K and Ki are judged together, the key's standing in for one that was not typed. */
    private boolean placesThePoles(Trial trial) {
        MatrixPair pair = pair(trial.problem().solution());
        List<String> names = isIntegral(trial.problem().solution()) ? List.of("K", "Ki") : List.of(trial.name());
        List<Value.Matrix> typed = new ArrayList<>();
        List<Value.Matrix> keys = new ArrayList<>();
        for (String name : names) {
            Value.Matrix key = asMatrix(
                    name.equals(trial.name()) ? trial.key() : trial.answer(name).orElseThrow());
            Value.Matrix own = asMatrix(
                    name.equals(trial.name()) ? trial.typed() : trial.others().getOrDefault(name, key));
            if (!MatrixTrial.sameSize(own, key)) {
                return false;
            }
            typed.add(own);
            keys.add(key);
        }
        return new MatrixTrial(trial).agrees(typed, keys, gains -> {
            Expr gain =
                    gains.size() == 1 ? gains.get(0) : WrittenMatrices.row(List.of(gains.get(0), negate(gains.get(1))));
            Expr loop = side.product(pair.port().written(), gain);
            return List.of(call(
                    Expr.Function.DET, MatrixTrial.pencil(group(minus(pair.a().written(), loop)), pair.order())));
        });
    }

    private static Value.Matrix asMatrix(Value value) {
        return value instanceof Value.Matrix matrix ? matrix : new Value.Matrix(List.of(List.of(value)));
    }
}
