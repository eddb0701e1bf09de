package org.ztutor.app.internal.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.Bank;
import org.ztutor.bank.ExamFile;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.generator.ClassList;
import org.ztutor.generator.Exam;
import org.ztutor.generator.ExamDraw;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Redraw;
import org.ztutor.generator.Roster;
import org.ztutor.generator.Student;
import org.ztutor.output.Publisher;
import org.ztutor.templates.Options;

/** A form that has been read: its exam file and who sits it, drawn anew or as a correction of issued papers. */
final class Sitting {
    /** The field that takes the manifest of issued papers. */
    static final String ISSUED = "issued";

    private static final Pattern CHANGES =
            Pattern.compile("(?s)since the papers .*? were issued, (.*?)\\. Nothing was written.*");
    private static final Pattern FRESH = Pattern.compile("(add )?--fresh.*");

    private final ExamForm form;
    private final ExamFile file;
    private final @Nullable ClassList listed;
    private final List<String> rosterWarnings = new ArrayList<>();
    private volatile List<Student> students;

    Sitting(ExamForm form) {
        this.form = form;
        file = form.file();
        try {
            listed = file.audience() instanceof ExamFile.Roster roster
                    ? Roster.read("the roster", Scratch.bytes(form.roster(), ""), roster, rosterWarnings::add)
                    : null;
            students =
                    listed == null ? Roster.variants(((ExamFile.Variants) file.audience()).count()) : listed.students();
            requireFew(students.size());
        } catch (InputException refusal) {
            throw new InputException(
                    String.valueOf(refusal.getMessage()), form.roster().isEmpty() ? "variants" : "roster", 0, 0);
        }
    }

    ExamForm form() {
        return form;
    }

    String columns() {
        return listed == null ? "" : listed.columns();
    }

    List<String> rosterWarnings() {
        return rosterWarnings;
    }

    Exam draw(Site site, Progress progress) {
        List<Exam> avoided = form.avoid().stream()
                .map(manifest -> Scratch.recorded(manifest, "avoid"))
                .toList();
        Exam issued = form.issued().isEmpty() ? null : Scratch.recorded(form.issued(), ISSUED);
        if (issued != null) {
            requireFew(issued.papers().size());
            warnOfOptions(site.options(), progress);
            if (listed != null) {
                students = listed.students(issued, progress::warn);
            }
        }
        return ExamDraw.of(file, site.bank(), students, issued, redraw(), avoided, progress);
    }

    /** A correction is made again beside the old manifest, so that it is compared with it and keeps it, as on the command line. */
    void publish(Exam drawn, Publisher publisher, Bank bank, Path folder) {
        if (form.issued().isEmpty()) {
            publisher.publish(drawn, folder, false);
            return;
        }
        List<Given.Text> avoid = file.avoid().stream()
                .map(name -> new Given.Text(folder.resolve(name.text()).toString(), name.line()))
                .toList();
        publisher
                .redrawing(redraw())
                .publish(
                        new ExamFile(
                                file.name(),
                                file.cover(),
                                file.seed(),
                                file.audience(),
                                file.banks(),
                                file.questions(),
                                avoid),
                        bank,
                        students,
                        folder,
                        false);
    }

    /** The refusal at its field, with the page's remedy in place of the command's. */
    InputException placed(InputException refusal) {
        InputException placed = form.placed(refusal);
        String message = String.valueOf(placed.getMessage());
        Matcher changes = CHANGES.matcher(message);
        Matcher fresh = FRESH.matcher(message);
        if (changes.matches()) {
            return new InputException("since the papers were issued, " + changes.group(1), "redraw", 0, 0);
        }
        return placed.key().isEmpty() && fresh.find()
                ? new InputException(
                        fresh.replaceFirst("or remove the issued exam here to draw every paper anew")
                                .replaceAll(" (in|from) that folder", ""),
                        ISSUED,
                        0,
                        0)
                : placed;
    }

    private Redraw redraw() {
        return form.redraw() ? Redraw.CHANGED : Redraw.NOTHING;
    }

    /** The manifest's options name files, which an upload must not make the server read. So they are only compared. */
    private void warnOfOptions(Options own, Progress progress) {
        JsonNode recorded;
        try {
            recorded = new ObjectMapper()
                    .readTree(Scratch.bytes(form.issued(), ISSUED))
                    .path("options");
        } catch (IOException alreadyRead) {
            throw new UncheckedIOException(alreadyRead);
        }
        List<String> others = new ArrayList<>();
        if (recorded.path("digits").asInt(own.digits()) != own.digits()) {
            others.add("--digits " + recorded.path("digits").asInt());
        }
        if (!recorded.path("detail")
                .asText(own.detail().name())
                .equalsIgnoreCase(own.detail().name())) {
            others.add("--detail " + recorded.path("detail").asText());
        }
        if (recorded.has("templates") && own.templates() == null) {
            others.add("--templates");
        }
        if (recorded.has("fonts") && own.fonts().isEmpty()) {
            others.add("--font");
        }
        if (!others.isEmpty()) {
            progress.warn("the issued papers were made with " + String.join(", ", others)
                    + ", and these are not; start ztutor serve with the same, or correct them with ztutor exam");
        }
    }

    private static void requireFew(int papers) {
        if (papers > ExamForm.MOST_PAPERS) {
            throw new InputException("this page makes at most " + ExamForm.MOST_PAPERS + " papers, not " + papers
                    + "; for more, run ztutor exam");
        }
    }
}
