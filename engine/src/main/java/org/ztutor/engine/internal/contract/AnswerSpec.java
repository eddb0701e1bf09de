package org.ztutor.engine.internal.contract;

import java.util.function.BiPredicate;
import org.ztutor.engine.step.Value;

/**
 * An answer, as a kind declares it.
 *
 * @param check whether a value is right for the givens from which a {@code C} was made
 */
public record AnswerSpec<C>(String name, BiPredicate<C, Value> check) {}
