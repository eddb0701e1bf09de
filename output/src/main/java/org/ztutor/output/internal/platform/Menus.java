package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.output.internal.Checksum;

/** Offers numbers as choices. The wrong options are the answers of other variants, so none stands out. */
final class Menus {
    private static final int NUMBERS = 5;
    private static final int DIGITS = 4;

    private final List<Variant> pool;
    private final List<String> noAmounts;
    private final Map<String, SortedSet<BigDecimal>> seen = new HashMap<>();

    /** @param none the words for an answer that does not exist */
    Menus(List<Variant> pool, String none) {
        this.pool = pool;
        noAmounts = List.of(Fields.MINUS_INFINITY, Fields.INFINITY, none);
        for (Variant variant : pool) {
            for (int part = 0; part < variant.parts().size(); part++) {
                for (Field field : variant.parts().get(part).fields()) {
                    if (field.reply() instanceof Field.Amount amount) {
                        seen.computeIfAbsent(part + " " + field.key(), key -> new TreeSet<>())
                                .add(amount.rounded(DIGITS));
                    }
                }
            }
        }
    }

    /**
     * The pool with menus in the variants that are {@code wanted}, and in each part where some variant's answer is no
     * number: a menu for that answer alone would give it away. Samples are always numbers, and can stay typed.
     */
    List<Variant> offeredIn(Predicate<Variant> wanted) {
        Set<Integer> unusual = IntStream.range(0, pool.get(0).parts().size())
                .filter(part -> pool.stream()
                        .flatMap(variant -> variant.parts().get(part).fields().stream())
                        .anyMatch(field -> field.reply() instanceof Field.NoAmount))
                .boxed()
                .collect(Collectors.toSet());
        List<Variant> offered = new ArrayList<>();
        for (Variant variant : pool) {
            List<Variant.Part> parts = new ArrayList<>();
            for (Variant.Part part : variant.parts()) {
                int index = parts.size();
                parts.add(part.with(part.fields().stream()
                        .map(field -> {
                            boolean mayBeNone =
                                    unusual.contains(index) && field.probes().isEmpty();
                            return mayBeNone || wanted.test(variant)
                                    ? menu(field, index, mayBeNone, offered.size())
                                    : field;
                        })
                        .toList()));
            }
            offered.add(variant.with(parts));
        }
        return offered;
    }

    private Field menu(Field field, int part, boolean withNoAmounts, int variant) {
        if (field.reply() instanceof Field.Choice || field.reply() instanceof Field.Alone) {
            return field;
        }
        String key = part + " " + field.key();
        List<BigDecimal> numbers = new ArrayList<>();
        boolean angle = field.reply() instanceof Field.Amount amount && amount.angle();
        if (field.reply() instanceof Field.Amount amount) {
            numbers.add(amount.rounded(DIGITS));
        }
        String salt = key + " " + variant + " " + numbers;
        seen.getOrDefault(key, new TreeSet<>()).stream()
                .map(other -> Map.entry(Checksum.of(salt + other), other))
                .sorted(Map.Entry.comparingByKey())
                .forEach(other -> offer(numbers, other.getValue(), angle));
        fill(
                numbers,
                Checksum.of(salt).hashCode(),
                angle,
                angle || seen.getOrDefault(key, new TreeSet<>()).stream().anyMatch(other -> other.signum() < 0));
        List<String> options =
                new ArrayList<>(numbers.stream().sorted().map(Menus::print).toList());
        options.addAll(withNoAmounts ? noAmounts : List.of());
        String right = field.reply() instanceof Field.NoAmount word ? word.word() : print(numbers.get(0));
        return field.with(new Field.Choice(options, options.indexOf(right)));
    }

    /** Where the pool has too few, evenly spaced numbers do, among which the right one may stand anywhere.
     *
     * @param signed whether a negative number could be taken for the answer, as it could not for a time
     */
    private static void fill(List<BigDecimal> numbers, int chance, boolean angle, boolean signed) {
        BigDecimal centre = numbers.isEmpty() ? BigDecimal.ONE : numbers.get(0);
        int magnitude = centre.signum() == 0 ? 0 : centre.precision() - centre.scale() - 1;
        BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(angle ? Math.min(1, magnitude) : magnitude);
        int below = Math.floorMod(chance, NUMBERS);
        if (!signed && centre.compareTo(step.multiply(BigDecimal.valueOf(NUMBERS))) < 0) {
            step = step.divide(BigDecimal.valueOf(NUMBERS));
        }
        for (int steps = signed || centre.signum() > 0 ? -below : 0; numbers.size() < NUMBERS; steps++) {
            offer(numbers, centre.add(step.multiply(BigDecimal.valueOf(steps))).stripTrailingZeros(), angle);
        }
    }

    /** Takes a number unless rounding could make it out of one that is there already. */
    private static void offer(List<BigDecimal> numbers, BigDecimal candidate, boolean angle) {
        if (numbers.size() < NUMBERS
                && numbers.stream().noneMatch(number -> {
                    BigDecimal gap = number.subtract(candidate).abs();
                    return (angle ? gap.remainder(BigDecimal.valueOf(360)) : gap)
                                    .movePointRight(2)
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
