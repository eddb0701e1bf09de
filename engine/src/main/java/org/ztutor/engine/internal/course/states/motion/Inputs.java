package org.ztutor.engine.internal.course.states.motion;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.equations.Response;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.signals.TypedSignal;
import org.ztutor.engine.step.Value;

/** Reads what drives a model: one input, or a list with one for each column of B. */
final class Inputs {
    private static final String KEY = "input";

    private Inputs() {}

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
