package org.ztutor.app.internal.web;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs requests side by side, each for a limited time. The engine stops when its thread is interrupted. */
final class Workers implements AutoCloseable {
    private final ThreadPoolExecutor pool;
    private final Duration limit;

    Workers(int threads, int waiting, Duration limit) {
        this.limit = limit;
        pool = new ThreadPoolExecutor(
                threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(waiting), Workers::daemon);
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "ztutor-worker");
        thread.setDaemon(true);
        return thread;
    }

    /** @throws ExecutionException with whatever the work threw */
    <T> T run(Callable<T> work) throws ExecutionException, InterruptedException {
        FutureTask<T> task = new FutureTask<>(work);
        try {
            pool.execute(task);
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException full) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "the server is busy; try again in a moment");
        } catch (TimeoutException late) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "this was stopped at the time limit of " + limit.toSeconds()
                            + " s; try a smaller problem, or start the server with a longer --time-limit");
        } finally {
            task.cancel(true);
            pool.remove(task);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
