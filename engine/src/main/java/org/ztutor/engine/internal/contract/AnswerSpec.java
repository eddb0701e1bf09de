package org.ztutor.engine.internal.contract;

import java.util.function.BiPredicate;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.step.Value;

/**
 * An answer, as a kind declares it.
 *
 * @param meaning what it is, for a listing
 * @param type how it is asked for, read and compared
 * @param check whether a value is right for the givens from which a {@code C} was made
 */
public record AnswerSpec<C>(String name, String meaning, AnswerType type, BiPredicate<C, Value> check, Needs needs) {}
