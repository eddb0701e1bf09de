package org.ztutor.app.internal.web;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Student;

/** One exam on its way from form to archive. It is first drawn and then published, while the page watches. */
final class ExamJob implements Progress {
    private final String ticket;
    private final Sitting sitting;
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Future<?> running;
    private @Nullable Exam exam;
    private @Nullable ExamArchive archive;
    private @Nullable Fault fault;
    private String stage = "";
    private int done;
    private int total;
    private int run;

    /**
     * @param papers who gets each paper, once they are drawn
     * @param columns which columns of the roster were used, or empty
     */
    record Status(
            String ticket,
            boolean busy,
            String stage,
            int done,
            int total,
            List<String> warnings,
            @Nullable Fault fault,
            List<Holder> papers,
            List<String> files,
            String columns) {}

    record Holder(Student student, boolean ownId) {}

    ExamJob(String ticket, Sitting sitting) {
        this.ticket = ticket;
        this.sitting = sitting;
        sitting.rosterWarnings().forEach(this::warn);
    }

    Sitting sitting() {
        return sitting;
    }

    /** Queues some work, which is stopped when it has run for {@code limit}. */
    synchronized void begin(
            Runnable work, ExecutorService queue, ScheduledExecutorService clock, Duration limit, Site site) {
        if (running != null) {
            throw new Refusal(HttpStatus.CONFLICT, "this exam is still being made; wait for it, or stop it");
        }
        start("Waiting for another exam", 0);
        fault = null;
        archive = null;
        int mine = ++run;
        Fault late = Fault.of(
                new Refusal(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "this exam was stopped at the time limit of " + limit.toSeconds()
                                + " s; make it with ztutor exam"),
                site);
        running = queue.submit(() -> {
            Future<?> alarm = clock.schedule(() -> end(mine, late), limit.toMillis(), TimeUnit.MILLISECONDS);
            try {
                start("Starting", 0);
                work.run();
                end(mine, null);
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
                if (isRunning(mine)) {
                    end(
                            mine,
                            Fault.of(
                                    failure instanceof InputException refusal ? sitting.placed(refusal) : failure,
                                    site));
                }
            } finally {
                alarm.cancel(false);
            }
        });
    }

    synchronized void cancel() {
        end(run, new Fault(HttpStatus.CONFLICT.getCode(), "stopped before it was finished", "", 0));
    }

    private synchronized boolean isRunning(int which) {
        return which == run && running != null;
    }

    private synchronized void end(int which, @Nullable Fault failure) {
        if (which == run && running != null) {
            running.cancel(failure != null);
            running = null;
            fault = failure;
        }
    }

    synchronized boolean isBusy() {
        return running != null;
    }

    synchronized void drawn(Exam drawn) {
        exam = drawn;
    }

    synchronized void published(@Nullable ExamArchive published) {
        archive = published;
    }

    synchronized Exam exam() {
        if (exam == null) {
            throw new Refusal(HttpStatus.CONFLICT, "the papers are not drawn yet; draw them first");
        }
        return exam;
    }

    synchronized ExamArchive archive() {
        if (archive == null) {
            throw new Refusal(HttpStatus.GONE, "the files are not here, or no longer; make them again");
        }
        return archive;
    }

    synchronized Status status() {
        return new Status(
                ticket,
                running != null,
                stage,
                done,
                total,
                List.copyOf(warnings),
                fault,
                exam == null || running != null
                        ? List.of()
                        : exam.papers().stream()
                                .map(paper -> new Holder(
                                        paper.student(), paper.student().hasOwnId()))
                                .toList(),
                archive == null ? List.of() : archive.offered(),
                sitting.columns());
    }

    @Override
    public synchronized void start(String name, int units) {
        stage = name;
        total = units;
        done = 0;
    }

    @Override
    public synchronized void step() {
        done++;
    }

    @Override
    public synchronized void warn(String message) {
        warnings.add(message.replaceFirst("^(" + Pattern.quote(ExamForm.FILE) + "|the exam)(, line \\d+)?: ", ""));
    }
}
