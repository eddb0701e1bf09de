package org.ztutor.output.internal.ink;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Remembers what has been typeset, for any thread. It is bounded by weight, since formulas differ greatly in length. When it is
 * full, what has not been asked for since it was last full is forgotten; so a hit needs no lock.
 */
final class Memo<K, V> {
    private final int mostWeight;
    private final ToIntFunction<V> weigher;
    private final AtomicInteger weight = new AtomicInteger();
    private volatile Map<K, V> recent = new ConcurrentHashMap<>();
    private volatile Map<K, V> older = Map.of();

    /** @param mostWeight of what is recent; as much again may be older */
    Memo(int mostWeight, ToIntFunction<V> weigher) {
        this.mostWeight = mostWeight;
        this.weigher = weigher;
    }

    V get(K key, Function<K, V> work) {
        V value = recent.get(key);
        if (value == null) {
            value = older.get(key);
            value = value == null ? work.apply(key) : value;
            if (weight.addAndGet(weigher.applyAsInt(value)) > mostWeight) {
                weight.set(0);
                older = recent;
                recent = new ConcurrentHashMap<>();
            }
            recent.put(key, value);
        }
        return value;
    }
}
