package org.ztutor.output.internal.platform;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.output.internal.Checksum;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Formulas;
import org.ztutor.output.internal.ink.PngInk;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.output.internal.tex.BlockTex;
import org.ztutor.output.internal.typeset.Panel;
import org.ztutor.output.internal.typeset.Typesetter;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** Sets HTML with formulas for a platform's MathJax. What MathJax cannot draw becomes an image. */
final class PlatformSetter implements Setter {
    private static final int PIXELS_PER_EM = 17;
    private static final int WIDTH_IN_EM = 38;

    /** The most that one formula may take, so that it fits a platform's column in a substep too. */
    static final int WIDEST_IN_EM = 32;

    /** Shorter TeX than this is never too wide, and is not measured. */
    private static final int SHORT_TEX = 50;

    /** What stands before an image's name in its address. It is Moodle's, and another platform puts its own in its place. */
    static final String IMAGE_FOLDER = "@@PLUGINFILE@@/";

    private final SortedMap<String, byte[]> images = new TreeMap<>();

    /** The images set so far, by name. */
    SortedMap<String, byte[]> images() {
        return images;
    }

    /** Text that no platform takes for a formula or an answer field. */
    static String words(String text) {
        return Xml.escape(text).replaceAll("([\\\\${\\[])", "<span>$1</span>").replace("\n", "<br>");
    }

    /** MathJax breaks no lines, so a wide formula becomes several, between which the browser can. */
    static String wrapping(String tex) {
        return pieces(tex).stream().map(PlatformSetter::maths).collect(Collectors.joining("<wbr>"));
    }

    private static List<String> pieces(String tex) {
        return fits(tex) ? List.of(tex) : Typesetter.cutAfterSigns(tex);
    }

    private static boolean fits(String tex) {
        return tex.length() < SHORT_TEX || Formulas.display(tex).width() <= WIDEST_IN_EM;
    }

    private static String maths(String tex) {
        return "\\(" + Xml.escape(tex) + "\\)";
    }

    @Override
    public Markup prose(Prose prose, Wording wording) {
        return new Markup(prose.spans().stream()
                .map(span -> span instanceof Prose.Maths maths ? wrapping(maths.tex()) : words(span.text()))
                .collect(Collectors.joining()));
    }

    @Override
    public List<Markup> block(Block block, Wording wording, int level) {
        return written(block, wording.latexPrinter())
                .map(html -> List.of(displayed(html)))
                .orElseGet(() -> panels(block, wording).stream()
                        .map(panel -> displayed(image(panel.drawing(), panel.text())))
                        .toList());
    }

    /** Empty for what MathJax cannot draw, or not within the width. */
    private static Optional<String> written(Block block, Printer latex) {
        if (block instanceof Block.LongDivision) {
            return Optional.empty();
        } else if (block instanceof Block.Table) {
            return Optional.of(String.join("", new BlockTex(latex).write(block)))
                    .filter(PlatformSetter::fits)
                    .map(PlatformSetter::maths);
        }
        List<Line> lines = block instanceof Block.Row row ? row.lines() : List.of((Line) block);
        List<String> set = lines.stream()
                .flatMap(line -> line(line, latex).stream())
                .map(html -> lines.size() == 1
                        ? html
                        : "<span style=\"display:inline-block;margin:0.2em 2em 0.2em 0\">" + html + "</span>")
                .toList();
        return set.size() < lines.size() ? Optional.empty() : Optional.of(String.join(" ", set));
    }

    @Override
    public Markup picture(Block.Picture picture, Prose caption, Wording wording, int level) {
        return displayed((picture.figure() instanceof Image own
                        ? image(UserImage.of(own))
                        : image(panels(picture, wording).get(0).drawing(), caption.text()))
                + "<br>" + prose(caption, wording).source());
    }

    /** Each side is a formula of its own. A box cannot be broken, so a line that is too wide for one goes without. */
    private static Optional<String> line(Line line, Printer latex) {
        List<String> pieces =
                line.boxed() && fits(latex.print(line))
                        ? List.of("\\boxed{" + latex.print(line) + "}")
                        : latex.sides(line).stream()
                                .flatMap(side -> pieces(
                                        side.relation().isEmpty()
                                                ? side.text()
                                                : "{} " + side.relation() + " " + side.text())
                                        .stream())
                                .toList();
        if (pieces.size() > 1 ? !pieces.stream().allMatch(PlatformSetter::fits) : !fits(latex.print(line))) {
            return Optional.empty();
        }
        String html = pieces.stream().map(tex -> maths("\\displaystyle " + tex)).collect(Collectors.joining("<wbr>"));
        Line note = line.note();
        return note == null ? Optional.of(html) : line(note, latex).map(remark -> html + "&#8195; " + remark);
    }

    private static List<Panel> panels(Block block, Wording wording) {
        return new Typesetter(wording.latexPrinter(), wording.textPrinter()).lay(block, WIDTH_IN_EM);
    }

    private String image(Drawing drawing, String alternative) {
        return image(PngInk.png(drawing, 2 * PIXELS_PER_EM), "png", alternative, drawing.width() + 2 * PngInk.MARGIN);
    }

    /** As a file beside the question, since platforms strip data URIs from its text. */
    private String image(UserImage own) {
        return image(own.safe().bytes(), own.safe().extension(), own.alternative(), own.width(WIDTH_IN_EM));
    }

    /** The alternative is escaped further, or a brace or a bracket in it could open an answer field. */
    private String image(byte[] file, String extension, String alternative, double width) {
        String name = Checksum.of(file).substring(0, 16) + "." + extension;
        images.put(name, file);
        return "<img src=\"" + IMAGE_FOLDER + name + "\" alt=\""
                + Xml.escape(alternative).replace("{", "&#123;").replace("[", "&#91;") + "\" width=\""
                + Math.round(width * PIXELS_PER_EM) + "\" style=\"max-width:100%\">";
    }

    static String paragraph(String html) {
        return html.isEmpty() ? "" : "<p>" + html + "</p>";
    }

    /** A remark that is no part of the problem. */
    static String aside(String html) {
        return html.isEmpty() ? "" : paragraph("<em>" + html + "</em>");
    }

    static String joined(List<Markup> blocks) {
        return blocks.stream().map(Markup::source).collect(Collectors.joining());
    }

    private static Markup displayed(String html) {
        return new Markup("<p style=\"margin-left:1.5em\">" + html + "</p>");
    }

    @Override
    public Markup passage(Prose prose, Wording wording, int level) {
        return displayed(prose(prose, wording).source());
    }
}
