package org.ztutor.engine.internal.course.states;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.equations.Response;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.signals.ConstantK;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.signals.TypedSignal;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/** Reads what drives a model: its initial state, and one input or a list with one for each column of B. */
public final class Inputs {
    public static final GivenSpec INITIAL_STATE = GivenSpec.of("x0", "initial state", GivenType.MATRIX)
            .alsoCalled("x(0)", "x_0", "initial", "initial-state")
            .byDefault("0");

    private static final String KEY = "input";

    private Inputs() {}

    /** Zero unless it is given. */
    public static Matrix initialState(Givens givens, int order) {
        return givens.has("x0") ? state(givens, "x0", apply("x", Exprs.ZERO), order) : Matrix.zero(order, 1);
    }

    /** Reads a column with an entry for each state, and shows it in the statement. */
    public static Matrix state(Givens givens, String key, Expr label, int order) {
        Matrix read = new ListReader(givens).matrix(key);
        Matrix state = read.isZero() && read.height() * read.width() == 1
                ? Matrix.zero(order, 1)
                : read.height() == 1 ? read.transpose() : read;
        if (state.height() != order || state.width() != 1) {
            throw givens.refusal(key, key + " must list as many values as A has rows, which is " + order);
        }
        givens.statement().show(Line.condition(label).eq(state.toExpr()), key);
        StateSpaceReader.echoShape(givens, key, state);
        return state.map(WrittenValues::decimal);
    }

    /** The inputs at one instant, as a column; a single zero if there are none. */
    public static Matrix at(List<Input> inputs, int n) {
        return inputs.isEmpty()
                ? Matrix.zero(1, 1)
                : Matrix.columnOf(inputs.stream()
                        .map(input -> WrittenValues.decimal(input.signal().at(n)))
                        .toList());
    }

    /** The index that was asked for, once the matrices are read. */
    public static Expr.Symbol index(Givens givens) {
        Expr.Symbol asked = symbol(givens.has("index") ? givens.choice("index") : "n");
        if (!givens.index(asked).equals(asked)) {
            throw givens.refusal(
                    "index",
                    "k is a constant in the matrices, so it cannot be the index too; leave index out to get n, or rename the constant");
        }
        return asked;
    }

    public static List<Input> read(Givens givens, int count, Expr.Symbol index) {
        if (count == 1) {
            return List.of(Response.input(givens, "u", index, !givens.has("index")));
        }
        List<String> texts = givens.reading(KEY, () -> ListReader.texts(givens.raw(KEY)));
        if (texts.size() != count) {
            throw givens.refusal(
                    KEY,
                    "B has " + count + " columns, so input must list " + count
                            + " signals, one for each; for example [step, 0" + ", 0".repeat(count - 2) + "]");
        }
        List<Input> inputs = new ArrayList<>();
        List<Value> values = new ArrayList<>();
        for (String text : texts) {
            String letter = "u_" + (inputs.size() + 1);
            TypedSignal typed = givens.reading(KEY, () -> TypedSignal.of(givens, text));
            Set<String> letters = Shapes.symbols(typed.value());
            if (ConstantK.isNoted(givens)
                    && letters.contains("k")
                    && Collections.disjoint(letters, List.of("n", "t", "z", "s"))) {
                throw givens.refusal(
                        KEY,
                        "k is a constant in the matrices, and might be that or the index here; write the input in n, or rename the constant");
            }
            values.add(typed.value());
            Input input = givens.reading(KEY, () -> Input.of(givens, typed, letter, index, false));
            givens.statement().show(input.line(), KEY);
            inputs.add(input);
        }
        if (inputs.stream().anyMatch(Input::periodAssumed) || givens.period().isPresent()) {
            Sampling.numericPeriod(givens);
        }
        givens.note(KEY, new Given.Items(texts.stream().map(Given::of).toList(), 0));
        givens.noteMeaning(KEY, new Value.Ordered(values));
        givens.statement().facts().fact(KEY, "signal");
        return inputs;
    }
}
