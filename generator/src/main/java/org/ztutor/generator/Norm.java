package org.ztutor.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a fair variant of a question looks like: for each verdict, the commonest shape in a trial draw and its median work. */
record Norm(SortedMap<String, Traits> typical) {
    private static final int TRIAL = 30;
    private static final int MOST_VERDICTS = 6;
    private static final double LEEWAY = 0.25;

    /** How well a variant suits a student, the best first. */
    enum Fit {
        FAIR,
        OTHER_LENGTH,
        OTHER_VERDICT,
        OTHER_SHAPE
    }

    static Norm of(Search search) {
        List<Traits> trial = new ArrayList<>();
        while (trial.size() < TRIAL) {
            Optional<Variants.Solved> found = search.next();
            if (found.isEmpty()) {
                break;
            }
            trial.add(found.get().traits());
        }
        if (trial.isEmpty()) {
            throw search.nothingFound();
        }
        SortedMap<String, Traits> typical = new TreeMap<>();
        Map<String, List<Traits>> byVerdict =
                trial.stream().collect(Collectors.groupingBy(Traits::verdict, TreeMap::new, Collectors.toList()));
        byVerdict.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .limit(MOST_VERDICTS)
                .forEach(group -> {
                    List<Traits> alike = group.stream()
                            .collect(Collectors.groupingBy(Traits::shape, TreeMap::new, Collectors.toList()))
                            .values()
                            .stream()
                            .max(Comparator.comparingInt(List::size))
                            .orElseThrow()
                            .stream()
                            .sorted(Comparator.comparingInt(Traits::work))
                            .toList();
                    // A third verdict that turns up once or twice, such as marginal, is an accident.
                    if (typical.size() < 2 || 8 * group.size() > trial.size()) {
                        typical.put(group.get(0).verdict(), alike.get(alike.size() / 2));
                    }
                });
        return new Norm(typical);
    }

    Fit fit(Traits variant, String wanted) {
        Traits usual = typical.get(variant.verdict());
        if (usual == null || !usual.shape().equals(variant.shape())) {
            return Fit.OTHER_SHAPE;
        } else if (!variant.verdict().equals(wanted)) {
            return Fit.OTHER_VERDICT;
        }
        return Math.abs(variant.work() - usual.work()) <= Math.max(2, LEEWAY * usual.work())
                ? Fit.FAIR
                : Fit.OTHER_LENGTH;
    }
}
