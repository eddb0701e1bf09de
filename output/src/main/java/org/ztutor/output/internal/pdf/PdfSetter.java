package org.ztutor.output.internal.pdf;

import java.util.List;
import java.util.regex.Pattern;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.html.InkSetter;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Formulas;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** Sets mathematics and pictures as {@link Insets}. */
final class PdfSetter extends InkSetter {
    /** The room for a block at each level, in em, that pdf.css leaves. */
    private static final double[] WIDTHS = {41, 41, 38, 38, 37};

    private static final double TALLEST = 56;
    private static final Pattern LETTER_AND_HYPHEN = Pattern.compile("(?<![^ ])[szw]-[a-z]{1,12}[.,;:?]?(?![^ ])");
    private static final Pattern PUNCTUATION = Pattern.compile("[.,;:?!()]*");

    private final Insets insets;

    private final TextFonts fonts;

    PdfSetter(Insets insets, TextFonts fonts) {
        this.fonts = fonts;
        this.insets = insets;
    }

    /** A line that holds nothing but a formula is only as high as that, so each is as high as a line of text. */
    @Override
    protected String element(Drawing drawing, String alternative) {
        return insets.object(drawing.strutted(0.9, 0.36), alternative);
    }

    /** Punctuation becomes part of the drawing, which is laid out much faster than a box round both. */
    @Override
    protected String tied(String before, Drawing formula, String alternative, String after) {
        return PUNCTUATION.matcher(before + after).matches()
                ? element(
                        Drawing.beside(punctuation(before), formula, punctuation(after)),
                        alternative.isEmpty() ? "" : before + alternative + after)
                : super.tied(before, formula, alternative, after);
    }

    /** A line must not end with the z of z-transform. */
    @Override
    protected String lines(String words) {
        return LETTER_AND_HYPHEN.matcher(super.lines(words)).replaceAll("<span class=\"unbroken\">$0</span>");
    }

    private static Drawing punctuation(String marks) {
        return marks.isEmpty() ? Drawing.EMPTY : Formulas.inline("\\text{" + marks + "}");
    }

    @Override
    public List<Markup> block(Block block, Wording wording, int level) {
        return typesetter(wording).lay(block, room(level)).stream()
                .map(panel -> new Markup(insets.block(withinPage(panel.drawing().strutted(0.75, 0.2)), panel.text())))
                .toList();
    }

    /** A drawing cannot be split, so one that is taller than the page would be cut off. */
    private static Drawing withinPage(Drawing drawing) {
        return drawing.span() <= TALLEST ? drawing : drawing.scaled(TALLEST / drawing.span());
    }

    @Override
    public Markup picture(Block.Picture picture, Prose caption, Wording wording, int level) {
        String drawn = picture.figure() instanceof Image image
                ? fitted(image, room(level))
                : insets.figure(
                        withinPage(typesetter(wording)
                                .lay(picture, room(level))
                                .get(0)
                                .drawing()
                                .strutted(0.75, 0.2)),
                        described(picture, caption, wording));
        return figure(drawn, caption, wording);
    }

    private static double room(int level) {
        return WIDTHS[Math.min(level, WIDTHS.length - 1)];
    }

    @Override
    protected String own(UserImage image, double width) {
        return insets.picture(image.artwork(fonts), width, width * image.aspect(), image.alternative());
    }
}
