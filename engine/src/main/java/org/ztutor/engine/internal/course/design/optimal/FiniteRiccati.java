package org.ztutor.engine.internal.course.design.optimal;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.shifted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.feedback.FreeMotion;
import org.ztutor.engine.internal.course.design.feedback.RecursionTable;
import org.ztutor.engine.internal.course.design.feedback.Trace;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

/**
 * The recursion over a horizon: back from its end for the regulator, and on from its start for the filter.
 *
 * @param stages in the order in which they are worked, one more than the horizon
 */
record FiniteRiccati(Riccati riccati, List<Riccati.Stage> stages, Expr.Symbol index) {
    static final String GAINS = "gains-in-time";
    private static final int MOST_ROWS = 16;
    private static final int ROWS_AT_EACH_END = 6;
    private static final int LARGEST_DENOMINATOR = 60;

    /** In fractions while a person would keep them, and otherwise in decimals throughout. */
    static FiniteRiccati of(Givens givens, Riccati riccati, Matrix start, int horizon, Expr.Symbol index) {
        boolean lettered = !Vectors.symbols(
                        riccati.pair().a().value(), riccati.pair().port().value(), riccati.q(), riccati.r(), start)
                .isEmpty();
        List<Riccati.Stage> exact = riccati.stagesFrom(start)
                .limit(horizon + 1L)
                .takeWhile(stage -> lettered || isPleasant(stage.p()))
                .toList();
        if (exact.size() > horizon) {
            return new FiniteRiccati(riccati, exact, index);
        }
        givens.preferDecimals();
        return new FiniteRiccati(
                riccati,
                riccati.stagesFrom(Riccati.inDecimals(start))
                        .limit(horizon + 1L)
                        .toList(),
                index);
    }

    private static boolean isPleasant(Matrix p) {
        return p.entries().stream()
                .allMatch(entry -> entry instanceof Rational fraction
                        && fraction.denominator().doubleValue() <= LARGEST_DENOMINATOR);
    }

    private int horizon() {
        return stages.size() - 1;
    }

    /** The instant of the P that a stage starts from, and the other way round. */
    private int instant(int stage) {
        return riccati.isRegulator() ? horizon() - stage : stage;
    }

    private RiccatiLines.Names names(IntFunction<Expr> instant) {
        boolean back = riccati.isRegulator();
        return new RiccatiLines.Names(
                apply("P", instant.apply(back ? 1 : 0)),
                apply("M", instant.apply(0)),
                apply(riccati.side().gain(), instant.apply(0)),
                apply("P", instant.apply(back ? 0 : 1)));
    }

    /** Those of the step whose gain acts at an instant. */
    RiccatiLines.Names namesAt(int k) {
        return names(shift -> integer(k + (long) shift));
    }

    /** The stage whose gain acts at an instant. */
    Riccati.Stage actingAt(int k) {
        return stages.get(riccati.isRegulator() ? horizon() - 1 - k : k);
    }

    /** The instant at which the recursion ends. */
    int end() {
        return instant(horizon());
    }

    NamedMatrix lastP() {
        return new NamedMatrix(apply("P", integer(end())), stages.get(horizon()).p());
    }

    NamedMatrix lastGain() {
        return new NamedMatrix(apply(riccati.ownLetter(), integer(end())), riccati.ownGain(actingAt(end())));
    }

    List<Step> steps() {
        RiccatiLines lines = new RiccatiLines(riccati);
        boolean back = riccati.isRegulator();
        List<Step> steps = new ArrayList<>(List.of(
                OptimalRules.RICCATI_RECURSION
                        .step()
                        .fact("input", back)
                        .fact("index", index)
                        .fact("horizon", horizon())
                        .show(lines.formulas(stages.get(0), names(shift -> shifted(index, shift))))
                        .build(),
                worked(0)));
        // A first gain of zero shows nothing of the arithmetic.
        if (stages.get(0).gain().isZero() && horizon() > 1) {
            steps.add(worked(1));
        }
        Step.Builder table = OptimalRules.TABULATE_RICCATI
                .step()
                .fact("input", back)
                .fact("order", riccati.pair().order())
                .show(table(lines));
        List<Matrix> gains = IntStream.range(0, back ? horizon() : horizon() + 1)
                .mapToObj(k -> riccati.ownGain(actingAt(k)))
                .toList();
        table.show(StateSpace.boxed(List.of(lastP(), lastGain())));
        if (gains.size() > 2) {
            Trace.plot(GAINS, index, Trace.of(riccati.ownLetter(), index, gains))
                    .ifPresent(table::show);
        }
        steps.add(table.result(lastP().answer("P"))
                .result(lastGain().answer(riccati.ownLetter()))
                .build());
        return steps;
    }

    private RiccatiLines.Names namesOf(int stage) {
        return namesAt(Math.min(instant(stage), instant(stage + 1)));
    }

    private Step worked(int stage) {
        RiccatiLines.Names names = namesOf(stage);
        return OptimalRules.FIRST_RICCATI_STEP
                .step()
                .fact("start", names.p())
                .fact("first", stage == 0)
                .show(new RiccatiLines(riccati).worked(stages.get(stage), names))
                .result(new NamedMatrix(names.next(), stages.get(stage).next()).answer("P" + instant(stage + 1)))
                .build();
    }

    Step check() {
        int last = horizon() - 1;
        return OptimalRules.CHECK_LAST_STEP
                .step()
                .fact("input", riccati.isRegulator())
                .show(new RiccatiLines(riccati).accounted(stages.get(last), namesOf(last)))
                .build();
    }

    private Block table(RiccatiLines lines) {
        RecursionTable.Column p = new RecursionTable.Column(
                "P",
                true,
                k -> Optional.of(
                        instant(k) == 0
                                ? RecursionTable.Cell.given(stages.get(0).p())
                                : new RecursionTable.Cell(
                                        stages.get(instant(k)).p(),
                                        lines.next(stages.get(instant(k) - 1).p()))));
        RecursionTable.Column gain = new RecursionTable.Column(
                riccati.ownLetter(),
                false,
                k -> riccati.isRegulator() && k == horizon()
                        ? Optional.empty()
                        : Optional.of(new RecursionTable.Cell(
                                riccati.ownGain(actingAt(k)),
                                lines.ownGain(actingAt(k).p()))));
        List<Integer> rows = IntStream.rangeClosed(0, horizon())
                .filter(stage -> horizon() < MOST_ROWS || Math.min(stage, horizon() - stage) < ROWS_AT_EACH_END)
                .mapToObj(this::instant)
                .toList();
        return new RecursionTable(index, riccati.isRegulator() ? List.of(gain, p) : List.of(p, gain)).at(rows, true);
    }

    /** The regulator's run from a state, under the gain of each instant. */
    Optional<Step> motion(Matrix start) {
        List<Matrix> states = new ArrayList<>(List.of(start));
        List<Matrix> inputs = new ArrayList<>();
        if (horizon() < 2
                || !Vectors.symbols(start, lastP().value(), lastGain().value()).isEmpty()) {
            return Optional.empty();
        }
        for (int k = 0; k < Math.min(horizon(), Trace.MOST_SAMPLES); k++) {
            inputs.add(actingAt(k).gain().times(states.get(k)).negate());
            states.add(riccati.pair()
                    .a()
                    .value()
                    .times(states.get(k))
                    .plus(riccati.pair().port().value().times(inputs.get(k))));
        }
        return FreeMotion.ofStates(states, inputs, index);
    }
}
