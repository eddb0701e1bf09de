package org.ztutor.engine.internal.course.states.motion;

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
final class Inputs {
    private static final String KEY = "input";

    private Inputs() {}

    static Matrix initialState(Givens givens, int order) {
        Matrix read = new ListReader(givens).matrix("x0");
        Matrix start = read.isZero() && read.height() * read.width() == 1
                ? Matrix.zero(order, 1)
                : read.height() == 1 ? read.transpose() : read;
        if (start.height() != order || start.width() != 1) {
            throw givens.refusal("x0", "x0 must list as many values as A has rows, which is " + order);
        }
        givens.statement().show(Line.condition(apply("x", Exprs.ZERO)).eq(start.toExpr()), "x0");
        StateSpaceReader.echoShape(givens, "x0", start);
        return start.map(WrittenValues::decimal);
    }

    /** The index that was asked for, once the matrices are read. */
    static Expr.Symbol index(Givens givens) {
        Expr.Symbol asked = symbol(givens.has("index") ? givens.choice("index") : "n");
        if (!givens.index(asked).equals(asked)) {
            throw givens.refusal(
                    "index",
                    "k is a constant in the matrices, so it cannot be the index too; leave index out to get n, or rename the constant");
        }
        return asked;
    }

    static List<Input> read(Givens givens, int count, Expr.Symbol index) {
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
