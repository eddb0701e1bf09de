package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Shares the marks of a Moodle question among its fields. */
final class ClozeWeights {
    private ClozeWeights() {}

    /**
     * Weights must be whole. They add up to each part's marks, times the least factor that lets every field have one. Within a
     * part they follow the marks of its answers.
     */
    static List<Integer> of(List<Variant.Part> parts) {
        int factor = IntStream.iterate(1, tried -> tried + 1)
                .filter(tried -> parts.stream().allMatch(part -> {
                    BigDecimal points = part.marks().multiply(BigDecimal.valueOf(tried));
                    return points.signum() == 0
                            || (points.stripTrailingZeros().scale() <= 0
                                    && shares(part).allMatch(share -> share * points.intValue() > 0.999));
                }))
                .findFirst()
                .orElseThrow();
        List<Integer> weights = new ArrayList<>();
        for (Variant.Part part : parts) {
            int points = part.marks().multiply(BigDecimal.valueOf(factor)).intValue();
            double reached = 0;
            for (double share : shares(part).toArray()) {
                weights.add(Math.max(1, (int) (Math.round(reached + share * points) - Math.round(reached))));
                reached += share * points;
            }
        }
        return weights;
    }

    /** Each field's share of its part. An answer without marks of its own counts as the least of the others. */
    private static DoubleStream shares(Variant.Part part) {
        double least = part.answers().stream()
                .mapToDouble(answer -> answer.marks().doubleValue())
                .filter(marks -> marks > 0)
                .min()
                .orElse(1);
        ToDoubleFunction<Asked> worth = answer -> Math.max(least, answer.marks().doubleValue());
        double total = part.answers().stream().mapToDouble(worth).sum();
        return part.answers().stream().flatMapToDouble(answer -> answer.fields().stream()
                .mapToDouble(field ->
                        worth.applyAsDouble(answer) / total / answer.fields().size()));
    }
}
