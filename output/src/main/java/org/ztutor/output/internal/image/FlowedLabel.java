package org.ztutor.output.internal.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Sets flowing text as plain SVG text: the HTML in which draw.io and Mermaid write their labels, and the flowed text of
 * old Inkscapes. The plain text that draw.io adds itself is cut short, and has no subscripts.
 */
final class FlowedLabel {
    private static final double LEADING = 1.2;
    private static final Pattern BREAKS = Pattern.compile("div|p|li|tr|h[1-6]|flowPara");
    private static final Pattern UNSEEN =
            Pattern.compile("script|style|iframe|object|annotation|mjx-assistive-mml|flowRegion|pgf|pgfRef");

    private final List<List<Piece>> lines = new ArrayList<>(List.of(new ArrayList<>()));
    private final double room;
    private String background = "";

    /** A run of words, or a formula that is drawn already. */
    private record Piece(SvgNode content, TextStyle style, double width) {
        double height() {
            return Math.max(LEADING * style.size(), content.length("height", style.size(), 0));
        }
    }

    private FlowedLabel(double room) {
        this.room = room;
    }

    /** Empty if it holds no words. */
    static Optional<SvgNode> of(SvgNode source) {
        Optional<SvgNode> flex = source.all()
                .filter(node -> node.get("display").equals("flex")
                        && !node.get("padding-top").isEmpty())
                .findFirst();
        SvgNode box = flex.or(() -> source.all()
                        .filter(node -> source.is("flowRoot") && node.is("rect"))
                        .findFirst())
                .orElse(source);
        double width = box.length("width", 16, 0);
        FlowedLabel label = new FlowedLabel(width > 2 ? width + 1 : Double.MAX_VALUE);
        label.read(source, TextStyle.INITIAL);
        label.lines.forEach(FlowedLabel::trim);
        while (!label.lines.isEmpty() && label.lines.get(label.lines.size() - 1).isEmpty()) {
            label.lines.remove(label.lines.size() - 1);
        }
        if (label.lines.isEmpty()) {
            return Optional.empty();
        }
        double left = box.length(flex.isPresent() ? "margin-left" : "x", 16, 0);
        double top = box.length(flex.isPresent() ? "padding-top" : "y", 16, 0);
        double height = label.lines.stream().mapToDouble(label::height).sum();
        SvgNode group = label.set(
                left,
                width,
                share(box.get("justify-content")),
                top + share(box.get("align-items")) * (box.length("height", 16, 0) - height));
        for (String name : List.of("transform", "fill")) {
            if (!source.get(name).isEmpty()) {
                group.with(name, source.get(name));
            }
        }
        return Optional.of(group);
    }

    /** How much of the spare room goes before something that is aligned so. */
    private static double share(String alignment) {
        return alignment.endsWith("center") ? 0.5 : alignment.endsWith("end") || alignment.equals("right") ? 1 : 0;
    }

    private void read(SvgNode node, TextStyle outer) {
        if (node.is("")) {
            for (String word : node.text().replaceAll("\\s+", " ").split("(?<= )")) {
                add(new Piece(SvgNode.words(word), outer, outer.typestyle().width(word) * outer.size()));
            }
        } else if (node.is("svg")) {
            add(new Piece(node, outer, node.length("width", outer.size(), 0)));
        } else if (node.is("br")) {
            lines.add(new ArrayList<>());
        } else if (!UNSEEN.matcher(node.name()).matches()
                && !node.get("display").equals("none")) {
            if (node.is("div") && node.get("background-color").matches("#.*|rgb\\(.*|white")) {
                background = node.get("background-color");
            }
            boolean breaks = BREAKS.matcher(node.name()).matches();
            endLine(breaks);
            TextStyle style = outer.within(implied(node)).within(node);
            node.children().forEach(child -> read(child, style));
            endLine(breaks);
        }
    }

