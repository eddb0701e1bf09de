package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Makes the fields of one answer tell it from each known wrong answer. It is enough that one of them does. */
final class Telling {
    /** A sample is added only for a wrong answer that those at hand cannot reject with this many digits. */
    private static final int FAIR_DIGITS = 5;

    private Telling() {}

    /** @param spare samples that may be added, the preferred first */
    static List<Field> completed(List<Field> start, List<Field> spare) {
        List<Field> fields = new ArrayList<>(start);
        List<Integer> slips = slips(Stream.concat(start.stream(), spare.stream()));
        while (!spare.isEmpty()) {
            List<Integer> open = slips.stream()
                    .filter(slip -> fields.stream().noneMatch(field -> canReject(field, slip)))
                    .toList();
            Field best = Collections.max(
                    spare,
                    Comparator.comparingLong((Field field) -> open.stream()
                                    .filter(slip -> canReject(field, slip))
                                    .count())
                            .thenComparingLong(field -> open.stream()
                                    .filter(slip -> rejects(field, slip))
                                    .count()));
            if (!fields.isEmpty() && open.stream().noneMatch(slip -> canReject(best, slip))) {
                break;
            }
            fields.add(best);
        }
        for (int slip : slips) {
            if (fields.stream().noneMatch(field -> rejects(field, slip))) {
                Field widest = Collections.max(fields, Comparator.comparingDouble(field -> room(field, slip)));
                widest.amount()
                        .ifPresent(amount -> fields.set(fields.indexOf(widest), widest.with(rejecting(amount, slip))));
            }
        }
        return fields;
    }

    /** Whether some wrong answer has the right numbers in all of these fields. */
    static boolean isBlind(List<Field> fields) {
        return slips(fields.stream()).stream()
                .anyMatch(slip -> fields.stream().noneMatch(field -> canReject(field, slip)));
    }

    private static List<Integer> slips(Stream<Field> fields) {
        return fields.flatMap(field -> field.amount().stream())
                .flatMap(amount -> amount.slips().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean rejects(Field field, int slip) {
        return field.amount().filter(amount -> !admits(amount, slip)).isPresent();
    }

    private static boolean admits(Amount amount, int slip) {
        BigDecimal wrong = amount.slips().get(slip);
        return wrong != null && !amount.rejects(wrong);
    }

    private static boolean canReject(Field field, int slip) {
        return rejects(field, slip)
                || field.amount()
                        .map(amount -> rejecting(amount, slip))
                        .filter(closer -> !admits(closer, slip) && closer.digits() <= FAIR_DIGITS)
                        .isPresent();
    }

    private static Amount rejecting(Amount amount, int slip) {
        return amount.rejecting(amount.slips().getOrDefault(slip, amount.value()));
    }

    /** How far the wrong value is from the right one, in tolerances. */
    private static double room(Field field, int slip) {
        return field.amount()
                .filter(amount -> amount.tolerance().signum() > 0)
                .map(amount -> amount.gap(amount.slips().getOrDefault(slip, amount.value()))
                                .doubleValue()
                        / amount.tolerance().doubleValue())
                .orElse(0.0);
    }
}
