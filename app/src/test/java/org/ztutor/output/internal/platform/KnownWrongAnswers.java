package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Shows a test of the exported files what the known slips would enter in each field. */
public final class KnownWrongAnswers {
    private KnownWrongAnswers() {}

    /**
     * One wrong answer.
     *
     * @param entered its numbers, by the place of their fields in the question
     */
    public record Attempt(Map<Integer, BigDecimal> entered) {}

    /** For each item in the order of the file, the wrong answers that differ from the right one in some number. */
    public static List<List<Attempt>> of(Pools pools, boolean canvas) {
        List<List<Attempt>> items = new ArrayList<>();
        for (Pools.Pool pool : pools.each("")) {
            pool.variants().forEach(variant -> items.add(attempts(variant, canvas ? Asked::briefly : Asked::telling)));
        }
        return items;
    }

    private static List<Attempt> attempts(Variant variant, UnaryOperator<Asked> narrowing) {
        List<Attempt> attempts = new ArrayList<>();
        int first = 0;
        for (Asked answer : variant.parts().stream()
                .flatMap(part -> part.answers().stream())
                .toList()) {
            List<Field> asked = narrowing.apply(answer).fields();
            Set<Integer> wrong = new TreeSet<>();
            Stream.concat(answer.fields().stream(), answer.samples().stream())
                    .flatMap(field -> field.amount().stream())
                    .forEach(amount -> amount.slips().forEach((slip, value) -> {
                        if (amount.differsFrom(value)) {
                            wrong.add(slip);
                        }
                    }));
            for (int slip : wrong) {
                Map<Integer, BigDecimal> entered = new TreeMap<>();
                for (int i = 0; i < asked.size(); i++) {
                    int place = first + i;
                    asked.get(i)
                            .amount()
                            .map(amount -> amount.slips().get(slip))
                            .ifPresent(value -> entered.put(place, value));
                }
                if (entered.size() == asked.size()) {
                    attempts.add(new Attempt(entered));
                }
            }
            first += asked.size();
        }
        return attempts;
    }
}
