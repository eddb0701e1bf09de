package org.ztutor.engine.internal.course.states.realization;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.JordanBlock;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Letters;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.ContinuousSystem;
import org.ztutor.engine.internal.models.systems.DifferentialEquation;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/**
 * A model in a canonical form, and the working that leads to its state equations.
 *
 * @param blocks those of a diagonal or Jordan form; none for a companion form
 */
record Realization(StateSpace model, List<JordanBlock> blocks, List<Step> steps) {
    /** The names of a system's signals. Their index is t in continuous time, where a derivative stands for an advance. */
    record Signals(String input, String output, Expr.Symbol index, FreeLetters letters) {

        /** The letter of the states, which is x unless a signal or a constant is called like one of them. */
        String state() {
            Set<String> taken = new HashSet<>(letters.taken());
            Stream.of(input, output).forEach(name -> taken.add(name.toLowerCase(Locale.ROOT) + "_"));
            return new FreeLetters(taken).subscripted("x", "q", "p");
        }

        boolean continuous() {
            return index.equals(Letters.TIME);
        }

        /** A signal so many samples on, or differentiated so many times. */
        Expr advanced(String signal, int times) {
            return continuous() ? DifferentialEquation.derivative(signal, times) : apply(signal, shifted(index, times));
        }

        /** A step whose wording depends on the time base. */
        Step.Builder step(Rule rule) {
            return rule.step().fact("continuous", continuous());
        }

        /** @param number counted from 1 */
        String state(int number) {
            return state() + "_" + number;
        }

        Expr stateTransform(int number) {
            return apply(state(number).toUpperCase(Locale.ROOT), Z);
        }

        /** The signal that the denominator alone makes of the input. */
        String inner() {
            return new FreeLetters(Set.copyOf(List.of(input, output)))
                    .plain("w", "q", "v")
                    .name();
        }

        /**
         * Every signal as its transform, for any input, so that a shift is a power of z. The output goes by the given
         * function, and the states by the matrices.
         */
        Meanings meanings(RationalFunction given, StateSpace model) {
            int order = model.order();
            Expr drive = Exprs.symbol("U'");
            Expr paths = product(
                    Exprs.power(Resolvent.of(model.a()).name(Z), -1), model.b().toExpr());
            Map<String, Expr> transforms = new HashMap<>();
            for (int i = 0; i < order; i++) {
                transforms.put(state(i + 1), product(WrittenMatrices.entry(paths, order, 1, i, 0), drive));
            }
            transforms.put(input, drive);
            transforms.put(output, product(given.toExpr(Z), drive));
            transforms.put(inner(), Exprs.over(drive, given.bottom().monic().toExpr(Z)));
            Meanings meanings = Meanings.NONE;
            for (Map.Entry<String, Expr> signal : transforms.entrySet()) {

                meanings = meanings.name(ContinuousSystem.transform(signal.getKey(), Z), signal.getValue());
                for (int i = 0; i <= order; i++) {
                    meanings =
                            meanings.name(advanced(signal.getKey(), i), product(Exprs.power(Z, i), signal.getValue()));
                }
            }
            return throughBrackets(meanings);
        }

        private static Meanings throughBrackets(Meanings meanings) {
            return meanings.where(node -> node instanceof Expr.Tuple nested
                    ? Optional.of(throughBrackets(meanings).bind(nested.items().get(0)))
                    : Optional.empty());
        }

        Expr inputAt() {
            return apply(input, index);
        }

        Expr outputAt() {
            return apply(output, index);
        }

        Expr inputTransform() {
            return ContinuousSystem.transform(input, Z);
        }

        Expr outputTransform() {
            return ContinuousSystem.transform(output, Z);
        }

        /** One line for each state, and one for the output. */
        List<Line> equations(StateSpace model) {
            List<Line> lines = new ArrayList<>();
            for (int i = 0; i < model.order(); i++) {
                lines.add(Line.condition(advanced(state(i + 1), 1))
                        .eq(combination(model.a().row(i), model.b().get(i, 0))));
            }
            lines.add(Line.condition(outputAt())
                    .eq(combination(model.c(), model.d().get(0, 0))));
            return lines;
        }

        private Expr combination(Matrix row, Scalar direct) {
            List<Expr> terms = new ArrayList<>();
            for (int j = 0; j < row.width(); j++) {
                terms.add(term(row.get(0, j).toExpr(), apply(state(j + 1), index)));
            }
            terms.add(term(direct.toExpr(), inputAt()));
            return WrittenValues.sumOfNonzero(terms);
        }
    }
}
