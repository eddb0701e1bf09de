package org.ztutor.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;
import org.ztutor.output.internal.html.FragmentSetter;
import org.ztutor.output.internal.ink.SvgInk;
import org.ztutor.output.internal.page.PaperScheme;
import org.ztutor.output.internal.page.SchemeWording;
import org.ztutor.output.internal.page.SetScheme;
import org.ztutor.templates.Options;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Templates;
import org.ztutor.templates.Wording;

/**
 * Sets pieces of a solution as HTML, for a page that a program builds itself. Formulas are inline SVG in the colour of
 * the text, with plain text to copy and MathML for a screen reader.
 * An instance serves one thread, and its pieces need its {@link #glyphs} in the same page.
 */
public final class Fragments {
    private static final double NARROWEST = 10;

    private final SvgInk ink = new SvgInk();
    private final String prefix;

    private Fragments(String prefix) {
        this.prefix = prefix;
    }

    /** @param prefix letters and digits that keep these pieces' ids apart from all others in the page */
    public static Fragments of(String prefix) {
        if (!prefix.matches("[A-Za-z][A-Za-z0-9]*")) {
            throw new IllegalArgumentException("a prefix is a letter followed by letters and digits");
        }
        return new Fragments(prefix + "-");
    }

    /**
     * Running text, as phrasing content.
     *
     * @throws InputException if it holds a user's TeX that cannot be set
     */
    public String prose(Prose prose, Wording wording) {
        return setter(NARROWEST).prose(prose, wording).source();
    }

    /** An expression for running text, which may wrap between its terms. */
    public String inline(Expr expr, Wording wording) {
        return prose(wording.inline(expr), wording);
    }

    /**
     * Displayed mathematics, with the class names of a whole HTML document's: {@code panel}, {@code figure}, {@code
     * caption} and {@code scrolls}.
     *
     * @param step the step that shows the blocks, whose facts word the captions
     * @param width in em; longer lines are broken
     */
    public String blocks(Step step, List<Block> blocks, Wording wording, double width) {
        return blocks.stream()
                .map(block -> block instanceof Block.Picture picture
                        ? setter(width)
                                .picture(picture, wording.caption(step, picture), wording, 0)
                                .source()
                        : block(block, wording, width))
                .collect(Collectors.joining());
    }

    /** One block, without any caption. */
    public String block(Block block, Wording wording, double width) {
        return block instanceof Block.Passage passage
                ? "<p class=\"passage\">" + prose(Prose.typed(passage.lettered()), wording) + "</p>"
                : setter(width)
                        .block(wording.textPrinter().uniform(block), wording, 0)
                        .get(0)
                        .source();
    }

    /**
     * The marking scheme of a problem or of all its parts, as tables with their styles. Only what has marks is in it.
     *
     * @param followThrough the share of their marks that steps keep which follow from a slip, from 0 to 1
     */
    public String scheme(Solution solution, BigDecimal followThrough, Templates templates, Options options) {
        PaperScheme.Question worded =
                SchemeWording.question(solution.problem().id(), solution, followThrough, templates, options);
        return templates.fill(
                "scheme-fragment.ftlh",
                SetScheme.Question.of(worded, setter(NARROWEST), templates),
                UnaryOperator.identity());
    }

    /** The shapes of the letters in the pieces set so far and their styles, as an element that takes no room. */
    public String glyphs() {
        return setter(NARROWEST).glyphs();
    }

    private FragmentSetter setter(double width) {
        return new FragmentSetter(ink, prefix, Math.max(NARROWEST, width));
    }
}
