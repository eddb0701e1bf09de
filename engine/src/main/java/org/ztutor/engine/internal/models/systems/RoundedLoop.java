package org.ztutor.engine.internal.models.systems;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.internal.models.systems.LoopBlocks.Part;

/**
 * Warns where a change within the last typed digits would put a pole of the closed loop on the unit circle, as with a
 * critical gain typed to four digits.
 *
 * @param held the blocks in s behind their hold, or 1 if there are none
 */
public record RoundedLoop(Givens givens, LoopBlocks blocks, RationalFunction held) {
    public void warn() {
        List<Part> rounded =
                blocks.parts().stream().filter(part -> !numbers(part).isEmpty()).toList();
        if (rounded.isEmpty()
                || blocks.addsGain()
                || !blocks.period().isConstant()
                || blocks.parts().stream()
                        .anyMatch(part -> !part.value().symbols().isEmpty())) {
            return;
        }
        try {
            if (Effort.onGiven(() -> couldBeCritical(rounded))) {
                givens.warn(RoundingRules.ROUNDED_LOOP
                        .step()
                        .fact(
                                "key",
                                rounded.stream()
                                        .map(part -> givens.name(part.key()))
                                        .collect(Collectors.joining(", ")))
                        .build());
            }
        } catch (InputException | ArithmeticException | NoValue tooHard) {
            // A warning is not worth a refusal for effort.
        }
    }

    private List<BigDecimal> numbers(Part part) {
        return givens.known(part.key()).isPresent()
                ? List.of()
                : RoundedNumbers.in(part.function().whole());
    }

    private boolean couldBeCritical(List<Part> rounded) {
        Poly typed = characteristic(Part::value);
        Map<BigDecimal, Poly> shifts = new HashMap<>();
        rounded.stream()
                .flatMap(part -> numbers(part).stream())
                .distinct()
                .forEach(number -> shifts.put(
                        number, characteristic(part -> nudged(part, number)).minus(typed)));
        return typed.degree() > 0 && RoundedFactor.of(typed, shifts).onCircle().isPresent();
    }

    private RationalFunction nudged(Part part, BigDecimal number) {
        TypedFunction typed = part.function().rational();
        return numbers(part).contains(number)
                ? Evaluate.rational(
                        RoundedNumbers.nudged(typed.shown(), number),
                        typed.variable().name(),
                        Map.of())
                : part.value();
    }

    /** Of a block in s, only a change of its gain is followed through the hold. */
    private Poly characteristic(Function<Part, RationalFunction> value) {
        Poly above = RoundedNumbers.plain(held.top());
        Poly below = RoundedNumbers.plain(held.bottom());
        for (Part part : blocks.parts()) {
            RationalFunction block = value.apply(part);
            if (!part.continuous()) {
                above = above.times(RoundedNumbers.plain(block.top()));
                below = below.times(RoundedNumbers.plain(block.bottom()));
            } else if (block.bottom().equals(part.value().bottom())) {
                above = above.times(block.top().lead().over(part.value().top().lead()));
            }
        }
        return above.plus(below);
    }
}
