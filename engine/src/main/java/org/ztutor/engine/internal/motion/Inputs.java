package org.ztutor.engine.internal.motion;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.signal.Input;
import org.ztutor.engine.internal.signal.Sampling;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.ListReader;
import org.ztutor.engine.internal.system.Response;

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
        for (String text : texts) {
            String letter = "u_" + (inputs.size() + 1);
            Input input = givens.reading(KEY, () -> Input.of(givens, text, letter, index));
            givens.statement().show(input.line(), KEY);
            inputs.add(input);
        }
        if (inputs.stream().anyMatch(Input::periodAssumed) || givens.period().isPresent()) {
            Sampling.numericPeriod(givens);
        }
        givens.note(KEY, new Given.Items(texts.stream().map(Given::of).toList(), 0));
        givens.statement().facts().fact(KEY, "signal");
        return inputs;
    }
}
