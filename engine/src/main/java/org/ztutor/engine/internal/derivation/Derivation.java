package org.ztutor.engine.internal.derivation;

import java.util.List;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/**
 * What a solver returns, before it is verified.
 *
 * @param extraDigits more digits than usual to print, where the usual few would hide what happens
 */
public record Derivation(List<Step> steps, List<Answer> answers, int extraDigits) {
    public Derivation(List<Step> steps, List<Answer> answers) {
        this(steps, answers, 0);
    }
}
