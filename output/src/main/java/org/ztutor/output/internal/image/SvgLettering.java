package org.ztutor.output.internal.image;

import com.github.weisj.jsvg.geometry.path.BuildHistory;
import com.github.weisj.jsvg.geometry.path.PathCommand;
import com.github.weisj.jsvg.geometry.path.PathParser;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ztutor.output.internal.ink.Outline;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.output.internal.ink.Typestyle;

/** Turns the text of a drawing into outlines in the shipped fonts, where JSVG would ask the system for its own. */
final class SvgLettering {
    private static final List<String> PLACES = List.of("x", "y", "dx", "dy", "rotate");
    private static final Pattern PAINT = Pattern.compile("fill.*|stroke.*|opacity|color|visibility|paint-order");

    private final SvgNode root;
    private final TextFonts fonts;
    private final double[] viewBox;

    /**
     * What the letters of one element share.
     *
     * @param track the line along which they run, if it is no straight one
     */
    private record Span(TextStyle style, Map<String, String> paint, List<Point2D> track) {}

    private record Letter(int codePoint, Span span, Map<String, Double> place) {}

    private record Run(Span span, Typestyle.Letters letters, double x, double y, double turn) {}

    private SvgLettering(SvgNode root, TextFonts fonts) {
        this.root = root;
        this.fonts = fonts;
        viewBox = root.lengths("viewBox", 0, 0);
    }

    /** @param root a clean drawing with a view box */
    static SvgNode outlined(SvgNode root, TextFonts fonts) {
        return new SvgLettering(root, fonts).copy(root, TextStyle.INITIAL);
    }

    private SvgNode copy(SvgNode node, TextStyle outer) {
        SvgNode copy = new SvgNode(node.name(), node.attributes(), new ArrayList<>(), "");
        TextStyle style = node.children().isEmpty() ? outer : outer.within(node);
        for (SvgNode child : node.children()) {
            if (!child.is("text")) {
                copy.add(copy(child, style));
            } else if (node.is("clipPath")) {
                paths(child, style).forEach(path -> copy.add(path.with("transform", child.get("transform"))));
            } else {
                copy.add(new SvgNode("g", child.attributes(), paths(child, style), ""));
            }
        }
        return copy;
    }

    private List<SvgNode> paths(SvgNode text, TextStyle outer) {
        List<Letter> letters = new ArrayList<>();
        gather(text, new Span(outer.within(text), Map.of(), List.of()), letters);
        if (endsWithSpace(letters)
                && !keepsSpaces(letters.get(letters.size() - 1).span())) {
            letters.remove(letters.size() - 1);
        }
        List<SvgNode> paths = new ArrayList<>();
        List<Run> chunk = new ArrayList<>();
        double x = 0;
        double y = 0;
        int start = 0;
        while (start < letters.size()) {
            Letter first = letters.get(start);
            StringBuilder run = new StringBuilder().appendCodePoint(first.codePoint());
            while (++start < letters.size()
                    && letters.get(start).place().isEmpty()
                    && first.span().track().isEmpty()
                    && letters.get(start).span().equals(first.span())) {
                run.appendCodePoint(letters.get(start).codePoint());
            }
            Map<String, Double> place = first.place();
            if (place.containsKey("x") || place.containsKey("y")) {
                anchor(chunk, x, paths);
            }
            x = place.getOrDefault("x", x) + place.getOrDefault("dx", 0.0);
            y = place.getOrDefault("y", y) + place.getOrDefault("dy", 0.0);
            TextStyle style = first.span().style();
            double spacing = SvgNode.element("g")
                    .with("gap", style.get("letter-spacing"))
                    .length("gap", style.size(), 0);
            Typestyle.Letters drawn = style.typestyle().draw(run.toString(), spacing / style.size(), fonts);
            chunk.add(new Run(first.span(), drawn, x, y, Math.toRadians(place.getOrDefault("rotate", 0.0))));
            x += drawn.advance() * style.size();
        }
        anchor(chunk, x, paths);
        return paths;
    }

