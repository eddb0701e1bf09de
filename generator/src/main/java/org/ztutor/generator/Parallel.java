package org.ztutor.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Work on every core, with results in order and only a few in memory at once.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class Parallel {
    private static final long HEAP_FOR_A_THREAD = 24L << 20;

    private Parallel() {}

    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>();
        stream(items, work, results::add);
        return results;
    }

    /** Hands each result to {@code sink} on the calling thread. The first failure in order ends the work. */
    public static <T, R> void stream(List<T> items, Function<T, R> work, Consumer<R> sink) {
        Runtime runtime = Runtime.getRuntime();
        int threads =
                (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_FOR_A_THREAD));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<R>> running = new ArrayDeque<>();
            Iterator<T> waiting = items.iterator();
            while (waiting.hasNext() || !running.isEmpty()) {
                while (waiting.hasNext() && running.size() < 4 * threads) {
                    T item = waiting.next();
                    running.add(pool.submit(() -> work.apply(item)));
                }
                sink.accept(running.remove().get());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } finally {
            pool.shutdownNow();
        }
    }
}
