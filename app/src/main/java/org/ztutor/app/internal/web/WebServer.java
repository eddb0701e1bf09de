package org.ztutor.app.internal.web;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.ztutor.engine.InputException;

/** The local web page: a fixed set of files, and calls that take and give JSON. */
public final class WebServer implements AutoCloseable {
    static final int MOST_BYTES = 64 << 10;

    private static final int MOST_BYTES_WITH_IMAGES = 8 << 20;
    private static final int MOST_BYTES_WITH_MANIFESTS = 32 << 20;
    private static final Map<Class<?>, Integer> LIMITS = Map.of(
            Tutor.Setting.class,
            MOST_BYTES_WITH_IMAGES,
            Source.class,
            MOST_BYTES_WITH_IMAGES,
            Marker.Attempt.class,
            MOST_BYTES_WITH_IMAGES,
            Marker.Script.class,
            MOST_BYTES_WITH_IMAGES,
            ExamForm.class,
            MOST_BYTES_WITH_MANIFESTS,
            ExamDesk.Issued.class,
            MOST_BYTES_WITH_MANIFESTS,
            MarkingDesk.Upload.class,
            MOST_BYTES_WITH_MANIFESTS);
    private static final int WAITING = 64;
    private static final int WAITING_FOR_GRADES = 4;
    // A missing field counts as null, and so is refused unless it is marked as one that may be empty.
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL));

    private final Site site;
    private final InetAddress address;
    private final Workers workers;
    private final Course course;
    private final Tutor tutor;
    private final Marker marker;
    private final Shelf shelf;
    private final ExamDesk exams;
    private final MarkingDesk marking;
    private final Workers grading;
    private final Javalin javalin;

    /** A call without arguments. */
    record Nothing() {}

    private WebServer(Site site, InetAddress address) {
        this.site = site;
        this.address = address;
        workers = new Workers(Math.max(8, 2 * Runtime.getRuntime().availableProcessors()), WAITING, site.timeLimit());

        tutor = new Tutor(site);
        marker = new Marker(tutor);
        shelf = new Shelf(site, tutor);
        course = Course.of(site.bank(), shelf.list());
        exams = new ExamDesk(site);
        marking = new MarkingDesk(tutor);
        grading = new Workers(1, WAITING_FOR_GRADES, site.timeLimitForAClass());
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.GZIP;
            route(config.routes);
        });
    }

    /** @throws InputException if the address or the port cannot be used */
    public static WebServer start(Site site) {
        InetAddress address;
        try {
            address = InetAddress.getByName(site.host());
        } catch (UnknownHostException unknown) {
            throw new InputException("there is no address '" + site.host() + "'; --host takes one of this computer's");
        }
        WebServer server = new WebServer(site, address);
        try {
            server.javalin.start(address.getHostAddress(), site.port());
        } catch (JavalinException failure) {
            server.close();
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new InputException("cannot listen on " + site.host() + ", port " + site.port() + ": "
                    + cause.getMessage() + "; choose another with --port, or any free one with --port 0");
        }
        return server;
    }

    /** Where a browser on this computer finds the page. */
    public String address() {
        String host = address.isAnyLocalAddress() ? "localhost" : site.host().replaceAll("^([^\\[]*:.*)", "[$1]");
        return "http://" + host + ":" + javalin.port() + "/";
    }

    /**
     * Lets the exam in a folder be marked, by whoever is given the address that this returns.
     *
     * @throws InputException if the folder holds no exam
     */
    public String offerForMarking(Path folder) {
        return address() + "#mark?ticket=" + marking.admit(folder);
    }

    /** Whether only this computer can reach it. */
    public boolean isPrivate() {
        return address.isLoopbackAddress();
    }

    /** Loads the algebra and the fonts, so that the first visitor does not wait for them. */
    public void warmUp() {
        Course.KindView first = course.kinds().get(0);
        tutor.work(new Tutor.Setting(Source.typed(first.name(), first.example()), SolutionTree.WIDEST));
    }

    public void join() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    @Override
    public void close() {
        workers.close();
        grading.close();
        exams.close();
        javalin.stop();
        marking.close();
    }

    private void route(RoutesConfig routes) {
        routes.before(new Guard(site)::check);
        Assets.byPath().forEach((path, file) -> routes.get(path, cached(file)));
        call(routes, "course", Nothing.class, nothing -> course);
        call(routes, "read", Tutor.Setting.class, tutor::read);
        call(routes, "work", Tutor.Setting.class, tutor::work);
        call(routes, "pdf", Source.class, tutor::pdf);
        call(routes, "echo", Marker.Attempt.class, marker::echo);
        call(routes, "judge", Marker.Attempt.class, marker::judge);
        call(routes, "working", Marker.Script.class, marker::working);
        call(routes, "question", Pasted.class, Pasted::read);
        call(routes, "card", Shelf.Wanted.class, shelf::card);
        call(routes, "cards", Source.class, shelf::cardsOf);
        call(routes, "formulas", Nothing.class, nothing -> shelf.formulaSheet());
        call(routes, "exam/draw", ExamForm.class, exams::draw);
        call(routes, "exam/reopen", ExamDesk.Issued.class, exams::reopen);
        call(routes, "exam/status", ExamDesk.Ticket.class, exams::status);
        call(routes, "exam/cancel", ExamDesk.Ticket.class, exams::cancel);
        call(routes, "exam/paper", ExamDesk.Choice.class, exams::paper);
        call(routes, "exam/publish", ExamDesk.Order.class, exams::publish);
        call(routes, "exam/file", ExamDesk.Named.class, exams::file);
        call(routes, "mark/open", MarkingDesk.Upload.class, marking::open);
        call(routes, "mark/find", MarkingDesk.Search.class, marking::find);
        call(routes, "mark/scheme", MarkingDesk.Asked.class, marking::scheme);
        call(routes, "mark/follow", MarkingDesk.Written.class, marking::follow);
        call(routes, "mark/enter", MarkingDesk.Entry.class, marking::enter);
        call(routes, "mark/grade", ExamDesk.Ticket.class, marking::grade, grading);
        call(routes, "mark/file", ExamDesk.Named.class, marking::file);
        routes.exception(Exception.class, (failure, request) -> {
            Throwable cause = failure instanceof ExecutionException ? failure.getCause() : null;
            Fault fault = Fault.of(cause == null ? failure : cause, site);
            send(request.status(fault.status()), fault);
        });
    }

    /** A browser may keep the page's own files, but asks each time whether they still hold, so it never mixes two versions. */
    private static Handler cached(Download file) {
        String tag = '"' + UUID.nameUUIDFromBytes(file.bytes()).toString() + '"';
        return request -> {
            request.header("Cache-Control", "no-cache")
                    .header("Vary", "Accept-Encoding")
                    .header("ETag", "W/" + tag);
            if (Objects.requireNonNullElse(request.header("If-None-Match"), "").contains(tag)) {
                request.status(HttpStatus.NOT_MODIFIED);
            } else {
                send(request, file);
            }
        };
    }

    private <T> void call(RoutesConfig routes, String name, Class<T> type, Function<T, Record> work) {
        call(routes, name, type, work, workers);
    }

    private static <T> void call(
            RoutesConfig routes, String name, Class<T> type, Function<T, Record> work, Workers workers) {
        routes.post("/api/" + name, request -> {
            T arguments = read(request, type, LIMITS.getOrDefault(type, MOST_BYTES));
            send(request, workers.run(() -> work.apply(arguments)));
        });
    }

    private static <T> T read(Context request, Class<T> type, int limit) {
        try {
            // Counted as it is read, since a sender need not declare the length.
            byte[] body = request.req().getInputStream().readNBytes(limit + 1);
            if (body.length > limit) {
                throw tooLarge(limit);
            }
            return Optional.ofNullable(JSON.readValue(body, type)).orElseThrow(IOException::new);
        } catch (IOException unreadable) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "the request could not be read; reload the page and try again");
        }
    }

    /** For the text of a request whose own limit leaves room for images. */
    static void limit(Object text) {
        if (text.toString().length() > MOST_BYTES) {
            throw tooLarge(MOST_BYTES);
        }
    }

    private static Refusal tooLarge(int limit) {
        return new Refusal(
                HttpStatus.CONTENT_TOO_LARGE,
                "this is larger than the page's limit of "
                        + (limit < 1 << 20 ? (limit >> 10) + " KB" : (limit >> 20) + " MB")
                        + "; use the command line for it");
    }

    private static void send(Context request, Record reply) {
        if (reply instanceof Download file) {
            request.contentType(file.type()).result(file.bytes());
            return;
        }
        try {
            request.contentType("application/json").result(JSON.writeValueAsBytes(reply));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
