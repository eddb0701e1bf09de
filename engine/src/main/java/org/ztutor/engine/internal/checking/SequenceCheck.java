package org.ztutor.engine.internal.checking;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.step.Value;

/** Checks the answers and the plot of a kind whose result is a sequence. */
public class SequenceCheck {
    private final Instance instance;
    private final GivenSignal signal;

    public SequenceCheck(Instance instance, GivenSignal signal) {
        this.instance = instance;
        this.signal = signal;
    }

    public boolean closedForm(Value answer) {
        return signal.hasClosedForm(instance, answer);
    }

    public boolean samples(Value answer) {
        return signal.startsWith(instance, answer);
    }

    public boolean stems(Figure figure) {
        return signal.isDrawnIn(figure);
    }
}
