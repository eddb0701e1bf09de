package org.ztutor.output.internal.page;

import java.util.List;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.step.Block;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** Sets words and mathematics in one format. {@code level} is how deep the step is nested, and 0 outside any. */
public interface Setter {
    Markup prose(Prose prose, Wording wording);

    /** The block in pieces, between which a page may break. */
    List<Markup> block(Block block, Wording wording, int level);

    Markup picture(Block.Picture picture, Prose caption, Wording wording, int level);

    /** An image for the heading; nothing in a format that has no pictures. */
    default Markup logo(Image logo) {
        return Markup.EMPTY;
    }

    /** An author's own words as a block, such as an option or a model answer. */
    default Markup passage(Prose prose, Wording wording, int level) {
        return prose(prose, wording);
    }

    /** Whether the format judges what is typed into it, and opens a theory card when asked. */
    default boolean isInteractive() {
        return false;
    }
}
