package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.FSObjectDrawerFactory;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.ztutor.output.internal.Entities;
import org.ztutor.output.internal.image.Artwork;
import org.ztutor.output.internal.ink.Decimals;
import org.ztutor.output.internal.ink.Drawing;

/** The formulas and pictures of one document. A layout holds each as an empty element of its size. */
final class Insets {
    static final String NUMBER = "data-ink";
    private static final double LEAST_SIZE = 0.01;

    private final List<Inset> insets = new ArrayList<>();

    /** A drawing, or a user's picture with an empty drawing of its size. */
    record Inset(Drawing drawing, @Nullable Artwork picture) {}

    /** An element on a line of its own, which is replaced by the picture. Its size is in em. */
    String picture(Artwork picture, double width, double height, String alternative) {
        return element(new Inset(new Drawing(width, height, 0, List.of()), picture), "block", "img", alternative);
    }

    /** An element that sits on the baseline, scales with the font and is replaced by the formula. */
    String object(Drawing drawing, String alternative) {
        return element(
                new Inset(drawing, null),
                "inline-block;vertical-align:" + Decimals.of(-drawing.depth()) + "em",
                "math",
                alternative);
    }

    /** The same on a line of its own. Without an alternative, it goes on with the formula before it. */
    String block(Drawing drawing, String alternative) {
        return element(new Inset(drawing, null), "block", "math", alternative);
    }

    String figure(Drawing drawing, String alternative) {
        return element(new Inset(drawing, null), "block", "img", alternative);
    }

    private String element(Inset inset, String display, String role, String alternative) {
        insets.add(inset);
        return "<object " + NUMBER + "=\"" + (insets.size() - 1) + "\" role=\"" + role + "\" alt=\""
                + Entities.attribute(alternative)
                + "\" style=\"display:" + display + ";width:"
                + Decimals.of(Math.max(LEAST_SIZE, inset.drawing().width()))
                + "em;height:"
                + Decimals.of(Math.max(LEAST_SIZE, inset.drawing().span())) + "em\"/>";
    }

    /** Has the device draw each inset where the layout put its element. */
    FSObjectDrawerFactory drawnBy(TaggingDevice device) {
        return new FSObjectDrawerFactory() {
            @Override
            public boolean isReplacedObject(Element element) {
                return element.hasAttribute(NUMBER);
            }

            @Override
            public @Nullable FSObjectDrawer createDrawer(Element element) {
                if (!isReplacedObject(element)) {
                    return null;
                }
                Inset inset = insets.get(Integer.parseInt(element.getAttribute(NUMBER)));
                return (source, x, y, width, height, output, context, dotsPerPixel) -> {
                    device.drawInset(inset, new Rectangle2D.Double(x, y, width, height));
                    return Map.of();
                };
            }
        };
    }
}
