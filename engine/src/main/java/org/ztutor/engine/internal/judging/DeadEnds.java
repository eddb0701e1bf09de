package org.ztutor.engine.internal.judging;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;

/** Work on a wrong value may lead nowhere: it may divide by zero, have no solution, or meet matrices that do not conform. */
final class DeadEnds {
    private DeadEnds() {}

    static <T> Optional<T> tried(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (InputException
                | ArithmeticException
                | NoValue
                | IllegalStateException
                | IndexOutOfBoundsException deadEnd) {
            return Optional.empty();
        }
    }
}
