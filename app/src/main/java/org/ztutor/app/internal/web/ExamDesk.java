package org.ztutor.app.internal.web;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Exam;
import org.ztutor.output.ExamFormat;
import org.ztutor.output.Format;
import org.ztutor.output.Publisher;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Document;
import org.ztutor.templates.View;

/** The calls behind Make an exam. Exams are made one at a time, apart from the requests of those who study. */
final class ExamDesk implements AutoCloseable {
    private static final int KEPT = 4;

    private static final int SECONDS_TO_TIDY = 5;

    private final Site site;
    private final Renderer renderer;
    private final Duration limit;
    private final ExecutorService queue = Executors.newSingleThreadExecutor(Workers::daemon);
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(Workers::daemon);
    private final Map<String, ExamJob> jobs = new LinkedHashMap<>(KEPT, 1, true);

    /** Only the page that asked for an exam knows its ticket, and so can see its keys. */
    record Ticket(String ticket) {}

    /** A paper by its position, or its key. */
    record Choice(String ticket, int paper, boolean key) {}

    record Order(String ticket, Set<ExamFormat> formats) {}

    /** @param manifest in Base64 */
    record Issued(String manifest) {}

    record Named(String ticket, String name) {}

    ExamDesk(Site site) {
        this.site = site;
        renderer = Renderer.of(site.options());
        limit = site.timeLimitForAClass();
    }

    ExamJob.Status draw(ExamForm form) {
        String ticket = UUID.randomUUID().toString();
        ExamJob job = new ExamJob(ticket, new Sitting(form));
        synchronized (jobs) {
            makeRoom();
            jobs.put(ticket, job);
            return begin(job, () -> job.drawn(job.sitting().draw(site, job)));
        }
    }

    Reopened reopen(Issued issued) {
        return Reopened.of(Scratch.recorded(issued.manifest(), Sitting.ISSUED));
    }

    ExamJob.Status status(Ticket ticket) {
        return job(ticket.ticket()).status();
    }

    ExamJob.Status cancel(Ticket ticket) {
        ExamJob job = job(ticket.ticket());
        job.cancel();
        return job.status();
    }

    Download paper(Choice choice) {
        Exam exam = job(choice.ticket()).exam();
        if (choice.paper() < 0 || choice.paper() >= exam.papers().size()) {
            throw new Refusal(HttpStatus.NOT_FOUND, "the exam has no such paper");
        }
        Document document =
                Publisher.document(exam, exam.papers().get(choice.paper()), choice.key() ? View.KEY : View.PAPER);
        return new Download("text/plain; charset=utf-8", renderer.render(document, Format.HTML));
    }

    ExamJob.Status publish(Order order) {
        if (order.formats().isEmpty()) {
            throw new InputException("choose at least one format");
        }
        ExamJob job = job(order.ticket());
        Exam exam = job.exam();
        Publisher publisher = Publisher.of(site.options(), order.formats(), job);
        return begin(
                job,
                () -> job.published(ExamArchive.of(
                        job.sitting().form(), folder -> job.sitting().publish(exam, publisher, site.bank(), folder))));
    }

    Download file(Named named) {
        return job(named.ticket()).archive().file(named.name());
    }

    @Override
    public void close() {
        queue.shutdownNow();
        clock.shutdownNow();
        try {
            queue.awaitTermination(SECONDS_TO_TIDY, TimeUnit.SECONDS);
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }

    private ExamJob.Status begin(ExamJob job, Runnable work) {
        job.begin(work, queue, clock, limit, site);
        return job.status();
    }

    /** Forgets the exam that was looked at longest ago. */
    private void makeRoom() {
        if (jobs.size() >= KEPT) {
            jobs.values()
                    .remove(jobs.values().stream()
                            .filter(job -> !job.isBusy())
                            .findFirst()
                            .orElseThrow(() -> new Refusal(
                                    HttpStatus.SERVICE_UNAVAILABLE, "other exams are being made; try again shortly")));
        }
    }

    private ExamJob job(String ticket) {
        synchronized (jobs) {
            return Optional.ofNullable(jobs.get(ticket))
                    .orElseThrow(
                            () -> new Refusal(
                                    HttpStatus.GONE,
                                    "the server no longer holds this exam; draw it again, and the same seed gives the same papers"));
        }
    }
}
