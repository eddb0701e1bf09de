package org.ztutor.output.internal.image;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ztutor.output.internal.ink.Decimals;
import org.ztutor.output.internal.ink.TextFonts;

/**
 * An SVG that has been made safe.
 *
 * @param width in the pixels of a screen
 * @param description what its own title and description say
 * @param incomplete whether it wanted a picture from another file
 */
record Svg(SvgNode root, double width, double height, String description, boolean incomplete)
        implements UserImage.Source {
    private static final int MOST_SHAPES = 200_000;
    private static final int DEEPEST = 120;

    static Svg read(byte[] file) throws IOException {
        SvgNode source = SvgReader.read(file);
        if (!source.is("svg")) {
            throw new IOException("it is not a PNG, a JPEG or an SVG");
        }
        SvgCleaner cleaner = new SvgCleaner();
        SvgNode root = cleaner.clean(source);
        double[] box = root.lengths("viewBox", 0, 0);
        boolean boxed = box.length == 4 && box[2] > 0 && box[3] > 0;
        double width = root.length("width", 16, 0);
        double height = root.length("height", 16, 0);
        if (boxed && (width <= 0 || height <= 0)) {
            width = width > 0 ? width : height > 0 ? height * box[2] / box[3] : box[2];
            height = width * box[3] / box[2];
        }
        if (!(width >= 0.01 && height >= 0.01 && width + height < 1e9)) {
            throw new IOException("it states no width and height, and no viewBox");
        } else if (!boxed) {
            root.with("viewBox", "0 0 " + Decimals.of(width) + " " + Decimals.of(height));
        }
        root.with("width", width)
                .with("height", height)
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with("xmlns:xlink", "http://www.w3.org/1999/xlink");
        Map<String, SvgNode> named = new HashMap<>();
        root.all().forEach(node -> named.putIfAbsent("#" + node.get("id"), node));
        shapes(root, named, 0);
        String description = source.children().stream()
                .filter(node -> node.is("title") || node.is("desc"))
                .map(node -> node.allText().strip())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(". "));
        return new Svg(root, width, height, description, cleaner.leftOutLinked());
    }

    /** Counts what is drawn, since a few copies of copies could keep a printer or a browser busy for ever. */
    private static int shapes(SvgNode node, Map<String, SvgNode> named, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new IOException("a part of it is a copy of itself");
        }
        SvgNode original = node.is("use") ? named.get(node.get("xlink:href")) : null;
        int count = 1;
        for (SvgNode child : original == null ? node.children() : List.of(original)) {
            count += shapes(child, named, depth + 1);
            if (count > MOST_SHAPES) {
                throw new IOException("it has more than " + MOST_SHAPES + " shapes");
            }
        }
        return count;
    }

    @Override
    public Artwork artwork(TextFonts fonts) throws IOException {
        byte[] outlined = SvgLettering.outlined(root, fonts).file();
        LoaderContext closed = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .documentLimits(new DocumentLimits(DEEPEST, DEEPEST, MOST_SHAPES))
                .build();
        // JSVG's parser and caches are shared by all threads.
        synchronized (Svg.class) {
            SVGDocument drawing = new SVGLoader().load(new ByteArrayInputStream(outlined), null, closed);
            if (drawing == null) {
                throw new IOException("it cannot be drawn");
            }
            return SvgPainter.paint(drawing, width, height);
        }
    }
}
