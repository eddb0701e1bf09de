package org.ztutor.app.internal.web;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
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

    /** @param publisher writes into the folder that it is given, which holds the exam file and all that it names */
    static ExamArchive of(ExamForm form, Consumer<Path> publisher) {
        return Scratch.with(form.files(), folder -> {
            publisher.accept(folder);
            return pack(folder);
        });
    }

    private static ExamArchive pack(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            List<String> names = all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file)
                            .toString()
                            .replace(folder.getFileSystem().getSeparator(), "/"))
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
            return new ExamArchive(zip(folder, names), names);
        }
    }

    static byte[] zip(Path folder, List<String> names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (String name : names) {
                if (bytes.size() + Files.size(folder.resolve(name)) > MOST_BYTES) {
                    throw new InputException("the files come to more than the page's limit of " + (MOST_BYTES >> 20)
                            + " MB; choose fewer formats, or use the command line");
                }
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), zip);
            }
        }
        return bytes.toByteArray();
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
