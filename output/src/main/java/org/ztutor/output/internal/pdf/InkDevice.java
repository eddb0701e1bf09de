package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.pdfboxout.PdfBoxFastOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder.PdfAConformance;
import com.openhtmltopdf.render.FSFont;
import com.openhtmltopdf.render.InlineText;
import com.openhtmltopdf.render.JustificationInfo;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.jspecify.annotations.Nullable;
import org.ztutor.output.internal.image.Artwork;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Flate;
import org.ztutor.output.internal.ink.PdfInk;
import org.ztutor.output.internal.ink.TextFace;

/** Paints pages. Boxes and a layout's images are left to the renderer, and text and insets are written here. */
class InkDevice extends PdfBoxFastOutputDevice {
    private static final double SLANT = 0.21256;
    private static final double THICKENING = 0.04;

    /** Painting it has the renderer state its colour, and leaves no mark. */
    private static final Shape NOTHING = new Path2D.Float();

    private final PdfInk ink = new PdfInk();
    private final ByteArrayOutputStream content = new ByteArrayOutputStream(1 << 15);
    private final StringBuilder operators = new StringBuilder();
    private final Point2D.Double shift = new Point2D.Double();
    private PDResources resources = new PDResources();
    private PrintFonts.@Nullable Sized font;

    InkDevice(float dotsPerPoint) {
        super(dotsPerPoint, false, false, PdfAConformance.PDFA_2_B);
        // It only holds a layout's images, in memory, and they must outlast the painting; so it is never closed.
        setWriter(new PDDocument());
    }

    /** A page with what the work paints on it. */
    Sheet sheet(float width, float height, Runnable painting) {
        PDAppearanceStream holder = new PDAppearanceStream(new COSStream());
        resources = new PDResources();
        holder.setResources(resources);
        content.reset();
        shift.setLocation(0, 0);
        initializePage(new PDPageContentStream(getWriter(), holder, content), new PDPage(), height);
        painting.run();
        finishPage();
        return new Sheet(width, height, Flate.packQuickly(content.toByteArray()), resources.getCOSObject());
    }

    final List<PdfInk.Use> fonts() {
        return ink.uses();
    }

    @Override
    public void translate(double x, double y) {
        super.translate(x, y);
        shift.setLocation(shift.x + x, shift.y + y);
    }

    /** A place in the layout's dots, in points from the foot of the page. */
    final Point2D.Double onPage(double x, double y) {
        return new Point2D.Double(
                (x + shift.x) / getDotsPerPoint(), normalizeY((float) ((y + shift.y) / getDotsPerPoint())));
    }

    @Override
    public void setFont(FSFont chosen) {
        font = (PrintFonts.Sized) chosen;
    }

    @Override
    public void drawString(String text, float x, float y, JustificationInfo spacing) {
        TextFace face = Objects.requireNonNull(font).face();
        float dots = font.size();
        super.fill(NOTHING);
        if (face.isThickened()) {
            super.draw(NOTHING);
        }
        enter(onPage(x, y), dots / getDotsPerPoint(), face.isSlanted() ? SLANT : 0);
        if (face.isThickened()) {
            PdfInk.numbers(operators, THICKENING).append("w 2 Tr ");
        }
        ink.text(
                operators,
                face.letters(
                        text,
                        c -> (InlineText.isJustifySpaceCodePoint(c)
                                        ? spacing.getSpaceAdjust()
                                        : spacing.getNonSpaceAdjust())
                                / dots));
        leave();
    }

    /** @param box in the layout's dots */
    final void drawInset(Insets.Inset inset, Rectangle2D box) {
        Drawing drawing = inset.drawing();
        Artwork picture = inset.picture();
        if (picture == null && drawing.marks().isEmpty()) {
            return;
        }
        // The box is rounded to whole dots, so its longer side gives the truer scale.
        double dotsPerEm =
                drawing.width() > drawing.span() ? box.getWidth() / drawing.width() : box.getHeight() / drawing.span();
        enter(onPage(box.getX(), box.getY() + drawing.height() * dotsPerEm), dotsPerEm / getDotsPerPoint(), 0);
        operators.append("0 g 0 J 1 j\n");
        if (picture == null) {
            ink.draw(operators, drawing);
        } else {
            PDFormXObject form = picture.form();
            operators.append(String.format(
                    Locale.ROOT,
                    "%1$.8f 0 0 %1$.8f 0 0 cm 0 j /%2$s Do ",
                    drawing.width() / form.getBBox().getWidth(),
                    resources.add(form).getName()));
        }
        leave();
    }

    /** Starts operators that measure in em from an origin. */
    private void enter(Point2D.Double origin, double size, double slant) {
        operators.setLength(0);
        PdfInk.numbers(operators.append("q "), size, 0, slant * size, size, origin.x, origin.y)
                .append("cm ");
    }

    private void leave() {
        write(operators.append("Q\n").toString());
    }

    final void write(String finished) {
        content.writeBytes(finished.getBytes(StandardCharsets.ISO_8859_1));
    }
}
