package org.ztutor.output.internal.html;

import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.SvgInk;
import org.ztutor.output.internal.typeset.Panel;
import org.ztutor.output.internal.typeset.Typesetter;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** Sets mathematics as SVG. What is too wide for a phone is laid out twice, and the style sheet shows one of the two. */
final class HtmlSetter extends InkSetter {
    private static final double WIDE = 36;
    private static final double NARROW = 19;

    private final SvgInk ink = new SvgInk();

    /** The glyphs of everything set so far. */
    Markup glyphs() {
        return new Markup(ink.definitions());
    }

    @Override
    protected String element(Drawing drawing, String alternative) {
        return ink.svg(drawing, alternative);
    }

    @Override
    public List<Markup> block(Block block, Wording wording, int level) {
        return List.of(new Markup(fitted(block, wording, "")));
    }

    @Override
    public Markup picture(Block.Picture picture, Prose caption, Wording wording, int level) {
        if (picture.figure() instanceof Image image) {
            return figure(fitted(image, WIDE), caption, wording);
        }
        // A block diagram has only one shape, and at a phone's width its labels would be too small to read.
        String drawn = picture.figure() instanceof Diagram
                ? "<div class=\"scrolls\" tabindex=\"0\">"
                        + panels(typesetter(wording).lay(picture, WIDE), described(picture, caption, wording))
                        + "</div>"
                : fitted(picture, wording, caption.text());
        return figure(drawn, caption, wording);
    }

    private String fitted(Block block, Wording wording, String caption) {
        Typesetter typesetter = typesetter(wording);
        List<Panel> wide = typesetter.lay(block, WIDE);
        if (wide.stream().allMatch(panel -> panel.drawing().width() <= NARROW)) {
            return panels(wide, caption);
        }
        return "<div class=\"wide\">" + panels(wide, caption) + "</div><div class=\"narrow\">"
                + panels(typesetter.lay(block, NARROW), caption) + "</div>";
    }

    private String panels(List<Panel> panels, String caption) {
        return panels.stream()
                .map(panel -> "<div class=\"panel\">"
                        + ink.svg(panel.drawing(), panel.text().isEmpty() ? caption : panel.text()) + "</div>")
                .collect(Collectors.joining());
    }
}
