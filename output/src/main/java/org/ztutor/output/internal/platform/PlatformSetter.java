package org.ztutor.output.internal.platform;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.output.internal.Checksum;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.output.internal.ink.Drawing;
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

    private final String imageFolder;
    private final SortedMap<String, byte[]> images = new TreeMap<>();

    /** @param imageFolder what stands before an image's name in its address */
    PlatformSetter(String imageFolder) {
        this.imageFolder = imageFolder;
    }

    /** The images set so far, by name. */
    SortedMap<String, byte[]> images() {
        return images;
    }

    /** Text that no platform takes for a formula or an answer field. */
    static String words(String text) {
        return Xml.escape(text).replaceAll("([\\\\${\\[])", "<span>$1</span>").replace("\n", "<br>");
    }

    static String maths(String tex) {
        return "\\(" + Xml.escape(tex) + "\\)";
    }

    @Override
    public Markup prose(Prose prose, Wording wording) {
        return new Markup(prose.spans().stream()
                .map(span -> span instanceof Prose.Maths maths ? maths(maths.tex()) : words(span.text()))
                .collect(Collectors.joining()));
    }

    @Override
    public List<Markup> block(Block block, Wording wording, int level) {
        if (block instanceof Block.LongDivision) {
            return panels(block, wording).stream()
                    .map(panel -> displayed(image(panel.drawing(), panel.text())))
                    .toList();
        } else if (block instanceof Block.Table) {
            return List.of(displayed(maths(String.join("", new BlockTex(wording.latexPrinter()).write(block)))));
        }
        List<Line> lines = block instanceof Block.Row row ? row.lines() : List.of((Line) block);
        return List.of(displayed(lines.stream()
                .map(line -> line(line, wording.latexPrinter()))
                .map(html -> lines.size() == 1
                        ? html
                        : "<span style=\"display:inline-block;margin:0.2em 2em 0.2em 0\">" + html + "</span>")
                .collect(Collectors.joining(" "))));
    }

    @Override
    public Markup picture(Block.Picture picture, Prose caption, Wording wording, int level) {
        return displayed((picture.figure() instanceof Image own
                        ? image(UserImage.of(own))
                        : image(panels(picture, wording).get(0).drawing(), caption.text()))
                + "<br>" + prose(caption, wording).source());
    }

    /** MathJax breaks no lines, so each side is a formula of its own and the browser breaks between them. */
    private static String line(Line line, Printer latex) {
        Stream<String> pieces = line.boxed()
                ? Stream.of("\\boxed{" + latex.print(line) + "}")
                : latex.sides(line).stream()
                        .map(side ->
                                side.relation().isEmpty() ? side.text() : "{} " + side.relation() + " " + side.text());
        Line note = line.note();
        return pieces.map(tex -> maths("\\displaystyle " + tex)).collect(Collectors.joining("<wbr>"))
                + (note == null ? "" : "&#8195; " + line(note, latex));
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
        return "<img src=\"" + imageFolder + name + "\" alt=\""
                + Xml.escape(alternative).replace("{", "&#123;").replace("[", "&#91;") + "\" width=\""
                + Math.round(width * PIXELS_PER_EM) + "\" style=\"max-width:100%\">";
    }

    static Markup displayed(String html) {
        return new Markup("<p style=\"margin-left:1.5em\">" + html + "</p>");
    }

    @Override
    public Markup passage(Prose prose, Wording wording, int level) {
        return displayed(prose(prose, wording).source());
    }
}
