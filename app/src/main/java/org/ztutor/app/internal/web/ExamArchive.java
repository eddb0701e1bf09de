package org.ztutor.app.internal.web;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.ztutor.engine.InputException;

/** A published exam as a zip file in memory. Nothing of it stays on disk. */
final class ExamArchive {
    static final String WHOLE = "exam.zip";

    private static final long MOST_BYTES =
            Math.min(1L << 29, Runtime.getRuntime().maxMemory() / 6);

    private final byte[] zip;
    private final List<String> names;

    private ExamArchive(byte[] zip, List<String> names) {
        this.zip = zip;
        this.names = names;
    }

    /** @param publisher writes into the folder that it is given, and returns the files' names within it */
    static ExamArchive of(ExamForm form, Function<Path, List<String>> publisher) {
        try {
            Path scratch = Files.createTempDirectory("ztutor-exam");
            try {
                Path folder = scratch.resolve("exam");
                return pack(form, folder, publisher.apply(folder));
            } finally {
                try (Stream<Path> all = Files.walk(scratch)) {
                    for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException failure) {
            throw new Refusal(
                    HttpStatus.INSUFFICIENT_STORAGE,
                    "cannot use the folder for temporary files: " + failure.getMessage());
        }
    }

    private static ExamArchive pack(ExamForm form, Path folder, List<String> published) throws IOException {
        List<String> names = new ArrayList<>(published);
        Files.writeString(folder.resolve(ExamForm.FILE), form.yaml());
        names.add(ExamForm.FILE);
        if (!form.roster().isEmpty()) {
            Files.write(folder.resolve(ExamForm.ROSTER), form.rosterBytes());
            names.add(ExamForm.ROSTER);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (String name : names) {
                if (bytes.size() + Files.size(folder.resolve(name)) > MOST_BYTES) {
                    throw new InputException("the files come to more than the page's limit of " + (MOST_BYTES >> 20)
                            + " MB; choose fewer formats, or run ztutor exam");
                }
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), zip);
            }
        }
        return new ExamArchive(bytes.toByteArray(), names);
    }

    /** The archive, and the files at its top level. */
    List<String> offered() {
        return Stream.concat(Stream.of(WHOLE), names.stream().filter(name -> !name.contains("/")))
                .toList();
    }

    Download file(String name) {
        if (name.equals(WHOLE)) {
            return new Download("application/zip", zip);
        }
        try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (entry.getName().equals(name)) {
                    return new Download("application/octet-stream", entries.readAllBytes());
                }
            }
        } catch (IOException impossible) {
            throw new IllegalStateException(impossible);
        }
        throw new Refusal(HttpStatus.NOT_FOUND, "the exam has no such file");
    }
}
