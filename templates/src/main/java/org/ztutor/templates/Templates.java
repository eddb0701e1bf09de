package org.ztutor.templates;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Notation;
import org.ztutor.templates.internal.Catalogue;
import org.ztutor.templates.internal.Layouts;

/** The shipped wording and layouts, with a user's own laid over them. Any thread may use it. */
public final class Templates {
    private final Catalogue catalogue;
    private final Layouts layouts;

    private Templates(Catalogue catalogue, Layouts layouts) {
        this.catalogue = catalogue;
        this.layouts = layouts;
    }

    /**
     * @param folder the user's templates, or null for the shipped ones alone
     * @throws InputException if the folder or a file in it cannot be read
     */
    public static Templates of(@Nullable Path folder) {
        return new Templates(Catalogue.of(folder), new Layouts(folder));
    }

    /** The words for a solution whose numbers are printed in this notation. */
    public Wording wording(Notation notation) {
        return new Wording(catalogue, notation);
    }

    /** The text of a word; for an unknown one, its key with spaces for hyphens. */
    public String word(String key) {
        return catalogue.word(key);
    }

    /**
     * Fills a layout. It sees the components of {@code model}, which are texts, numbers, flags, {@link Markup}, lists
     * and further records.
     *
     * @param escape makes a text safe in a layout that is not HTML, which escapes by itself
     */
    public String fill(String layout, Record model, UnaryOperator<String> escape) {
        return layouts.fill(layout, model, catalogue::word, escape);
    }
}
