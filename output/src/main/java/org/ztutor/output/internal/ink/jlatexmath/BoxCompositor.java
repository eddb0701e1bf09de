package org.ztutor.output.internal.ink.jlatexmath;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import java.util.function.IntFunction;
import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.StrutBox;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXParser;
import org.ztutor.output.internal.ink.Compositor;
import org.ztutor.output.internal.ink.Typestyle;

/** Sets formulas as JLaTeXMath's boxes. */
public final class BoxCompositor implements Compositor {
    /** Boxes are measured in em; this only says how long a point is. */
    private static final float DESIGN_POINTS = 10;

    private final DefaultTeXFont metrics = new DefaultTeXFont(DESIGN_POINTS);

    /**
     * JLaTeXMath shares one atom for each symbol among all formulas, yet changes it: after one {@code {+}}, every plus sign
     * would lose its spacing. These are the atoms as they start, so that no formula depends on those before it.
     */
    private final Original[] originals = SymbolAtom.symbols.values().stream()
            .map(atom -> new Original(atom, atom.type, atom.type_limits))
            .toArray(Original[]::new);

    private record Original(Atom atom, int type, int limits) {}

    public BoxCompositor(IntFunction<Typestyle.Letters> foreignLetters) {
        // The first formula loads the predefined commands.
        box("", TeXConstants.STYLE_TEXT);
        NamedFont.replaceAll();
        MacroInfo.Commands.put(FOREIGN_LETTER, new MacroInfo(1) {
            @Override
            public Object invoke(TeXParser parser, String[] arguments) {
                return new ForeignLetter(foreignLetters.apply(Integer.parseInt(arguments[1])));
            }
        });
        // It spaces a fraction as if it were in brackets, which parts a minus sign from its fraction.
        MacroInfo fraction = Objects.requireNonNull(MacroInfo.Commands.get("frac"));
        MacroInfo.Commands.put("frac", new MacroInfo(2) {
            @Override
            public Object invoke(TeXParser parser, String[] arguments) {
                Atom atom = (Atom) fraction.invoke(parser, arguments);
                atom.type = TeXConstants.TYPE_ORDINARY;
                return atom;
            }
        });
    }

    @Override
    public boolean knows(int c) {
        boolean latinOrSign = (c > '~' && c <= 0xFF) || (c >= 0x2190 && c <= 0x22FF);
        return latinOrSign && (TeXFormula.symbolMappings[c] != null || TeXFormula.symbolFormulaMappings[c] != null);
    }

    @Override
    public Rectangle2D draw(String tex, boolean display, Graphics2D graphics) {
        try {
            Box box = box(tex, display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT);
            box.draw(graphics, 0, 0);
            double height = Math.max(0, box.getHeight());
            return new Rectangle2D.Double(
                    0, -height, Math.max(0, box.getWidth()), height + Math.max(0, box.getDepth()));
        } catch (JMathTeXException e) {
            throw new Compositor.Refusal(e);
        }
    }

    /** The parser keeps static state. */
    private synchronized Box box(String tex, int style) {
        for (Original original : originals) {
            original.atom.type = original.type;
            original.atom.type_limits = original.limits;
        }
        TeXFormula.predefinedTeXFormulas.clear();
        Atom root = new TeXFormula(tex).root;
        return root == null ? new StrutBox(0, 0, 0, 0) : root.createBox(new TeXEnvironment(style, metrics.copy()));
    }
}
