package org.ztutor.output.internal.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.figure.Point;
import org.ztutor.output.internal.ink.Pen;

/** Puts each label of a plot inside the frame, where it covers least. One that ends up far away gets a leader. */
final class LabelPlacer {
    private static final double[] DISTANCES = {0.42, 0.7, 1.4, 2.3, 3.4, 4.8};
    private static final int[][] DIRECTIONS = {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}};
    private static final double NEAR = 0.9;
    private static final double CLEARANCE = 0.08;
    private static final Pen LEADER = new Pen(0.035, 0.75, 0);

    private final Rectangle2D frame;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Point> markers = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    LabelPlacer(Rectangle2D frame) {
        this.frame = frame;
    }

    void avoidMarker(Point centre, double radius) {
        markers.add(centre);
        avoid(centre, radius);
    }

    void avoid(Point centre, double radius) {
        taken.add(new Rectangle2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
    }

    void avoid(List<Point> run) {
        for (int i = 1; i < run.size(); i++) {
            lines.add(new Line2D.Double(
                    run.get(i - 1).x(),
                    run.get(i - 1).y(),
                    run.get(i).x(),
                    run.get(i).y()));
        }
    }

    boolean isFree(Point at, double radius) {
        return taken.stream()
                .noneMatch(box -> box.intersects(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius));
    }

    void place(Sketch sketch, Label label, Point at) {
        Rectangle2D best = label.box(at.x(), at.y(), 0, 1);
        double least = Double.MAX_VALUE;
        for (int i = 0; i < DISTANCES.length && least > DISTANCES[i]; i++) {
            for (int[] way : DIRECTIONS) {
                double reach = DISTANCES[i] * (way[0] * way[1] == 0 ? 1 : 0.75);
                Rectangle2D box = inside(label.box(
                        at.x() + way[0] * reach, at.y() + way[1] * reach, (1 - way[0]) / 2.0, (1 - way[1]) / 2.0));
                double cost = DISTANCES[i] + cost(box) + confusion(box, at);
                if (cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
        sketch.label(label, best.getX(), best.getY(), 0, 0);
        taken.add(best);
        Point edge = Frame.nearest(best, at);
        double away = Frame.distance(at, edge);
        if (away > NEAR) {
            List<Point> leader = List.of(Frame.between(at, edge, 0.35 / away), Frame.between(edge, at, 0.1 / away));
            sketch.polyline(leader, LEADER);
            avoid(leader);
        }
    }

    /** The cost of a label that could be taken for another point's, or whose leader would run through something. */
    private double confusion(Rectangle2D box, Point at) {
        Point edge = Frame.nearest(box, at);
        double away = Frame.distance(at, edge);
        if (away <= NEAR) {
            return markers.stream().anyMatch(other -> Frame.distance(other, Frame.nearest(box, other)) < away - 0.02)
                    ? 4
                    : 0;
        }
        Point start = Frame.between(at, edge, 0.45 / away);
        return taken.stream().anyMatch(other -> other.intersectsLine(start.x(), start.y(), edge.x(), edge.y())) ? 6 : 0;
    }

    private Rectangle2D inside(Rectangle2D box) {
        double x = Math.max(frame.getMinX() + 0.15, Math.min(frame.getMaxX() - 0.15 - box.getWidth(), box.getX()));
        double y = Math.max(frame.getMinY() + 0.15, Math.min(frame.getMaxY() - 0.15 - box.getHeight(), box.getY()));
        return new Rectangle2D.Double(x, y, box.getWidth(), box.getHeight());
    }

    private double cost(Rectangle2D box) {
        Rectangle2D padded = new Rectangle2D.Double(
                box.getX() - CLEARANCE,
                box.getY() - CLEARANCE,
                box.getWidth() + 2 * CLEARANCE,
                box.getHeight() + 2 * CLEARANCE);
        long covered = taken.stream().filter(padded::intersects).count();
        long crossed = lines.stream().filter(padded::intersectsLine).count();
        return 100.0 * covered + (crossed == 0 ? 0 : 5 + 0.05 * (double) crossed);
    }
}