    private static SvgNode implied(SvgNode node) {
        SvgNode style = SvgNode.element("tspan");
        return switch (node.name()) {
            case "b", "strong" -> style.with("font-weight", "bold");
            case "i", "em" -> style.with("font-style", "italic");
            case "u" -> style.with("text-decoration", "underline");
            case "sub" -> style.with("baseline-shift", "sub").with("font-size", "smaller");
            case "sup" -> style.with("baseline-shift", "super").with("font-size", "smaller");
            default -> node.get("face").isEmpty() ? style : style.with("font-family", node.get("face"));
        };
    }

    private List<Piece> last() {
        return lines.get(lines.size() - 1);
    }

    private void endLine(boolean wanted) {
        if (wanted && !last().isEmpty()) {
            lines.add(new ArrayList<>());
        }
    }

    private void add(Piece piece) {
        String text = piece.content().text();
        boolean afterSpace = !last().isEmpty()
                && last().get(last().size() - 1).content().text().endsWith(" ");
        if (piece.content().is("") && text.isBlank() && (afterSpace || last().isEmpty())) {
            return;
        }
        endLine(afterSpace
                && !piece.style().get("white-space").equals("nowrap")
                && width(last()) + piece.width() - spaceAfter(piece) > room);
        int end = last().size() - 1;
        if (end >= 0
                && piece.content().is("")
                && last().get(end).content().is("")
                && last().get(end).style().equals(piece.style())) {
            Piece before = last().get(end);
            last().set(
                            end,
                            new Piece(
                                    SvgNode.words(before.content().text() + text),
                                    piece.style(),
                                    before.width() + piece.width()));
        } else {
            last().add(piece);
        }
    }

    private static double spaceAfter(Piece piece) {
        return piece.content().text().endsWith(" ")
                ? piece.style().typestyle().width(" ") * piece.style().size()
                : 0;
    }

    private static void trim(List<Piece> line) {
        if (!line.isEmpty() && line.get(line.size() - 1).content().is("")) {
            Piece end = line.remove(line.size() - 1);
            line.add(new Piece(
                    SvgNode.words(end.content().text().stripTrailing()), end.style(), end.width() - spaceAfter(end)));
        }
    }

    private static double width(List<Piece> line) {
        return line.stream().mapToDouble(Piece::width).sum();
    }

    private double height(List<Piece> line) {
        return (line.isEmpty() ? last() : line)
                .stream().mapToDouble(Piece::height).max().orElse(0);
    }

    private SvgNode set(double left, double width, double share, double top) {
        SvgNode group = SvgNode.element("g").with("stroke", "none");
        double widest = lines.stream().mapToDouble(FlowedLabel::width).max().orElse(0);
        double y = top;
        for (List<Piece> line : lines) {
            double x = left
                    + share * (width - widest)
                    + (line.isEmpty() ? 0 : share(line.get(0).style().get("text-align"))) * (widest - width(line));
            if (!background.isEmpty()) {
                group.add(SvgNode.element("rect")
                        .with("x", x)
                        .with("y", y)
                        .with("width", width(line))
                        .with("height", height(line))
                        .with("fill", background));
            }
            double size = line.stream()
                    .mapToDouble(piece -> piece.style().size())
                    .max()
                    .orElse(0);
            for (Piece piece : line) {
                group.add(placed(piece, x, y + height(line) / 2 + 0.35 * size));
                x += piece.width();
            }
            y += height(line);
        }
        return group;
    }

    private static SvgNode placed(Piece piece, double x, double baseline) {
        TextStyle style = piece.style();
        SvgNode content = piece.content();
        if (content.is("svg")) {
            double height = content.length("height", style.size(), 0);
            return content.with("x", x)
                    .with("y", baseline - height - content.length("vertical-align", style.size(), 0))
                    .with("width", piece.width())
                    .with("height", height);
        }
        SvgNode text = SvgNode.element("text").add(content);
        text.attributes().putAll(style.properties());
        if (!style.get("color").isEmpty()) {
            text.with("fill", style.get("color"));
        }
        // A browser that lacks the font must not let neighbouring runs overlap.
        return text.with("textLength", piece.width())
                .with("lengthAdjust", "spacingAndGlyphs")
                .with("x", x + piece.width() / 2)
                .with("y", baseline - style.rise())
                .with("font-size", style.size())
                .with("text-anchor", "middle")
                .with("xml:space", "preserve");
    }
}
