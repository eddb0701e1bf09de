package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ztutor.engine.Prompt;
import org.ztutor.templates.Templates;

/** Puts menus in the place of typed numbers, where a platform or an answer that may be no number calls for them. */
final class Menus {
    private final List<Variant> pool;
    private final Templates templates;
    private final Map<String, SortedSet<BigDecimal>> seen = new HashMap<>();

    /** What stands in the place of a number in some variant, by part and answer. */
    private final Map<String, Set<Field.NoAmount>> lacks = new HashMap<>();

    private final Set<Integer> partsWithLacks = new HashSet<>();

    Menus(List<Variant> pool, Templates templates) {
        this.pool = pool;
        this.templates = templates;
        for (Variant variant : pool) {
            for (int part = 0; part < variant.parts().size(); part++) {
                for (Asked answer : variant.parts().get(part).answers()) {
                    note(part, answer);
                }
            }
        }
    }

    /** Fields of one source offer one another's numbers. A matrix is one, as an entry may be the same in every variant. */
    private static String source(int part, Asked answer, Field field) {
        return part + " " + (field.cell() == null ? field.key() : answer.name());
    }

    private void note(int part, Asked answer) {
        for (Field field : answer.fields()) {
            if (field.reply() instanceof Amount amount) {
                seen.computeIfAbsent(source(part, answer, field), key -> new TreeSet<>())
                        .add(amount.rounded(Amount.USUAL_DIGITS));
            } else if (field.reply() instanceof Field.NoAmount lack) {
                lacks.computeIfAbsent(part + " " + answer.name(), key -> EnumSet.noneOf(Field.NoAmount.class))
                        .add(lack);
                partsWithLacks.add(part);
            }
        }
    }

    /**
     * The pool with menus throughout the variants that are {@code wanted}. Where some variant's answer is no number, a menu
     * for it alone would give it away, so every answer of that part that could be none gets one, in every variant.
     */
    List<Variant> offeredIn(Predicate<Variant> wanted) {
        List<Variant> offered = new ArrayList<>();
        for (Variant variant : pool) {
            List<Variant.Part> parts = new ArrayList<>();
            for (Variant.Part part : variant.parts()) {
                parts.add(part.with(answer -> offered(answer, parts.size(), wanted.test(variant), offered.size())));
            }
            offered.add(variant.with(parts));
        }
        return offered;
    }

    private Asked offered(Asked answer, int part, boolean wanted, int variant) {
        List<Field> fields = new ArrayList<>();
        List<String> notes = new ArrayList<>(answer.notes());
        for (Field field : answer.fields()) {
            List<String> words = besides(field, answer, part).stream()
                    .map(lack -> word(lack, field))
                    .distinct()
                    .toList();
            if (!(field.reply() instanceof Amount || field.reply() instanceof Field.NoAmount)
                    || (!wanted && words.isEmpty())) {
                fields.add(field);
                continue;
            }
            NumberOptions numbers = new NumberOptions(
                    field,
                    seen.getOrDefault(source(part, answer, field), new TreeSet<>()),
                    part + " " + field.key() + " " + variant);
            List<String> options =
                    Stream.concat(numbers.all().stream(), words.stream()).toList();
            fields.add(field.with(new Field.Choice(
                    options,
                    options.indexOf(
                            field.reply() instanceof Field.NoAmount lack ? word(lack, field) : numbers.right()))));
            if (words.size() > 1 && words.contains(templates.word("field-none"))) {
                notes.add(answer.rule());
            }
        }
        return new Asked(
                answer.name(), answer.meaning(), notes, answer.rule(), answer.marks(), fields, answer.samples());
    }

    /** What a field offers besides numbers. */
    private Set<Field.NoAmount> besides(Field field, Asked answer, int part) {
        Set<Field.NoAmount> offered = EnumSet.noneOf(Field.NoAmount.class);
        Prompt.Domain domain = field.domain();
        // Samples and the entries of a matrix exist whenever they are asked.
        if (!partsWithLacks.contains(part) || !answer.samples().isEmpty() || field.cell() != null) {
            return offered;
        }
        offered.addAll(lacks.getOrDefault(part + " " + answer.name(), Set.of()));
        offered.addAll(
                switch (domain.lack()) {
                    case NEVER -> List.of();
                    case NONE -> List.of(Field.NoAmount.NONE);
                    case INFINITE -> List.of(Field.NoAmount.MINUS_INFINITY, Field.NoAmount.INFINITY);
                    case EITHER, ALIKE -> List.of(Field.NoAmount.values());
                });
        offered.removeIf(lack -> lack != field.reply()
                && lack != Field.NoAmount.NONE
                && !domain.contains(
                        lack == Field.NoAmount.INFINITY ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY));
        return offered;
    }

    private String word(Field.NoAmount lack, Field field) {
        return field.domain().lack() == Prompt.Lack.ALIKE
                ? templates.word("field-not-finite")
                : switch (lack) {
                    case MINUS_INFINITY -> "−∞";
                    case INFINITY -> "∞";
                    case NONE -> templates.word("field-none");
                };
    }
}
