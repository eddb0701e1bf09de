package org.ztutor.output.internal.html;

import java.util.List;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.ink.SvgInk;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** Sets a whole document. What is too wide for a phone is laid out twice, and the style sheet shows one of the two. */
final class HtmlSetter extends SvgSetter {
    private static final double WIDE = 36;
    private static final double NARROW = 19;

    HtmlSetter() {
        super(new SvgInk(), "");
    }

    @Override
    public List<Markup> block(Block block, Wording wording, int level) {
        return List.of(new Markup(fitted(block, wording, "") + spoken(block, wording)));
    }

    @Override
    public Markup picture(Block.Picture picture, Prose caption, Wording wording, int level) {
        if (picture.figure() instanceof Image image) {
            return figure(fitted(image, WIDE), caption, wording);
        }
        // A block diagram has only one shape, and at a phone's width its labels would be too small to read.
        String drawn = picture.figure() instanceof Diagram
                ? "<div class=\"scrolls\" tabindex=\"0\">"
                        + lay(picture, wording, WIDE, described(picture, caption, wording))
                                .html() + "</div>"
                : fitted(picture, wording, caption.text());
        return figure(drawn, caption, wording);
    }

    private String fitted(Block block, Wording wording, String description) {
        Laid wide = lay(block, wording, WIDE, description);
        return wide.width() <= NARROW
                ? wide.html()
                : "<div class=\"wide\">" + wide.html() + "</div><div class=\"narrow\">"
                        + lay(block, wording, NARROW, description).html() + "</div>";
    }

    @Override
    public boolean isInteractive() {
        return true;
    }
}
