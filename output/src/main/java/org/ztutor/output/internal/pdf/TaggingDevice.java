package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.css.style.derived.FSLinearGradient;
import com.openhtmltopdf.extend.FSImage;
import com.openhtmltopdf.pdfboxout.PdfBoxFastOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.InlineText;
import com.openhtmltopdf.render.JustificationInfo;
import com.openhtmltopdf.render.LineBox;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.ztutor.output.internal.ink.Internals;

/**
 * Paints pages, marking each piece of text, formula and picture with a number and all else as decoration. The
 * renderer's own tagging makes an element of every box, and knows no formula.
 */
final class TaggingDevice extends PdfBoxFastOutputDevice {
    private static final Field DEVICE = Internals.field(PdfBoxRenderer.class, "_outputDevice");
    private static final Field TRANSFORM = Internals.field(PdfBoxFastOutputDevice.class, "_transform");

    private final PdfBoxRenderer renderer;
    private final @Nullable BidiLines bidi;
    private final Painted painted = new Painted(new IdentityHashMap<>(), new ArrayList<>());
    private @Nullable PDPageContentStream stream;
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

    private TaggingDevice(PdfBoxRenderer renderer, @Nullable BidiLines bidi) {
        super(renderer.getDotsPerPoint(), false, false, true);
        this.renderer = renderer;
        this.bidi = bidi;
    }

    /** Paints what has been laid out. */
    static Painted paint(PdfBoxRenderer renderer, @Nullable BidiLines bidi) throws IOException {
        TaggingDevice device = new TaggingDevice(renderer, bidi);
        device.setWriter(renderer.getPdfDocument());
        device.setSharedContext(renderer.getSharedContext());
        Internals.write(DEVICE, renderer, device);
        renderer.createPDFWithoutClosing();
        return device.painted;
    }

    @Override
    public void setRenderingContext(RenderingContext context) {
        super.setRenderingContext(context);
        if (bidi != null) {
            bidi.arrange(renderer.getRootBox(), context);
        }
    }

    @Override
    public void initializePage(PDPageContentStream content, PDPage sheet, float height) {
        super.initializePage(content, sheet, height);
        stream = content;
        page++;
        marks = 0;
    }

    /** Leaves out forms, whose fonts the renderer would look for among the system's, and its own links and bookmarks. */
    @Override
    public void finish(RenderingContext context, Box root) {}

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
        Box target = address.startsWith("#") ? renderer.getSharedContext().getBoxById(address.substring(1)) : null;
        Rectangle2D area = Internals.read(TRANSFORM, this, AffineTransform.class)
                .createTransformedShape(box.getBorderEdge(box.getAbsX(), box.getAbsY(), context))
                .getBounds2D();
        if (area.isEmpty() || (target == null && !address.matches("(?is)(https?|ftp|mailto|tel):.*"))) {
            return Optional.empty();
        }
        List<Float> corners = List.of(
                (float) area.getMinX(), normalizeY((float) area.getMaxY()), (float) area.getMaxX(), normalizeY((float)
                        area.getMinY()));
        String words = Structure.words(anchor);
        int targetPage = target == null
                ? 0
                : renderer.getRootBox()
                        .getLayer()
                        .getPage(context, target.getAbsY())
                        .getPageNo();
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

    // The stream's own methods would put each number into the page's resources.
    @SuppressWarnings("deprecation")
    private void marked(String opening, Runnable painting) {
        if (marking) {
            painting.run();
            return;
        }
        try {
            Objects.requireNonNull(stream).appendRawCommands(opening);
            marking = true;
            painting.run();
            marking = false;
            stream.appendRawCommands("EMC\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
