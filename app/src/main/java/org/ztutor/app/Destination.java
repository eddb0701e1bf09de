package org.ztutor.app;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a single document goes, and in which format. */
final class Destination {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, html, pdf or tex.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file; its extension implies the format.")
    @Nullable
    Path file;

    @Option(names = "--paper", paramLabel = "a4|letter", description = "The size of a printed page (a4).")
    Options.Paper paper = Options.DEFAULT.paper();

    @Mixin
    Style style = new Style();

    Renderer renderer() {
        return Renderer.of(style.options(paper));
    }

    Format format() {
        if (format == null
                && (file == null || !String.valueOf(file.getFileName()).contains("."))) {
            return Format.TEXT;
        }
        String name = (format != null ? format : String.valueOf(file).replaceAll("(?s).*\\.", ""))
                .toLowerCase(Locale.ROOT)
                .replaceAll("^htm$", "html")
                .replaceAll("^latex$", "tex");
        return Stream.of(Format.values())
                .filter(known ->
                        known.name().equalsIgnoreCase(name) || known.extension().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                format != null
                                        ? "there is no format '" + format
                                                + "'; the formats are text, json, html, pdf and tex"
                                        : "the name " + file
                                                + " implies no format; end it in .txt, .json, .html, .pdf or .tex, or add --format"));
    }

    /** Refuses to write over the file that is being read. */
    void spare(Path input) {
        try {
            if (file != null && Files.exists(file) && Files.isSameFile(file, input)) {
                throw new InputException(file + " is the input file; name another for the output");
            }
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    void write(byte[] document, Terminal terminal) {
        if (file == null || file.toString().equals("-")) {
            if (format() == Format.PDF && terminal.isInteractive()) {
                throw new InputException("a PDF cannot be shown in a terminal; add -o FILE.pdf");
            }
            terminal.write(document);
        } else if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; name a file in it");
        } else {
            try {
                replace(file, document);
            } catch (IOException failure) {
                throw cannotWrite(failure);
            }
        }
    }

    /** The file appears whole or not at all. A device or a pipe cannot be replaced, and is written to. */
    private static void replace(Path file, byte[] document) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            Files.write(file, document);
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path partial =
                target.resolveSibling(".ztutor-" + ProcessHandle.current().pid() + ".partial");
        if (!Files.isDirectory(target.resolveSibling("."))) {
            Files.createDirectories(target.resolveSibling("."));
        }
        partial.toFile().deleteOnExit();
        Files.move(Files.write(partial, document), target, StandardCopyOption.ATOMIC_MOVE);
    }

    private InputException cannotWrite(IOException failure) {
        return new InputException("cannot write " + file + ": "
                + (failure instanceof AccessDeniedException ? "no permission" : failure.getMessage()));
    }
}
