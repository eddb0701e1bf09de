package org.ztutor.output.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.figure.Diagram.Shape;
import org.ztutor.engine.figure.Diagram.Spot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.print.Printer;
import org.ztutor.output.internal.ink.Pen;

/** Draws a block diagram on a grid that is sized from its labels. */
final class DiagramLayout {
    private static final double SUMMER = 0.6;
    private static final double SAMPLER = 0.85;
    private static final double CAPTION = 0.72;
    private static final double BESIDE = 0.25;

    private final Diagram diagram;
    private final Printer latex;
    private final Sketch sketch = new Sketch();
    private final Track columns = new Track(1.35);
    private final Track rows = new Track(1.3);
    private final Map<Spot, Body> bodies = new LinkedHashMap<>();

    /** A node with its labels, and how far its outline lies from its centre. */
    private record Body(Shape shape, Label label, Label caption, double across, double up) {}

    DiagramLayout(Diagram diagram, Printer latex) {
        this.diagram = diagram;
        this.latex = latex;
    }

    Sketch sketch() {
        diagram.nodes().forEach(this::measure);
        diagram.wires().forEach(wire -> corners(wire).forEach(spot -> {
            columns.reach(spot.column(), 0, 0);
            rows.reach(spot.row(), 0, 0);
        }));
        List<Diagram.Wire> wires = diagram.wires().stream()
                .filter(wire -> corners(wire).size() > 1)
                .toList();
        wires.forEach(this::makeRoom);
        bodies.forEach((spot, body) -> draw(body, centre(spot)));
        wires.forEach(this::draw);
        return sketch;
    }

    private void measure(Diagram.Node node) {
        Label label = Label.of(latex, node.label(), Label.NORMAL);
        Label caption = Label.of(latex.inline(), node.caption(), CAPTION);
        Shape shape = node.shape();
        Body body =
                switch (shape) {
                    case BOX ->
                        new Body(
                                shape,
                                label,
                                caption,
                                Math.max(0.95, label.width() / 2 + 0.45),
                                Math.max(0.85, label.span() / 2 + 0.35));
                    case SUMMER -> new Body(shape, label, caption, SUMMER, SUMMER);
                    case SAMPLER -> new Body(shape, label, caption, SAMPLER, SAMPLER);
                    case BRANCH -> new Body(shape, label, caption, 0, 0);
                    case TERMINAL -> new Body(shape, label, caption, label.width() / 2 + 0.2, label.span() / 2 + 0.15);
                };
        bodies.put(node.at(), body);
        double across = Math.max(body.across(), Math.max(label.width(), caption.width()) / 2 - 0.45);
        columns.reach(node.at().column(), across, across);
        double above = body.up() + caption.span() + (shape == Shape.BRANCH ? label.span() : 0);
        rows.reach(node.at().row(), above, shape == Shape.SAMPLER ? 0.3 + label.span() : body.up());
    }

    /** The path without repeats, and with an elbow wherever it would run aslant. */
    private static List<Spot> corners(Diagram.Wire wire) {
        List<Spot> corners = new ArrayList<>();
        for (Spot spot : wire.path()) {
            Spot last = corners.isEmpty() ? null : corners.get(corners.size() - 1);
            if (last != null && last.column() != spot.column() && last.row() != spot.row()) {
                corners.add(new Spot(spot.column(), last.row()));
            }
            if (!spot.equals(last)) {
                corners.add(spot);
            }
        }
        return corners;
    }

    /** The index of the corner that ends the longest stretch; of two as long, the level one. */
    private static int longest(List<Spot> corners) {
        int longest = 1;
        double most = 0;
        for (int i = 1; i < corners.size(); i++) {
            double length =
                    1.01 * Math.abs(corners.get(i).column() - corners.get(i - 1).column())
                            + Math.abs(corners.get(i).row() - corners.get(i - 1).row());
            if (length > most) {
                most = length;
                longest = i;
            }
        }
        return longest;
    }

    private void makeRoom(Diagram.Wire wire) {
        Label label = Label.of(latex.inline(), wire.label(), Label.SMALL);
        List<Spot> corners = corners(wire);
        Spot from = corners.get(longest(corners) - 1);
        Spot to = corners.get(longest(corners));
        double sign = wire.sign() == Diagram.Sign.NONE ? 0 : 0.9;
        if (wire.label() == null) {
            return;
        }
        if (from.row() == to.row()) {
            rows.reach(from.row(), label.span(), 0);
            columns.separate(
                    from.column(), to.column(), reach(from, true) + reach(to, true) + label.width() + 0.7 + sign);
        } else {
            columns.reach(from.column(), 0, label.width() - 0.5);
            rows.separate(from.row(), to.row(), reach(from, false) + reach(to, false) + label.span() + 0.7 + sign);
        }
    }

