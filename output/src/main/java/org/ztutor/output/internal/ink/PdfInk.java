package org.ztutor.output.internal.ink;

import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.FSObjectDrawerFactory;
import com.openhtmltopdf.pdfboxout.PdfBoxFastOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfContentStreamAdapter;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.ztutor.output.internal.Entities;

/** Draws the drawings of one PDF document straight into its pages: glyphs as text, the rest as paths. */
public final class PdfInk implements FSObjectDrawerFactory {
    private static final String TYPE = "ztutor/ink";
    private static final double LEAST_SIZE = 0.01;
    private static final HexFormat HEX = HexFormat.of();
    private static final Field STREAM = Internals.field(PdfContentStreamAdapter.class, "cs");
    private static final Field TRANSFORM = Internals.field(PdfBoxFastOutputDevice.class, "_transform");

    private final List<Drawing> drawings = new ArrayList<>();
    private final Map<Typeface, COSDictionary> fonts = new HashMap<>();

    private final Map<Integer, Form> pictures = new HashMap<>();

    /** A picture that can put itself into a document. */
    public interface Form {
        PDFormXObject addTo(PDDocument document) throws IOException;
    }

    /** An XHTML element on a line of its own, which is replaced by the picture. Its size is in em. */
    public String picture(Form picture, double width, double height, String alternative) {
        pictures.put(drawings.size(), picture);
        return figure(new Drawing(width, height, 0, List.of()), alternative);
    }

    /** An XHTML element that sits on the baseline, scales with the font and is replaced by the formula. */
    public String object(Drawing drawing, String alternative) {
        return element(
                drawing, "inline-block;vertical-align:" + Decimals.of(-drawing.depth()) + "em", "math", alternative);
    }

    /** The same on a line of its own. Without an alternative, it goes on with the formula before it. */
    public String block(Drawing drawing, String alternative) {
        return element(drawing, "block", "math", alternative);
    }

    public String figure(Drawing drawing, String alternative) {
        return element(drawing, "block", "img", alternative);
    }

    private String element(Drawing drawing, String display, String role, String alternative) {
        drawings.add(drawing);
        return "<object type=\"" + TYPE + "\" data-ink=\"" + (drawings.size() - 1) + "\" role=\"" + role + "\" alt=\""
                + Entities.attribute(alternative) + "\" style=\"display:" + display
                + ";width:" + Decimals.of(Math.max(LEAST_SIZE, drawing.width())) + "em;height:"
                + Decimals.of(Math.max(LEAST_SIZE, drawing.span())) + "em\"></object>";
    }

    @Override
    public boolean isReplacedObject(Element element) {
        return TYPE.equals(element.getAttribute("type"));
    }

    @Override
    public @Nullable FSObjectDrawer createDrawer(Element element) {
        if (!isReplacedObject(element)) {
            return null;
        }
        int number = Integer.parseInt(element.getAttribute("data-ink"));
        Drawing drawing = drawings.get(number);
        Form picture = pictures.get(number);
        return (source, x, y, width, height, device, context, dotsPerPixel) -> {
            if (picture != null || !drawing.marks().isEmpty()) {
                // The box is rounded to whole dots, so its longer side gives the truer scale.
                double dotsPerEm = drawing.width() > drawing.span() ? width / drawing.width() : height / drawing.span();
                try {
                    draw(
                            drawing,
                            picture,
                            (PdfBoxFastOutputDevice) device,
                            x,
                            y + drawing.height() * dotsPerEm,
                            dotsPerEm);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return Map.of();
        };
    }

    // The operators are balanced by q and Q, and formatting them ourselves is several times faster.
    @SuppressWarnings("deprecation")
    private void draw(
            Drawing drawing,
            @Nullable Form picture,
            PdfBoxFastOutputDevice device,
            double x,
            double baseline,
            double dotsPerEm)
            throws IOException {
        AffineTransform toPoints = Internals.read(TRANSFORM, device, AffineTransform.class);
        Point2D origin = toPoints.transform(new Point2D.Double(x, baseline), null);
        double size = dotsPerEm * toPoints.getScaleX();
        StringBuilder out = new StringBuilder("q ");
        numbers(out, size, 0, 0, size, origin.getX(), device.normalizeY((float) origin.getY()));
        out.append("cm 0 g 0 J 1 j\n");
        Mark before = null;
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Rule rule) {
                numbers(out, rule.x(), -rule.y(), rule.width(), -rule.height()).append("re f\n");
            } else if (mark instanceof Mark.Path path) {
                path(out, path);
            } else if (mark instanceof Mark.Letter letter && isStroke(before)) {
                path(out, new Mark.Path(letter.glyph().outline(), Pen.FILL, letter.x(), letter.y(), letter.size()));
            }
            before = mark;
        }
        if (picture == null) {
            text(out, drawing, device);
        } else {
            PDFormXObject form = picture.addTo(device.getWriter());
            out.append(String.format(
                    Locale.ROOT,
                    "%1$.8f 0 0 %1$.8f 0 0 cm 0 j /%2$s Do ",
                    drawing.width() / form.getBBox().getWidth(),
                    device.getPage().getResources().add(form).getName()));
        }
        Internals.read(STREAM, device.getCurrentPage(), PDPageContentStream.class)
                .appendRawCommands(out.append("Q\n").toString().getBytes(StandardCharsets.US_ASCII));
    }

