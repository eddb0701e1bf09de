package org.ztutor.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Problem;

class WorkersTest {
    /** Occupies a worker until {@code release}, and returns once it has begun. */
    private static FutureTask<String> occupy(Workers workers, CountDownLatch release) throws InterruptedException {
        CountDownLatch begun = new CountDownLatch(1);
        FutureTask<String> caller = new FutureTask<>(() -> workers.run(() -> {
            begun.countDown();
            release.await();
            return "heavy";
        }));
        new Thread(caller).start();
        begun.await();
        return caller;
    }

    @Test
    void aHeavyProblemDoesNotStallALightOne() throws Exception {
        try (Workers workers = new Workers(2, 1, Duration.ofMinutes(1))) {
            CountDownLatch release = new CountDownLatch(1);
            FutureTask<String> heavy = occupy(workers, release);
            assertThat(workers.run(() -> "light")).isEqualTo("light");
            assertThat(heavy.isDone()).isFalse();
            release.countDown();
            assertThat(heavy.get()).isEqualTo("heavy");
        }
    }

    @Test
    void theTimeLimitStopsTheEngineAndFreesItsThread() throws Exception {
        CompletableFuture<Throwable> end = new CompletableFuture<>();
        Problem problem = Problem.of("inverse-z").with("X", "z/((z-1)(z+2))");
        // The limit must not fall on the loading of classes, which other tests share.
        Engine.solve(problem);
        try (Workers workers = new Workers(1, 1, Duration.ofSeconds(1))) {
            assertThatThrownBy(() -> workers.run(() -> {
                        try {
                            while (true) {
                                Engine.solve(problem);
                            }
                        } catch (RuntimeException stopped) {
                            return end.complete(stopped);
                        }
                    }))
                    .hasMessageContaining("time limit of 1 s");
            assertThat(end.get(1, java.util.concurrent.TimeUnit.MINUTES))
                    .isInstanceOf(java.util.concurrent.CancellationException.class);
        }
    }
}
