package org.ztutor.output.internal.ink;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Notes down what a JLaTeXMath box draws. A font's name is the resource that holds it. */
final class Recorder extends UnusedGraphics {
    private final List<Mark> marks = new ArrayList<>();
    private final AffineTransform transform = new AffineTransform();
    private Font font = new Font("", Font.PLAIN, 1);
    private Color color = Color.BLACK;
    private Stroke stroke = new BasicStroke(0.04f);

    List<Mark> marks() {
        return marks;
    }

    @Override
    public void drawChars(char[] data, int offset, int length, int x, int y) {
        AffineTransform at = new AffineTransform(transform);
        at.translate(x, y);
        at.scale(font.getSize2D(), font.getSize2D());
        for (int i = offset; i < offset + length; i++) {
            Glyph glyph = Typeface.at(font.getName()).glyph(data[i]);
            boolean upright = isSquare() && at.getScaleX() > 0 && Math.abs(at.getScaleX() - at.getScaleY()) < 1e-6;
            if (glyph.index() != 0) {
                marks.add(
                        upright
                                ? new Mark.Letter(glyph, at.getTranslateX(), at.getTranslateY(), at.getScaleX())
                                : new Mark.Path(Outline.of(glyph.shape(at)), Pen.FILL, 0, 0, 1));
            }
            at.translate(glyph.advance(), 0);
        }
    }

    private boolean isSquare() {
        return transform.getShearX() == 0 && transform.getShearY() == 0;
    }

    @Override
    public void fill(Shape shape) {
        Shape placed = transform.createTransformedShape(shape);
        if (shape instanceof Rectangle2D && isSquare()) {
            Rectangle2D box = placed.getBounds2D();
            if (!box.isEmpty()) {
                marks.add(new Mark.Rule(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
            }
        } else {
            marks.add(new Mark.Path(Outline.of(placed), Pen.FILL, 0, 0, 1));
        }
    }

    @Override
    public void draw(Shape shape) {
        double width = ((BasicStroke) stroke).getLineWidth() * Math.sqrt(Math.abs(transform.getDeterminant()));
        marks.add(new Mark.Path(Outline.of(transform.createTransformedShape(shape)), Pen.solid(width), 0, 0, 1));
    }

    @Override
    public AffineTransform getTransform() {
        return new AffineTransform(transform);
    }

    @Override
    public void setTransform(AffineTransform replacement) {
        transform.setTransform(replacement);
    }

    @Override
    public void translate(int x, int y) {
        transform.translate(x, y);
    }

    @Override
    public void translate(double x, double y) {
        transform.translate(x, y);
    }

    @Override
    public void scale(double x, double y) {
        transform.scale(x, y);
    }

    @Override
    public void rotate(double angle) {
        transform.rotate(angle);
    }

    @Override
    public void rotate(double angle, double x, double y) {
        transform.rotate(angle, x, y);
    }

    @Override
    public Font getFont() {
        return font;
    }

    @Override
    public void setFont(Font replacement) {
        font = replacement;
    }

    @Override
    public Color getColor() {
        return color;
    }

    @Override
    public void setColor(Color replacement) {
        color = replacement;
    }

    @Override
    public Stroke getStroke() {
        return stroke;
    }

    @Override
    public void setStroke(Stroke replacement) {
        stroke = replacement;
    }
}
