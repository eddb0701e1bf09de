package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ztutor.engine.Prompt;

/**
 * The fields of one answer.
 *
 * @param name the same in other variants
 * @param meaning what its symbol stands for, in HTML; empty if it is labelled in words
 * @param notes what to read before the fields, in HTML
 * @param rule how to choose between infinity and none, in HTML
 * @param samples where the fields are samples of a sequence or a function, all that could be asked
 */
record Asked(
        String name,
        String meaning,
        List<String> notes,
        String rule,
        BigDecimal marks,
        List<Field> fields,
        List<Field> samples) {
    /** Samples stand in their own order, in whichever they were chosen. */
    private Asked with(List<Field> chosen) {
        List<String> order = samples.stream().map(Field::key).toList();
        return new Asked(
                name,
                meaning,
                notes,
                rule,
                marks,
                chosen.stream()
                        .sorted(Comparator.comparingInt(field -> order.indexOf(field.key())))
                        .toList(),
                samples);
    }

    /** With the further samples and the closer tolerances that it takes to reject every known wrong answer. */
    Asked telling() {
        return with(Telling.completed(fields, samples));
    }

    /** The same with as few samples as will do. */
    Asked briefly() {
        List<Field> latestFirst = new ArrayList<>(fields);
        Collections.reverse(latestFirst);
        latestFirst.addAll(samples);
        return samples.isEmpty() ? telling() : with(Telling.completed(List.of(), latestFirst));
    }

    static Asked alone(Field.Alone reply, BigDecimal marks) {
        return new Asked(
                "", "", List.of(), "", marks, List.of(new Field("", "", reply, Prompt.Domain.ANY, null)), List.of());
    }
}
