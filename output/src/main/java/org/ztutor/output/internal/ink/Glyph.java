package org.ztutor.output.internal.ink;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/** One glyph of a typeface. There is one instance of each, so identity is equality. */
public final class Glyph {
    private final Typeface face;
    private final int index;
    private final String meaning;
    private final boolean stroke;
    private final double advance;
    private final int width;
    private final Path2D shape;
    private final Outline outline;

    Glyph(Typeface face, int index, String meaning, double advance, Shape shape) {
        this.meaning = meaning;
        this.face = face;
        this.index = index;
        this.advance = advance;
        width = (int) Math.round(advance * 1000);
        stroke = meaning.equals(TexEncoding.STROKE);
        this.shape = new Path2D.Double(shape);
        this.outline = Outline.of(shape);
    }

    Typeface face() {
        return face;
    }

    int index() {
        return index;
    }

    /** What it reads as. */
    String meaning() {
        return meaning;
    }

    double advance() {
        return advance;
    }

    /** The advance as a PDF states it, in thousandths. */
    int width() {
        return width;
    }

    /** Whether it is the stroke that TeX lays over a relation. */
    boolean isStroke() {
        return stroke;
    }

    /** At size 1, with y downwards. */
    Outline outline() {
        return outline;
    }

    Shape shape(AffineTransform transform) {
        return shape.createTransformedShape(transform);
    }
}
