package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What can be asked of a sequence or a function.
 *
 * @param usual those that are asked anyway
 * @param all those, and others that may be needed to tell a wrong answer
 */
record Samples(List<Field> usual, List<Field> all) {
    static final Samples NONE = new Samples(List.of(), List.of());

    /** The number among the slips of the guess that every sample is zero. */
    private static final int ALL_ZERO = -1;

    /**
     * Leaves out the samples that the question gives, and those too near a given to be told from it fairly.
     *
     * @param candidates the fields of each sample, in order
     * @param usual which of those that are left are asked anyway, by their place among them
     */
    static Samples of(List<List<Field>> candidates, IntPredicate usual) {
        List<List<Field>> open =
                candidates.stream().filter(sample -> !sample.isEmpty()).toList();
        List<List<Field>> fair = open.stream()
                .filter(sample -> sample.stream()
                        .flatMap(field -> field.amount().stream())
                        .allMatch(amount -> amount.digits() == Amount.USUAL_DIGITS))
                .toList();
        List<List<Field>> left = (fair.isEmpty() ? open : fair)
                .stream()
                        .map(sample -> sample.stream().map(Samples::guessed).toList())
                        .toList();
        return new Samples(
                IntStream.range(0, left.size())
                        .filter(usual)
                        .mapToObj(left::get)
                        .flatMap(List::stream)
                        .toList(),
                left.stream().flatMap(List::stream).toList());
    }

    private static Field guessed(Field field) {
        return field.amount()
                .map(amount -> {
                    SortedMap<Integer, BigDecimal> slips = new TreeMap<>(amount.slips());
                    slips.put(ALL_ZERO, BigDecimal.ZERO);
                    return field.with(new Amount(amount.value(), amount.precision(), slips, amount.near()));
                })
                .orElse(field);
    }
}
