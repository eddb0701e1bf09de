package org.ztutor.templates;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Notation;

/**
 * How documents are written.
 *
 * @param digits significant digits of a rounded number
 * @param templates a folder whose wording and layouts replace the shipped ones
 * @param fonts TrueType files for scripts that the shipped fonts lack
 */
public record Options(int digits, Detail detail, Paper paper, @Nullable Path templates, List<Path> fonts) {
    public static final Options DEFAULT = new Options(Notation.DEFAULT_DIGITS, Detail.FULL, Paper.A4, null, List.of());

    public Options {
        fonts = List.copyOf(fonts);
    }

    /** Whether substeps are shown. */
    public enum Detail {
        BRIEF,
        FULL
    }

    /** The size of a printed page. */
    public enum Paper {
        A4,
        LETTER
    }
}