    private double reach(Spot spot, boolean level) {
        Body body = bodies.get(spot);
        return body == null ? 0 : level ? body.across() : body.up();
    }

    private Point centre(Spot spot) {
        return new Point(columns.at(spot.column()), rows.at(spot.row()));
    }

    private void draw(Body body, Point at) {
        double x = at.x();
        double y = at.y();
        double top = y - body.up() - BESIDE;
        switch (body.shape()) {
            case BOX -> {
                sketch.draw(
                        new Rectangle2D.Double(x - body.across(), y - body.up(), 2 * body.across(), 2 * body.up()),
                        Sketch.LINE);
                sketch.label(body.label(), x, y, 0.5, 0.5);
            }
            case SUMMER -> {
                sketch.circle(x, y, SUMMER, Sketch.LINE);
                sketch.label(
                        body.label().tex().isEmpty() ? Label.of("\\Sigma", CAPTION) : body.label(),
                        x,
                        y + 0.06,
                        0.5,
                        0.5);
            }
            case SAMPLER -> {
                sketch.circle(x - SAMPLER, y, 0.12, Pen.FILL);
                sketch.circle(x + SAMPLER, y, 0.12, Pen.FILL);
                sketch.line(x - SAMPLER, y, x + SAMPLER * 0.7, y - SAMPLER, Sketch.LINE);
                sketch.label(body.label(), x, y + 0.3, 0.5, 0);
            }
            case BRANCH -> {
                sketch.circle(x, y, 0.17, Pen.FILL);
                sketch.label(body.label(), x, top, 0.5, 1);
                top -= body.label().span();
            }
            case TERMINAL -> sketch.label(body.label(), x, y, 0.5, 0.5);
        }
        sketch.label(body.caption(), x, top, 0.5, 1);
    }

    private void draw(Diagram.Wire wire) {
        List<Spot> corners = corners(wire);
        List<Point> points = new ArrayList<>(corners.stream().map(this::centre).toList());
        int last = points.size() - 1;
        points.set(0, outline(corners.get(0), corners.get(1)));
        points.set(last, outline(corners.get(last), corners.get(last - 1)));
        Point tip = points.get(last);
        Point before = points.get(last - 1);
        double dx = Math.signum(tip.x() - before.x());
        double dy = Math.signum(tip.y() - before.y());
        Body target = bodies.get(corners.get(last));
        if (target != null && target.shape() != Shape.BRANCH && target.shape() != Shape.SAMPLER) {
            sketch.arrowhead(before, tip, Sketch.ARROW);
            points.set(last, new Point(tip.x() - 0.3 * dx, tip.y() - 0.3 * dy));
        }
        sketch.polyline(points, Sketch.THIN);
        if (wire.sign() != Diagram.Sign.NONE) {
            // Each sign sits on the same hand of its wire, so the four inlets of a summer use four different corners.
            Label sign = Label.of(wire.sign() == Diagram.Sign.PLUS ? "+" : "-", Label.SMALL);
            sketch.label(sign, tip.x() - 0.4 * dx + 0.6 * dy, tip.y() - 0.4 * dy - 0.6 * dx, 0.5, 0.5);
        }
        int end = longest(corners);
        boolean signed = end == last && wire.sign() != Diagram.Sign.NONE;
        Point middle = Frame.between(
                points.get(end - 1),
                signed ? new Point(tip.x() - 0.9 * dx, tip.y() - 0.9 * dy) : end == last ? tip : points.get(end),
                0.5);
        Label label = Label.of(latex.inline(), wire.label(), Label.SMALL);
        if (corners.get(end - 1).row() == corners.get(end).row()) {
            sketch.label(label, middle.x(), middle.y() - BESIDE, 0.5, 1);
        } else {
            sketch.label(label, middle.x() + BESIDE, middle.y(), 0, 0.5);
        }
    }

    /** Where a wire towards another spot leaves the node at this one. */
    private Point outline(Spot spot, Spot towards) {
        Point centre = centre(spot);
        return new Point(
                centre.x() + Integer.signum(towards.column() - spot.column()) * reach(spot, true),
                centre.y() + Integer.signum(towards.row() - spot.row()) * reach(spot, false));
    }
}
