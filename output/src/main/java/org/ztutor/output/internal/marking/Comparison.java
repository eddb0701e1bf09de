package org.ztutor.output.internal.marking;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Whether groups of students differ in their mean marks by more than chance would have it. Marks are far from normal, so the
 * test deals the same marks out to the groups at random, many times, and counts how often they then differ as much.
 *
 * @param groups those that are large enough, the weakest first
 * @param chance the p-value
 */
record Comparison(List<Group> groups, double chance) {
    static final int SMALLEST_GROUP = 5;
    private static final int DEALS = 9999;
    private static final double LEVEL = 0.05;

    record Group(String name, List<Double> marks) {
        double mean() {
            return marks.stream().mapToDouble(mark -> mark).average().orElseThrow();
        }
    }

    /** Empty unless at least two groups are large enough, and those hold half of the students. */
    static Optional<Comparison> of(Map<String, List<Double>> marks) {
        List<Group> groups = marks.entrySet().stream()
                .filter(group -> group.getValue().size() >= SMALLEST_GROUP)
                .map(group -> new Group(group.getKey(), group.getValue()))
                .sorted(Comparator.comparingDouble(Group::mean).thenComparing(Group::name))
                .toList();
        double[] pooled = groups.stream()
                .flatMap(group -> group.marks().stream())
                .mapToDouble(mark -> mark)
                .toArray();
        if (groups.size() < 2
                || 2 * pooled.length
                        < marks.values().stream().mapToInt(List::size).sum()) {
            return Optional.empty();
        }
        int[] sizes = groups.stream().mapToInt(group -> group.marks().size()).toArray();
        double found = spread(pooled, sizes);
        Random random = new Random(0);
        int asWide = 1;
        for (int deal = 0; deal < DEALS; deal++) {
            for (int last = pooled.length - 1; last > 0; last--) {
                int other = random.nextInt(last + 1);
                double moved = pooled[other];
                pooled[other] = pooled[last];
                pooled[last] = moved;
            }
            asWide += spread(pooled, sizes) >= found * (1 - 1e-12) ? 1 : 0;
        }
        return Optional.of(new Comparison(groups, asWide / (DEALS + 1.0)));
    }

    /** The sum of squares between the groups, but for a term that no deal changes. */
    private static double spread(double[] pooled, int[] sizes) {
        double spread = 0;
        int next = 0;
        for (int size : sizes) {
            double sum = 0;
            for (int end = next + size; next < end; next++) {
                sum += pooled[next];
            }
            spread += sum * sum / size;
        }
        return spread;
    }

    /** Whether the groups differ, at a level that allows for so many comparisons in one report (Bonferroni). */
    boolean shows(int comparisons) {
        return chance <= LEVEL / comparisons;
    }

    /** Whether they would be said to differ if this were the only comparison. */
    boolean hints() {
        return chance <= LEVEL;
    }
}
