package org.ztutor.templates.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;

/** Finds and reads template files, the shipped ones and a user's. */
final class Sources {
    static final String ROOT = "/org/ztutor/templates/";

    /** A file's text; {@code shipped} says whose fault a mistake in it is. */
    record Source(String name, String text, boolean shipped) {
        RuntimeException fault(int line, String cause) {
            String message = name + (line > 0 ? ", line " + line : "") + ": " + cause;
            return shipped ? new IllegalStateException(message) : new InputException(message);
        }
    }

    private Sources() {}

    static Source shipped(String name) {
        try (InputStream in = Objects.requireNonNull(Sources.class.getResourceAsStream(ROOT + name), name)) {
            return new Source(name, tidy(new String(in.readAllBytes(), StandardCharsets.UTF_8)), true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files in a user's folder and in its {@code subfolder}, in order of name. */
    static List<Path> list(Path folder, String subfolder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder + " is not a folder; --templates takes a folder of wording and layout files");
        }
        try {
            List<Path> found = new ArrayList<>(files(folder));
            if (Files.isDirectory(folder.resolve(subfolder))) {
                found.addAll(files(folder.resolve(subfolder)));
            }
            return found;
        } catch (IOException e) {
            throw new InputException(folder + " cannot be read; check its permissions");
        }
    }

    static Source read(Path file) {
        try {
            return new Source(file.toString(), tidy(Files.readString(file)), false);
        } catch (CharacterCodingException e) {
            throw new InputException(file + " is not UTF-8 text; save it again in that encoding");
        } catch (IOException e) {
            throw new InputException(file + " cannot be read; check its permissions");
        }
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static String tidy(String text) {
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
    }
}
