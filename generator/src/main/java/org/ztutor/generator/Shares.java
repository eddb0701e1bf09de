package org.ztutor.generator;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Shares marks out so that they add up exactly, in halves where the total allows. */
final class Shares {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private Shares() {}

    /** Students read the marks of parts, so these are whole unless that would blur their ratio. */
    static List<BigDecimal> amongParts(BigDecimal total, List<Double> weights) {
        long earners = weights.stream().filter(weight -> weight > 0).count();
        return share(total, weights, total.doubleValue() >= 3 * earners ? BigDecimal.ONE : HALF);
    }

    static List<BigDecimal> inHalves(BigDecimal total, List<Double> weights) {
        return share(total, weights, HALF);
    }

    /** Rounds marks to halves, or finer if one of them is less than a half. */
    static List<BigDecimal> toEach(BigDecimal total, List<Double> weights) {
        boolean halves = weights.stream().allMatch(weight -> weight == 0 || weight >= 0.5);
        return share(total, weights, halves ? HALF : new BigDecimal("0.05"));
    }

    /** Each weight above 0 gets one unit while there are enough; the rest go to whoever is furthest short. */
    private static List<BigDecimal> share(BigDecimal total, List<Double> given, BigDecimal unit) {
        List<Double> weights =
                given.stream().anyMatch(weight -> weight > 0) ? given : Collections.nCopies(given.size(), 1.0);
        double sum = weights.stream().mapToDouble(Double::doubleValue).sum();
        int units = total.divide(unit, 0, RoundingMode.FLOOR).intValueExact();
        int[] counts = new int[weights.size()];
        Comparator<Integer> need = Comparator.<Integer, Boolean>comparing(i -> counts[i] == 0)
                .thenComparingDouble(i -> weights.get(i) * units / sum - counts[i]);
        List<Integer> earners = IntStream.range(0, counts.length)
                .filter(i -> weights.get(i) > 0)
                .boxed()
                .toList();
        for (int dealt = 0; dealt < units; dealt++) {
            counts[Collections.max(earners, need)]++;
        }
        int last = Collections.max(earners, need);
        BigDecimal odd = total.subtract(unit.multiply(BigDecimal.valueOf(units)));
        return IntStream.range(0, counts.length)
                .mapToObj(i -> unit.multiply(BigDecimal.valueOf(counts[i])).add(i == last ? odd : BigDecimal.ZERO))
                .map(marks -> new BigDecimal(marks.stripTrailingZeros().toPlainString()))
                .toList();
    }
}
