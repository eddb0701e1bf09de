package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ztutor.engine.Prompt;
import org.ztutor.output.internal.Checksum;

/**
 * The numbers of one menu, all of them possible. The wrong ones come from known slips and from other variants, so that none
 * stands out.
 */
final class NumberOptions {
    private static final int MOST = 5;
    private static final int MOST_SLIPS = 2;

    private final Prompt.Domain domain;
    private final boolean angle;
    private final List<BigDecimal> numbers = new ArrayList<>();

    /**
     * @param others the answers of the other variants
     * @param salt makes the choice another for each field and variant
     */
    NumberOptions(Field field, SortedSet<BigDecimal> others, String salt) {
        Optional<Amount> right = field.amount();
        domain = field.domain();
        angle = right.filter(Amount::angle).isPresent();
        right.ifPresent(amount -> numbers.add(amount.rounded(amount.digits())));
        String own = salt + " " + numbers;
        int below = Math.floorMod(Checksum.of(own).hashCode(), MOST);
        if (right.filter(amount -> amount.precision() == Amount.Precision.EXACT).isPresent()) {
            fillWhole(below);
            return;
        }
        right.ifPresent(this::offerSlips);
        // Zero is often right here, so it must not be on offer only when it is.
        if (field.cell() != null || domain.lack() != Prompt.Lack.NEVER) {
            offer(BigDecimal.ZERO);
        }
        others.stream()
                .map(other -> Map.entry(Checksum.of(own + other), other))
                .sorted(Map.Entry.comparingByKey())
                .forEach(other -> offer(other.getValue()));
        fill(below, angle || others.stream().anyMatch(other -> other.signum() < 0));
    }

    String right() {
        return print(numbers.get(0));
    }

    List<String> all() {
        return numbers.stream().sorted().map(NumberOptions::print).toList();
    }

    /**
     * Whoever has a wrong value takes the option nearest to it, so the nearest slips are options. A changed sign or a moved
     * point is not, since its digits would point at the right answer.
     */
    private void offerSlips(Amount right) {
        right.near().stream()
                .min(Comparator.comparing(right::gap))
                .map(near -> Amount.rounded(near, right.digits()))
                .filter(near -> domain.contains(near.doubleValue()))
                .ifPresent(numbers::add);
        right.slips().values().stream()
                .filter(right::rejects)
                .sorted(Comparator.comparing(right::gap))
                .map(slip -> Amount.rounded(slip, Amount.USUAL_DIGITS))
                .filter(slip -> slip.signum() != 0
                        && !slip.unscaledValue()
                                .abs()
                                .equals(right.rounded(Amount.USUAL_DIGITS)
                                        .unscaledValue()
                                        .abs()))
                .distinct()
                .limit(MOST_SLIPS)
                .forEach(this::offer);
    }

    /** Whole numbers in a row, as many as are possible. */
    private void fillWhole(int below) {
        long right = numbers.get(0).longValue();
        long first = (long) Math.max(domain.least(), Math.min((double) right - below, domain.most() - MOST + 1));
        LongStream.range(first, first + MOST)
                .filter(number -> number != right && domain.contains((double) number))
                .mapToObj(BigDecimal::valueOf)
                .forEach(numbers::add);
    }

    /**
     * Where there are too few, evenly spaced numbers do, among which the right one may stand anywhere.
     *
     * @param signed whether a negative number could be taken for the answer
     */
    private void fill(int below, boolean signed) {
        BigDecimal centre = numbers.isEmpty() ? BigDecimal.ONE : numbers.get(0);
        int magnitude = centre.signum() == 0 ? 0 : Amount.exponent(centre);
        BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(angle ? Math.min(1, magnitude) : magnitude);
        BigDecimal span = step.multiply(BigDecimal.valueOf(MOST));
        if ((!signed && centre.compareTo(span) < 0) || span.doubleValue() > domain.most() - domain.least()) {
            step = step.divide(BigDecimal.valueOf(MOST));
        }
        for (int steps : IntStream.concat(
                        IntStream.rangeClosed(-below, 2 * MOST),
                        IntStream.rangeClosed(1, 2 * MOST).map(down -> -below - down))
                .toArray()) {
            BigDecimal candidate = Amount.rounded(
                    centre.add(step.multiply(BigDecimal.valueOf(steps))),
                    Math.max(Amount.USUAL_DIGITS, centre.precision()));
            if (signed || candidate.signum() >= 0) {
                offer(candidate);
            }
        }
    }

    /** Takes a number unless rounding could make it out of one that is there already. */
    private void offer(BigDecimal candidate) {
        if (numbers.size() < MOST
                && domain.contains(candidate.doubleValue())
                && numbers.stream().noneMatch(number -> {
                    BigDecimal gap = number.subtract(candidate).abs();
                    return (angle ? gap.remainder(Amount.TURN) : gap)
                                    .movePointRight(2)
                                    .multiply(BigDecimal.valueOf(2))
                                    .compareTo(number.abs().add(candidate.abs()))
                            <= 0;
                })) {
            numbers.add(candidate);
        }
    }

    private static String print(BigDecimal number) {
        return number.toPlainString().replace('-', '−');
    }
}
