package org.ztutor.output.internal.ink.jlatexmath;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.ztutor.output.internal.ink.Typestyle;

/** A character that the TeX fonts lack, drawn as an outline where JLaTeXMath would ask the system for a font. */
final class ForeignLetter extends Atom {
    private static final double MATCHING_SIZE = 0.88;

    private final Typestyle.Letters letter;

    ForeignLetter(Typestyle.Letters letter) {
        this.letter = letter;
    }

    @Override
    public Box createBox(TeXEnvironment environment) {
        return new LetterBox(letter, MATCHING_SIZE * DefaultTeXFont.getSizeFactor(environment.getStyle()));
    }

    private static final class LetterBox extends Box {
        private final Shape shape;

        LetterBox(Typestyle.Letters letter, double size) {
            shape = AffineTransform.getScaleInstance(size, size).createTransformedShape(letter.shape());
            width = (float) (letter.advance() * size);
            height = (float) -shape.getBounds2D().getMinY();
            depth = (float) shape.getBounds2D().getMaxY();
        }

        @Override
        public void draw(Graphics2D graphics, float x, float y) {
            graphics.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape));
        }

        @Override
        public int getLastFontId() {
            return 0;
        }
    }
}
