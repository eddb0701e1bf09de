package org.ztutor.app.internal.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.ztutor.engine.InputException;

/** The calls behind Mark. Each needs the random ticket of its exam, since students may be using the same server. */
final class MarkingDesk implements AutoCloseable {
    private static final int KEPT = 4;
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private final Tutor tutor;
    private final Map<String, MarkedFolder> folders = new ConcurrentHashMap<>();
    private final Map<String, Uploaded> uploads = new LinkedHashMap<>(KEPT, 1, true);

    private record Uploaded(Scratch scratch, MarkedFolder folder) {}

    private interface Work<T> {
        T on(MarkedFolder folder) throws IOException;
    }

    /** Both in Base64. The marks may be empty. */
    record Upload(String manifest, String marks) {}

    record Search(String ticket, String text) {}

    record Entry(String ticket, String id, String code, String slot, String mark, String was) {}

    record Asked(String ticket, String id, String code, int question) {}

    record Written(Asked asked, int part, int value, String typed, double width) {}

    MarkingDesk(Tutor tutor) {
        this.tutor = tutor;
    }

    /** Gives the ticket of a folder that the command line names. */
    String admit(Path folder) {
        String ticket = UUID.randomUUID().toString();
        MarkedFolder marked = new MarkedFolder(folder, true);
        folders.put(ticket, marked);
        return ticket;
    }

    /** The exam that was used longest ago makes room. Its page has a copy of its marks. */
    ExamDesk.Ticket open(Upload upload) {
        Scratch scratch = new Scratch();
        MarkedFolder marked;
        try {
            marked = scratch.run(folder -> unpack(upload, folder));
        } catch (RuntimeException refused) {
            scratch.close();
            throw refused;
        }
        String ticket = UUID.randomUUID().toString();
        synchronized (uploads) {
            uploads.put(ticket, new Uploaded(scratch, marked));
            if (uploads.size() > KEPT) {
                Objects.requireNonNull(
                                uploads.remove(uploads.keySet().iterator().next()))
                        .scratch()
                        .close();
            }
        }
        return new ExamDesk.Ticket(ticket);
    }

    private static MarkedFolder unpack(Upload upload, Path folder) throws IOException {
        Files.write(folder.resolve(ExamForm.MANIFEST), withoutPaths(Scratch.bytes(upload.manifest(), "")));
        if (!upload.marks().isEmpty()) {
            Files.write(
                    folder.resolve(
                            upload.marks().startsWith(ExamForm.WORKBOOK) ? MarkedFolder.WORKBOOK : MarkedFolder.SHEET),
                    Scratch.bytes(upload.marks(), ""));
        }
        MarkedFolder marked = new MarkedFolder(folder, false);
        // A sheet that cannot be read is refused now, while the form is still there.
        marked.find("");
        return marked;
    }

    /** A manifest's options name wording and fonts on disk, which an upload must not make the server read. */
    private static byte[] withoutPaths(byte[] manifest) throws IOException {
        try {
            JsonNode tree = JSON.readTree(manifest);
            if (tree.path("options") instanceof ObjectNode options) {
                options.retain("digits", "detail", "paper");
            }
            return JSON.writeValueAsBytes(tree);
        } catch (JsonProcessingException | CharConversionException broken) {
            throw new InputException("this is not a manifest of ztutor's; choose the exam's exam.zip or manifest.json");
        }
    }

    MarkedFolder.Found find(Search search) {
        return with(search.ticket(), folder -> folder.find(search.text()));
    }

    MarkedFolder.Found enter(Entry entry) {
        return with(
                entry.ticket(),
                folder ->
                        folder.enter(folder.paper(entry.id(), entry.code()), entry.slot(), entry.mark(), entry.was()));
    }

    SchemeSheet.Page scheme(Asked asked) {
        return with(asked.ticket(), folder -> sheet(folder, asked, SolutionTree.WIDEST)
                .page(folder.exam().followThrough()));
    }

    SchemeSheet.Followed follow(Written written) {
        return with(written.asked().ticket(), folder -> sheet(folder, written.asked(), written.width())
                .follow(written.part(), written.value(), written.typed()));
    }

    MarkedFolder.Graded grade(ExamDesk.Ticket ticket) {
        return with(ticket.ticket(), MarkedFolder::grade);
    }

    Download file(ExamDesk.Named named) {
        return with(named.ticket(), folder -> folder.file(named.name()));
    }

    @Override
    public void close() {
        synchronized (uploads) {
            uploads.values().forEach(upload -> upload.scratch().close());
            uploads.clear();
        }
    }

    private SchemeSheet sheet(MarkedFolder folder, Asked asked, double width) {
        return new SchemeSheet(folder.paper(asked.id(), asked.code()), asked.question(), tutor.exposition(width));
    }

    private <T> T with(String ticket, Work<T> work) {
        Uploaded upload;
        synchronized (uploads) {
            upload = uploads.get(ticket);
        }
        if (upload != null) {
            return upload.scratch().run(folder -> work.on(upload.folder()));
        }
        try {
            return work.on(
                    Optional.ofNullable(folders.get(ticket))
                            .orElseThrow(
                                    () -> new Refusal(
                                            HttpStatus.GONE,
                                            "the server does not hold this exam; open the address that ztutor serve --mark printed last, or choose the exam again")));
        } catch (IOException failure) {
            throw new InputException("cannot read the exam's folder: " + failure.getMessage());
        }
    }
}
