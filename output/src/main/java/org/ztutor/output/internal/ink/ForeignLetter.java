package org.ztutor.output.internal.ink;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.text.Bidi;
import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXParser;
import org.ztutor.engine.InputException;

/** A character that the TeX fonts lack, drawn from DejaVu where JLaTeXMath would ask the system for a font. */
final class ForeignLetter extends Atom {
    private static final String COMMAND = "foreignletter";
    private static final String FONT = "/net/sf/jasperreports/fonts/dejavu/DejaVuSerif.ttf";
    private static final double MATCHING_SIZE = 0.88;

    private final Glyph glyph;

    private ForeignLetter(int codePoint) {
        glyph = Typeface.at(FONT).glyph(codePoint);
    }

    static void register() {
        MacroInfo.Commands.put(COMMAND, new MacroInfo(1) {
            @Override
            public Object invoke(TeXParser parser, String[] arguments) {
                return new ForeignLetter(Integer.parseInt(arguments[1]));
            }
        });
    }

    /** The source with a command in place of each such character. */
    static String substitute(String tex) {
        StringBuilder out = new StringBuilder();
        tex.codePoints().forEach(c -> {
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                out.append(' ');
            } else if (UserTex.greek(c).isPresent()) {
                out.append('{').append(UserTex.greek(c).get()).append('}');
            } else if ((c >= ' ' && c <= '~') || isKnown(c)) {
                out.appendCodePoint(c);
            } else if (Typeface.at(FONT).glyph(c).index() == 0 || Bidi.requiresBidi(Character.toChars(c), 0, 1)) {
                throw new InputException("the character '" + Character.toString(c) + "' cannot be set in the formula $"
                        + tex + "$; write it outside the formula");
            } else {
                out.append("{\\" + COMMAND + "{").append(c).append("}}");
            }
        });
        return out.toString();
    }

    private static boolean isKnown(int c) {
        boolean latinOrSign = (c > '~' && c <= 0xFF) || (c >= 0x2190 && c <= 0x22FF);
        return latinOrSign && (TeXFormula.symbolMappings[c] != null || TeXFormula.symbolFormulaMappings[c] != null);
    }

    @Override
    public Box createBox(TeXEnvironment environment) {
        return new LetterBox(glyph, MATCHING_SIZE * DefaultTeXFont.getSizeFactor(environment.getStyle()));
    }

    private static final class LetterBox extends Box {
        private final Glyph glyph;
        private final double size;

        LetterBox(Glyph glyph, double size) {
            this.glyph = glyph;
            this.size = size;
            Rectangle2D bounds =
                    glyph.shape(AffineTransform.getScaleInstance(size, size)).getBounds2D();
            width = (float) (glyph.advance() * size);
            height = (float) -bounds.getMinY();
            depth = (float) bounds.getMaxY();
        }

        @Override
        public void draw(Graphics2D graphics, float x, float y) {
            graphics.fill(glyph.shape(new AffineTransform(size, 0, 0, size, x, y)));
        }

        @Override
        public int getLastFontId() {
            return 0;
        }
    }
}
