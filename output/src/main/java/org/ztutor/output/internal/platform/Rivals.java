package org.ztutor.output.internal.platform;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A right value with its known wrong ones, so that whatever is read off the one is read off the others.
 *
 * @param wrong by their numbers, the likeliest first
 */
record Rivals<T>(T right, SortedMap<Integer, T> wrong) {
    static <T> Rivals<T> of(T right, List<T> wrong) {
        SortedMap<Integer, T> numbered = new TreeMap<>();
        wrong.forEach(value -> numbered.put(numbered.size(), value));
        return new Rivals<>(right, numbered);
    }

    <U> Rivals<U> map(Function<T, U> reading) {
        return read(value -> Optional.of(reading.apply(value)));
    }

    /** The reading must find something in the right value. Wrong ones in which it finds nothing are left out. */
    <U> Rivals<U> read(Function<T, Optional<U>> reading) {
        SortedMap<Integer, U> found = new TreeMap<>();
        wrong.forEach((number, value) -> reading.apply(value).ifPresent(part -> found.put(number, part)));
        return new Rivals<>(reading.apply(right).orElseThrow(), found);
    }

    <U> Rivals<U> as(Class<U> type) {
        return read(value -> Optional.of(value).filter(type::isInstance).map(type::cast));
    }

    /** Without the wrong values that have another form than the right one. */
    Rivals<T> alikeIn(Function<T, ?> form) {
        Object usual = form.apply(right);
        return read(
                value -> Optional.of(value).filter(other -> form.apply(other).equals(usual)));
    }
}
