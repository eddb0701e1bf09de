package org.ztutor.output.internal.html;

import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.SvgInk;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** Sets mathematics as SVG for a column of known width, with ids that no other piece of the page has. */
public final class FragmentSetter extends InkSetter {
    private static final double NARROWEST_DIAGRAM = 30;

    private final SvgInk ink;
    private final String prefix;
    private final double width;

    public FragmentSetter(SvgInk ink, String prefix, double width) {
        this.ink = ink;
        this.prefix = prefix;
        this.width = width;
    }

    @Override
    protected String element(Drawing drawing, String alternative) {
        return ink.svg(drawing, alternative).replace(" href=\"#", " href=\"#" + prefix);
    }

    @Override
    public List<Markup> block(Block block, Wording wording, int level) {
        return List.of(new Markup(panels(block, wording, width)));
    }

    @Override
    public Markup picture(Block.Picture picture, Prose caption, Wording wording, int level) {
        String drawn = picture.figure() instanceof Diagram && width < NARROWEST_DIAGRAM
                ? "<div class=\"scrolls\" tabindex=\"0\">" + panels(picture, wording, NARROWEST_DIAGRAM) + "</div>"
                : panels(picture, wording, width);
        return figure(drawn, caption, wording);
    }

    private String panels(Block block, Wording wording, double room) {
        if (block instanceof Block.Picture picture && picture.figure() instanceof Image image) {
            return fitted(image, room);
        }
        return typesetter(wording).lay(block, room).stream()
                .map(panel -> "<div class=\"panel\">" + element(panel.drawing(), panel.text()) + "</div>")
                .collect(Collectors.joining());
    }
}
