package org.ztutor.output.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.figure.Point;

/** The rectangle of a plot, which maps data to the sketch and clips what leaves it. */
record Frame(Ruler x, Ruler y, Rectangle2D box) {
    private static final double SLACK = 1e-6;
    private static final double FAR = 1e12;
    private static final double FINEST = 0.08;

    Point place(Point data) {
        return new Point(
                box.getX() + x.share(data.x()) * box.getWidth(), box.getMaxY() - y.share(data.y()) * box.getHeight());
    }

    boolean holds(Point at) {
        return distance(at, nearest(at)) < SLACK;
    }

    Point nearest(Point at) {
        return nearest(box, at);
    }

    static Point nearest(Rectangle2D box, Point at) {
        return new Point(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), at.x())),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), at.y())));
    }

    static double distance(Point a, Point b) {
        return StrictMath.hypot(a.x() - b.x(), a.y() - b.y());
    }

    static Point between(Point a, Point b, double share) {
        return new Point(a.x() + (b.x() - a.x()) * share, a.y() + (b.y() - a.y()) * share);
    }

    /** An outline with what leaves the frame pressed onto its edge, which encloses the visible part. */
    List<Point> inside(List<Point> outline) {
        List<Point> pressed = new ArrayList<>();
        for (int i = 0; i < outline.size(); i++) {
            Point from = place(outline.get(i));
            pressed.add(nearest(from));
            pressed.addAll(clip(from, place(outline.get((i + 1) % outline.size()))));
        }
        return pressed;
    }

    /** The visible runs of a line through data points. A point that is not finite breaks the line. */
    List<List<Point>> runs(List<Point> data) {
        List<List<Point>> runs = new ArrayList<>();
        List<Point> run = new ArrayList<>();
        Point end = null;
        for (int i = 1; i < data.size(); i++) {
            List<Point> part = clip(place(data.get(i - 1)), place(data.get(i)));
            if (part.isEmpty()) {
                end = null;
                continue;
            }
            if (end == null || distance(end, part.get(0)) > SLACK) {
                run = new ArrayList<>(List.of(part.get(0)));
                runs.add(run);
            }
            end = part.get(1);
            // Points closer together than the eye can tell would only swell the file.
            if (run.size() > 1 && distance(run.get(run.size() - 2), run.get(run.size() - 1)) < FINEST) {
                run.remove(run.size() - 1);
            }
            run.add(end);
        }
        return runs;
    }

    /** Liang and Barsky's clipping, measured from the nearer end so that a huge far end costs no precision. */
    private List<Point> clip(Point a, Point b) {
        double nearA = distance(a, nearest(a));
        double nearB = distance(b, nearest(b));
        if (!Double.isFinite(nearA + nearB) || Math.min(nearA, nearB) > FAR) {
            return List.of();
        } else if (nearA < SLACK && nearB < SLACK) {
            return List.of(a, b);
        } else if (nearB < nearA) {
            List<Point> back = clip(b, a);
            return back.isEmpty() ? back : List.of(back.get(1), back.get(0));
        }
        double[] towards = {a.x() - b.x(), b.x() - a.x(), a.y() - b.y(), b.y() - a.y()};
        double[] room = {a.x() - box.getMinX(), box.getMaxX() - a.x(), a.y() - box.getMinY(), box.getMaxY() - a.y()};
        double enter = 0;
        double leave = 1;
        for (int i = 0; i < towards.length; i++) {
            if (towards[i] < 0) {
                enter = Math.max(enter, room[i] / towards[i]);
            } else if (towards[i] > 0) {
                leave = Math.min(leave, room[i] / towards[i]);
            } else if (room[i] < -SLACK) {
                return List.of();
            }
        }
        return enter >= leave ? List.of() : List.of(nearest(between(a, b, enter)), nearest(between(a, b, leave)));
    }
}