    private void gather(SvgNode node, Span span, List<Letter> letters) {
        int start = letters.size();
        for (SvgNode child : node.children()) {
            child.text().codePoints().map(c -> c < ' ' ? ' ' : c).forEach(c -> {
                if (c != ' ' || keepsSpaces(span) || !(letters.isEmpty() || endsWithSpace(letters))) {
                    letters.add(new Letter(c, span, new HashMap<>()));
                }
            });
            if (!child.is("") && !child.get("display").equals("none")) {
                Map<String, String> paint = new TreeMap<>(child.attributes());
                paint.keySet().removeIf(name -> !PAINT.matcher(name).matches());
                span.paint().forEach(paint::putIfAbsent);
                gather(
                        child,
                        new Span(span.style().within(child), paint, child.is("textPath") ? track(child) : span.track()),
                        letters);
            }
        }
        if (node.is("textPath") && start < letters.size()) {
            double length = IntStream.range(1, span.track().size())
                    .mapToDouble(i -> span.track().get(i).distance(span.track().get(i - 1)))
                    .sum();
            letters.get(start)
                    .place()
                    .putAll(Map.of("x", node.length("startOffset", span.style().size(), length), "y", 0.0));
        }
        for (String name : PLACES) {
            double[] values = node.lengths(name, span.style().size(), viewBox[name.endsWith("x") ? 2 : 3]);
            for (int i = 0; i < values.length && start + i < letters.size(); i++) {
                letters.get(start + i).place().putIfAbsent(name, values[i]);
            }
        }
    }

    private static boolean keepsSpaces(Span span) {
        return span.style().get("xml:space").equals("preserve");
    }

    private static boolean endsWithSpace(List<Letter> letters) {
        return !letters.isEmpty() && letters.get(letters.size() - 1).codePoint() == ' ';
    }

    private List<Point2D> track(SvgNode textPath) {
        List<Point2D> points = new ArrayList<>();
        root.all()
                .filter(node -> node.is("path") && textPath.get("xlink:href").equals("#" + node.get("id")))
                .findFirst()
                .ifPresent(path -> {
                    Path2D shape = new Path2D.Double();
                    BuildHistory history = new BuildHistory();
                    for (PathCommand command : new PathParser(path.get("d")).parsePathCommand()) {
                        command.appendPath(shape, history);
                    }
                    double[] at = new double[6];
                    for (PathIterator steps = shape.getPathIterator(null, viewBox[2] / 5000);
                            !steps.isDone();
                            steps.next()) {
                        boolean closes = steps.currentSegment(at) == PathIterator.SEG_CLOSE;
                        points.add(closes ? points.get(0) : new Point2D.Double(at[0], at[1]));
                    }
                });
        return points;
    }

    /** Sets the runs that share a place, and empties their list. */
    private void anchor(List<Run> chunk, double end, List<SvgNode> paths) {
        for (Run run : chunk) {
            TextStyle first = chunk.get(0).span().style();
            String anchor = first.get("text-anchor");
            double share = anchor.equals("middle")
                    ? 0.5
                    : anchor.equals("end") == first.get("direction").equals("rtl") ? 0 : 1;
            Path2D shape = new Path2D.Double(run.letters().shape());
            if (run.span().style().get("text-decoration").contains("underline")) {
                shape.append(new Rectangle2D.Double(0, 0.1, run.letters().advance(), 0.06), false);
            }
            shape.transform(placing(run, run.x() - share * (end - chunk.get(0).x())));
            SvgNode path = SvgNode.element("path")
                    .with("d", data(shape))
                    .with("fill-rule", "nonzero")
                    .with("marker-start", "none")
                    .with("marker-mid", "none")
                    .with("marker-end", "none");
            run.span().paint().forEach(path.attributes()::putIfAbsent);
            paths.add(path);
        }
        chunk.clear();
    }

    private static AffineTransform placing(Run run, double x) {
        double size = run.span().style().size();
        List<Point2D> track = run.span().track();
        AffineTransform placing = AffineTransform.getTranslateInstance(x, 0);
        double half = run.letters().advance() * size / 2;
        double along = x + half;
        for (int i = 1; i < track.size() && along >= 0; i++) {
            Point2D from = track.get(i - 1);
            Point2D to = track.get(i);
            placing.setToTranslation(from.getX(), from.getY());
            placing.rotate(to.getX() - from.getX(), to.getY() - from.getY());
            placing.translate(along - half, 0);
            along -= from.distance(to);
        }
        placing.translate(0, run.y() + run.span().style().drop());
        placing.rotate(run.turn());
        placing.scale(size, size);
        return placing;
    }

    private static String data(Shape shape) {
        StringBuilder data = new StringBuilder();
        for (Outline.Segment segment : Outline.of(shape).segments()) {
            data.append("MLCZ".charAt(segment.verb().ordinal()));
            segment.coordinates()
                    .forEach(value -> data.append(value.floatValue()).append(' '));
        }
        return data.toString();
    }
}
