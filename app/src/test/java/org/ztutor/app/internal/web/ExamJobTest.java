package org.ztutor.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ztutor.bank.Bank;
import org.ztutor.templates.Options;

class ExamJobTest {
    private final Site site =
            new Site("", 0, List.of(), Duration.ZERO, Bank.of(List.of()), Options.DEFAULT, Throwable::toString);
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(2);
    private final ExamJob job = new ExamJob(
            "ticket",
            new Sitting(new ExamForm(
                    Map.of("variants", "1"),
                    "",
                    List.of(new ExamForm.Row("inverse-z", "", "", "", Map.of(), List.of(), "", Map.of())),
                    Map.of(),
                    List.of(),
                    "",
                    false)));
    private final CountDownLatch begun = new CountDownLatch(1);
    private final CountDownLatch interrupted = new CountDownLatch(1);

    private void endless() {
        try {
            begun.countDown();
            Thread.sleep(Duration.ofMinutes(1).toMillis());
        } catch (InterruptedException stopped) {
            interrupted.countDown();
        }
    }

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    @Test
    void theTimeLimitInterruptsIt() throws InterruptedException {
        job.begin(this::endless, threads, threads, Duration.ZERO, site);
        assertThat(interrupted.await(1, java.util.concurrent.TimeUnit.MINUTES)).isTrue();
        assertThat(job.status().fault().message()).contains("time limit");
    }

    @Test
    void itRunsOnceAtATimeAndCanBeStopped() throws InterruptedException {
        job.begin(this::endless, threads, threads, Duration.ofHours(1), site);
        begun.await();
        assertThatThrownBy(() -> job.begin(() -> {}, threads, threads, Duration.ofHours(1), site))
                .hasMessageContaining("still being made");
        job.cancel();
        assertThat(interrupted.await(1, java.util.concurrent.TimeUnit.MINUTES)).isTrue();
        assertThat(job.status().busy()).isFalse();
        assertThat(job.status().fault().message()).contains("stopped");
    }
}
