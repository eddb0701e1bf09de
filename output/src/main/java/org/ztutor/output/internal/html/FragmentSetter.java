package org.ztutor.output.internal.html;

import java.util.List;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.ink.SvgInk;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** Sets mathematics for a column of known width, with ids that no other piece of the page has. */
public final class FragmentSetter extends SvgSetter {
    private static final double NARROWEST_DIAGRAM = 30;

    private final double width;

    public FragmentSetter(SvgInk ink, String prefix, double width) {
        super(ink, prefix);
        this.width = width;
    }

    @Override
    public List<Markup> block(Block block, Wording wording, int level) {
        return List.of(new Markup(
                block instanceof Block.Picture picture
                        ? drawn(picture, "", wording, width)
                        : lay(block, wording, width, "").html() + spoken(block, wording)));
    }

    @Override
    public Markup picture(Block.Picture picture, Prose caption, Wording wording, int level) {
        String description = described(picture, caption, wording);
        String drawn = picture.figure() instanceof Diagram && width < NARROWEST_DIAGRAM
                ? "<div class=\"scrolls\" tabindex=\"0\">" + drawn(picture, description, wording, NARROWEST_DIAGRAM)
                        + "</div>"
                : drawn(picture, description, wording, width);
        return figure(drawn, caption, wording);
    }

    private String drawn(Block.Picture picture, String description, Wording wording, double room) {
        return picture.figure() instanceof Image image
                ? fitted(image, room)
                : lay(picture, wording, room, description).html();
    }
}