    private void text(StringBuilder out, Drawing drawing, PdfBoxFastOutputDevice device) throws IOException {
        out.append("BT\n");
        Mark.Letter last = null;
        List<Mark> marks = drawing.marks();
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i) instanceof Mark.Letter letter && !(i > 0 && isStroke(marks.get(i - 1)))) {
                Typeface face = letter.glyph().face();
                if (last == null || !last.glyph().face().equals(face) || last.size() != letter.size()) {
                    out.append('/').append(use(face, device).getName()).append(' ');
                    numbers(out, letter.size()).append("Tf ");
                }
                // Moves are between rounded positions, so that rounding does not add up along a line.
                double dx = rounded(letter.x()) - (last == null ? 0 : rounded(last.x()));
                double dy = rounded(letter.y()) - (last == null ? 0 : rounded(last.y()));
                numbers(out, dx, -dy).append("Td");
                boolean strikes = isStroke(letter) && i + 1 < marks.size() && marks.get(i + 1) instanceof Mark.Letter;
                if (strikes) {
                    String sign = Normalizer.normalize(
                            ((Mark.Letter) marks.get(i + 1)).glyph().meaning() + "\u0338", Normalizer.Form.NFC);
                    out.append("/Span<</ActualText<")
                            .append(HEX.formatHex(sign.getBytes(StandardCharsets.UTF_16)))
                            .append(">>>BDC");
                }
                out.append('<')
                        .append(HEX.toHexDigits((short) letter.glyph().index()))
                        .append(strikes ? ">Tj EMC\n" : ">Tj\n");
                last = letter;
            }
        }
        out.append("ET ");
    }

    /** A relation under a stroke is drawn as an outline, and the stroke reads as both, so that ≠ is not copied as =. */
    private static boolean isStroke(@Nullable Mark mark) {
        return mark instanceof Mark.Letter letter && letter.glyph().meaning().equals(TexEncoding.STROKE);
    }

    private COSName use(Typeface face, PdfBoxFastOutputDevice device) throws IOException {
        EmbeddedFont embedded = face.embedded();
        COSDictionary font = fonts.get(face);
        if (font == null) {
            font = embedded.addTo(device.getWriter());
            fonts.put(face, font);
        }
        COSDictionary resources = device.getPage().getResources().getCOSObject();
        if (!resources.containsKey(COSName.FONT)) {
            resources.setItem(COSName.FONT, new COSDictionary());
        }
        resources.getCOSDictionary(COSName.FONT).setItem(embedded.name(), font);
        return embedded.name();
    }

    /** The operators that ink the outlines of a drawing, in em. */
    public static String paths(Drawing drawing) {
        StringBuilder out = new StringBuilder();
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Path path) {
                path(out, path);
            }
        }
        return out.toString();
    }

    private static void path(StringBuilder out, Mark.Path path) {
        Pen pen = path.pen();
        numbers(out.append("q "), 1 - pen.tone()).append(pen.fills() ? "g " : "G ");
        if (!pen.fills()) {
            numbers(out, pen.width() * path.scale()).append("w [");
            if (pen.dash() > 0) {
                numbers(out, pen.dash() * path.scale(), pen.gap() * path.scale());
            }
            out.append("] 0 d ");
        }
        for (Outline.Segment segment : path.outline().segments()) {
            List<Double> at = segment.coordinates();
            for (int i = 0; i < at.size(); i += 2) {
                numbers(out, path.x() + at.get(i) * path.scale(), -path.y() - at.get(i + 1) * path.scale());
            }
            out.append(
                    switch (segment.verb()) {
                        case MOVE -> "m ";
                        case LINE -> "l ";
                        case CURVE -> "c ";
                        case CLOSE -> "h ";
                    });
        }
        out.append(pen.fills() ? "f Q\n" : "S Q\n");
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    private static StringBuilder numbers(StringBuilder out, double... values) {
        for (double value : values) {
            Decimals.append(out, value).append(' ');
        }
        return out;
    }
}
