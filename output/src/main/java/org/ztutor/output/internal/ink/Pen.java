package org.ztutor.output.internal.ink;

/**
 * How an outline is inked.
 *
 * @param width of the line, in em; 0 fills the outline
 * @param tone 1 for full ink, less for grey
 * @param dash the length of a dash, in em; 0 for a solid line
 */
public record Pen(double width, double tone, double dash) {
    public static final Pen FILL = new Pen(0, 1, 0);

    public static Pen solid(double width) {
        return new Pen(width, 1, 0);
    }

    public boolean fills() {
        return width == 0;
    }

    /** The space between dashes. */
    public double gap() {
        return dash * 0.6;
    }
}
