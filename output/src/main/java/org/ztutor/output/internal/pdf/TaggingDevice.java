package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.css.style.derived.FSLinearGradient;
import com.openhtmltopdf.extend.FSImage;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.InlineText;
import com.openhtmltopdf.render.JustificationInfo;
import com.openhtmltopdf.render.LineBox;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Paints pages, marking each piece of text, formula and picture with a number and all else as decoration. The
 * renderer's own tagging makes an element of every box, and knows no formula.
 */
final class TaggingDevice extends InkDevice {

    private final @Nullable BidiLines bidi;
    private final Painted painted = new Painted(new IdentityHashMap<>(), new ArrayList<>());
    private int page = -1;
    private int marks;
    private boolean marking;

    /**
     * @param kids by the box or the text that gave them
     * @param marginal the links of running heads and feet
     */
    @SuppressWarnings("IdentityHashMapUsage")
    record Painted(Map<Object, List<Kid>> kids, List<Kid> marginal) {
        List<Kid> of(Object source) {
            return kids.getOrDefault(source, List.of());
        }

        private void add(Object source, Kid kid) {
            kids.computeIfAbsent(source, key -> new ArrayList<>(1)).add(kid);
        }
    }

    TaggingDevice(float dotsPerPoint, @Nullable BidiLines bidi) {
        super(dotsPerPoint);
        this.bidi = bidi;
    }

    Painted painted() {
        return painted;
    }

    /** Gets ready to paint what has been laid out. */
    void start(BlockBox root, RenderingContext context) {
        setRenderingContext(context);
        setRoot(root);
        start(root.getElement().getOwnerDocument());
        if (bidi != null) {
            bidi.arrange(root, context);
        }
    }

    @Override
    Sheet sheet(float width, float height, Runnable painting) {
        page++;
        marks = 0;
        return super.sheet(width, height, painting);
    }

    @Override
    public void drawText(RenderingContext context, InlineText text) {
        if (!text.getSubstring().isEmpty()) {
            content(context, text, () -> {
                if (bidi == null) {
                    super.drawText(context, text);
                } else {
                    bidi.runs(text, context).forEach(run -> super.drawText(context, run));
                }
            });
        }
    }

    @Override
    public void paintReplacedElement(RenderingContext context, BlockBox box) {
        Runnable painting = () -> super.paintReplacedElement(context, box);
        if (box.getElement().getTagName().equals("img")
                && box.getElement().getAttribute("alt").isBlank()) {
            decoration(painting);
        } else {
            content(context, box, painting);
        }
    }

    @Override
    public void paintBackground(RenderingContext context, Box box) {
        super.paintBackground(context, box);
        Element anchor = box.getElement();
        if (anchor != null && anchor.getTagName().equals("a") && !box.isAnonymous() && !(box instanceof LineBox)) {
            link(context, box, anchor).ifPresent(link -> {
                if (context.isInPageMargins()) {
                    painted.marginal().add(link);
                } else {
                    painted.add(box, link);
                }
            });
        }
    }

    private Optional<Kid> link(RenderingContext context, Box box, Element anchor) {
        String address = anchor.getAttribute("href").strip();
        Box target = address.startsWith("#") ? getSharedContext().getBoxById(address.substring(1)) : null;
        Rectangle area = box.getBorderEdge(box.getAbsX(), box.getAbsY(), context);
        if (area.isEmpty() || (target == null && !address.matches("(?is)(https?|ftp|mailto|tel):.*"))) {
            return Optional.empty();
        }
        Point2D.Double low = onPage(area.getMinX(), area.getMaxY());
        Point2D.Double high = onPage(area.getMaxX(), area.getMinY());
        List<Float> corners = List.of((float) low.x, (float) low.y, (float) high.x, (float) high.y);
        String words = Structure.words(anchor);
        int targetPage = target == null
                ? 0
                : context.getRootLayer().getPage(context, target.getAbsY()).getPageNo();
        return Optional.of(new Kid.Link(
                page, corners, words.isEmpty() ? address : words, target == null ? address : "", targetPage));
    }

    @Override
    public void fill(Shape shape) {
        decoration(() -> super.fill(shape));
    }

    @Override
    public void draw(Shape shape) {
        decoration(() -> super.draw(shape));
    }

    @Override
    public void drawString(String text, float x, float y, JustificationInfo spacing) {
        decoration(() -> super.drawString(text, x, y, spacing));
    }

    @Override
    public void drawImage(FSImage image, int x, int y, boolean smooth) {
        decoration(() -> super.drawImage(image, x, y, smooth));
    }

    @Override
    public void drawLinearGradient(FSLinearGradient gradient, Shape bounds) {
        decoration(() -> super.drawLinearGradient(gradient, bounds));
    }

    private void content(RenderingContext context, Object source, Runnable painting) {
        if (context.isInPageMargins()) {
            marked("/Artifact<</Type/Pagination>>BDC\n", painting);
        } else {
            painted.add(source, new Kid.Ink(page, marks));
            marked("/Span<</MCID " + marks++ + ">>BDC\n", painting);
        }
    }

    private void decoration(Runnable painting) {
        marked("/Artifact BMC\n", painting);
    }

    private void marked(String opening, Runnable painting) {
        if (marking) {
            painting.run();
            return;
        }
        write(opening);
        marking = true;
        painting.run();
        marking = false;
        write("EMC\n");
    }
}
