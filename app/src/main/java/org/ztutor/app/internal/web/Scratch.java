package org.ztutor.app.internal.web;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Exam;
import org.ztutor.output.Publisher;

/** A temporary folder, for the readers and writers that work on files. It holds only what a request brought or made. */
final class Scratch implements AutoCloseable {
    private final Path root;
    private final Path folder;

    /** What is done in the folder. */
    interface Work<T> {
        T in(Path folder) throws IOException;
    }

    Scratch() {
        try {
            root = Files.createTempDirectory("ztutor-exam");
            folder = Files.createDirectory(root.resolve("exam"));
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    /** @param files the contents of each in Base64, by a name that the caller has made or checked */
    static <T> T with(Map<String, String> files, Work<T> work) {
        try (Scratch scratch = new Scratch()) {
            return scratch.run(folder -> {
                for (Map.Entry<String, String> file : files.entrySet()) {
                    Files.write(folder.resolve(file.getKey()), bytes(file.getValue(), ""));
                }
                return work.in(folder);
            });
        }
    }

    /** A refusal does not tell where the folder is. */
    <T> T run(Work<T> work) {
        try {
            return work.in(folder);
        } catch (InputException refusal) {
            throw new InputException(
                    String.valueOf(refusal.getMessage())
                            .replace("there is no such file in " + folder, "upload an image of that name")
                            .replace(folder + folder.getFileSystem().getSeparator(), ""),
                    refusal.key(),
                    refusal.line(),
                    refusal.column());
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    @Override
    public void close() {
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    private static Refusal unusable(IOException failure) {
        return new Refusal(
                HttpStatus.INSUFFICIENT_STORAGE, "cannot use the folder for temporary files: " + failure.getMessage());
    }

    /** @param key the field in which the file was chosen */
    static byte[] bytes(String base64, String key) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException damaged) {
            throw new InputException("the file did not arrive whole; choose it again", key, 0, 0);
        }
    }

    /** The exam that an uploaded manifest records. */
    static Exam recorded(String manifest, String key) {
        try {
            return with(
                    Map.of(ExamForm.MANIFEST, manifest),
                    folder -> Publisher.recorded(folder.resolve(ExamForm.MANIFEST)));
        } catch (InputException refusal) {
            throw new InputException(String.valueOf(refusal.getMessage()), key, 0, 0);
        }
    }
}
