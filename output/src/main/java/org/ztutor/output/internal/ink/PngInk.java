package org.ztutor.output.internal.ink;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a drawing as a grey PNG, for the platforms that take no vector images. */
public final class PngInk {
    /** The white border, in em. */
    public static final double MARGIN = 0.3;

    private PngInk() {}

    public static byte[] png(Drawing drawing, int pixelsPerEm) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil((drawing.width() + 2 * MARGIN) * pixelsPerEm),
                (int) Math.ceil((drawing.span() + 2 * MARGIN) * pixelsPerEm),
                BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        drawing.marks()
                .forEach(mark -> paint(
                        graphics,
                        mark.placed(MARGIN, MARGIN + drawing.height(), 1).placed(0, 0, pixelsPerEm)));
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void paint(Graphics2D graphics, Mark mark) {
        graphics.setColor(Color.BLACK);
        if (mark instanceof Mark.Letter letter) {
            graphics.fill(letter.glyph()
                    .shape(new AffineTransform(letter.size(), 0, 0, letter.size(), letter.x(), letter.y())));
        } else if (mark instanceof Mark.Rule rule) {
            graphics.fill(new Rectangle2D.Double(rule.x(), rule.y(), rule.width(), rule.height()));
        } else if (mark instanceof Mark.Path path) {
            Pen pen = path.pen();
            Path2D shape = shape(path.outline());
            shape.transform(new AffineTransform(path.scale(), 0, 0, path.scale(), path.x(), path.y()));
            graphics.setColor(new Color(0, 0, 0, (float) pen.tone()));
            graphics.fill(pen.fills() ? shape : stroke(pen, path.scale()).createStrokedShape(shape));
        }
    }

    private static BasicStroke stroke(Pen pen, double scale) {
        float[] dashes =
                pen.dash() > 0 ? new float[] {(float) (pen.dash() * scale), (float) (pen.gap() * scale)} : null;
        return new BasicStroke(
                (float) (pen.width() * scale), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    private static Path2D shape(Outline outline) {
        Path2D shape = new Path2D.Double();
        for (Outline.Segment segment : outline.segments()) {
            List<Double> p = segment.coordinates();
            switch (segment.verb()) {
                case MOVE -> shape.moveTo(p.get(0), p.get(1));
                case LINE -> shape.lineTo(p.get(0), p.get(1));
                case CURVE -> shape.curveTo(p.get(0), p.get(1), p.get(2), p.get(3), p.get(4), p.get(5));
                case CLOSE -> shape.closePath();
            }
        }
        return shape;
    }
}
