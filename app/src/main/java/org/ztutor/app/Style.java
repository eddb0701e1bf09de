package org.ztutor.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.templates.Options;
import picocli.CommandLine.Option;

/** The options that say how documents look. */
final class Style {
    private static final int MOST_DIGITS = 30;

    @Option(names = "--digits", paramLabel = "N", description = "Significant digits of a rounded number (4).")
    int digits = Options.DEFAULT.digits();

    @Option(
            names = "--detail",
            paramLabel = "brief|full",
            description = "Main steps only, or the working beneath them too (full).")
    Options.Detail detail = Options.DEFAULT.detail();

    @Option(names = "--templates", paramLabel = "DIR", description = "Your own wording and page layouts.")
    @Nullable
    Path templates;

    @Option(
            names = "--font",
            paramLabel = "FILE",
            description = "A TrueType font for scripts that the shipped fonts lack.")
    List<Path> fonts = new ArrayList<>();

    Options options(Options.Paper paper) {
        if (digits < 1 || digits > MOST_DIGITS) {
            throw new InputException("--digits must be from 1 to " + MOST_DIGITS + ", not " + digits);
        }
        return new Options(digits, detail, paper, templates, fonts);
    }
}
