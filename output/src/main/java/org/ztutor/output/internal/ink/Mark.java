package org.ztutor.output.internal.ink;

/** Something that leaves ink on a {@link Drawing}. */
public sealed interface Mark {
    /** This mark scaled about the origin and then moved. */
    Mark placed(double dx, double dy, double factor);

    /** A glyph with its origin at (x, y). */
    record Letter(Glyph glyph, double x, double y, double size) implements Mark {
        @Override
        public Mark placed(double dx, double dy, double factor) {
            return new Letter(glyph, dx + x * factor, dy + y * factor, size * factor);
        }
    }

    /** A filled rectangle with its top left corner at (x, y). */
    record Rule(double x, double y, double width, double height) implements Mark {
        @Override
        public Mark placed(double dx, double dy, double factor) {
            return new Rule(dx + x * factor, dy + y * factor, width * factor, height * factor);
        }
    }

    /** An outline, scaled, with its origin at (x, y). */
    record Path(Outline outline, Pen pen, double x, double y, double scale) implements Mark {
        @Override
        public Mark placed(double dx, double dy, double factor) {
            return new Path(outline, pen, dx + x * factor, dy + y * factor, scale * factor);
        }
    }
}
