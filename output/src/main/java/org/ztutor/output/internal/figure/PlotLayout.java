package org.ztutor.output.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.print.Printer;
import org.ztutor.output.internal.ink.Pen;

/** Sizes plots and draws what lies round their marks: frame, grid, ticks, axis labels and legend. */
final class PlotLayout {
    private static final double WIDE = 25;
    private static final double HIGH = 10;
    private static final double STEMS_HIGH = 8;
    private static final double STACKED_HIGH = 9;
    private static final double SQUARE = 15;
    private static final double SQUARE_WITH_CURVES = 21;
    private static final double MARGINS = 3.6;
    private static final double TICK = 0.25;
    private static final Pen FRAME = new Pen(0.05, 0.8, 0);
    private static final Pen MAJOR = new Pen(0.035, 0.28, 0);
    private static final Pen MINOR = new Pen(0.03, 0.14, 0);

    private final Sketch sketch = new Sketch();
    private final Printer latex;
    private final double room;
    private final double width;

    PlotLayout(Printer latex, double most) {
        this.latex = latex;
        room = Math.max(12, most - MARGINS);
        width = Math.min(WIDE, room);
    }

    Sketch single(Plot plot) {
        Ruler x = horizontal(plot, points(plot));
        Ruler y = vertical(plot);
        boolean stems = plot.marks().stream().allMatch(mark -> mark instanceof Plot.Stems);
        Rectangle2D box = new Rectangle2D.Double(0, 0, width, stems ? STEMS_HIGH : HIGH);
        if (plot.equalScale()) {
            x = x.atLeast(y.length() * 0.7);
            y = y.atLeast(x.length() * 0.5);
            boolean curves = plot.marks().stream().anyMatch(mark -> mark instanceof Plot.Curve);
            double side = curves ? SQUARE_WITH_CURVES : SQUARE;
            double unit = Math.min(Math.min(room, side * 1.35) / x.length(), side / y.length());
            box = new Rectangle2D.Double(0, 0, unit * x.length(), unit * y.length());
        }
        legend(List.of(plot), draw(plot, new Frame(x, y, box), true), box.getWidth());
        return sketch;
    }

    Sketch stack(List<Plot> plots) {
        List<Point> all = plots.stream().flatMap(plot -> points(plot).stream()).toList();
        double top = 0;
        double bottom = 0;
        for (int i = 0; i < plots.size(); i++) {
            Plot plot = plots.get(i);
            Rectangle2D box = new Rectangle2D.Double(0, top, width, STACKED_HIGH);
            bottom = draw(plot, new Frame(horizontal(plots.get(0), all), vertical(plot), box), i == plots.size() - 1);
            top = bottom + 1.8;
        }
        legend(plots, bottom, width);
        return sketch;
    }

    private static Ruler horizontal(Plot plot, List<Point> points) {
        boolean curves = plot.marks().stream().allMatch(mark -> mark instanceof Plot.Curve);
        return Ruler.fit(
                plot.x(), points.stream().map(Point::x).toList(), plot.equalScale() ? 0.12 : curves ? 0 : 0.04);
    }

    private static Ruler vertical(Plot plot) {
        return Ruler.fit(plot.y(), points(plot).stream().map(Point::y).toList(), plot.equalScale() ? 0.12 : 0.1);
    }

    /** The points that the axes must hold. */
    private static List<Point> points(Plot plot) {
        List<Point> points = new ArrayList<>();
        for (Plot.Mark mark : plot.marks()) {
            if (mark instanceof Plot.Curve curve && curve.stroke() != Plot.Stroke.GUIDE) {
                points.addAll(curve.points());
            } else if (mark instanceof Plot.Stems stems) {
                points.addAll(stems.points());
                stems.points().forEach(point -> points.add(new Point(point.x(), 0)));
            } else if (mark instanceof Plot.Marker marker) {
                points.add(marker.at());
            } else if (mark instanceof Plot.Gap gap) {
                points.addAll(List.of(gap.from(), gap.to()));
            } else if (mark instanceof Plot.UnitCircle) {
                points.addAll(List.of(new Point(-1, -1), new Point(1, 1)));
            }
        }
        return points;
    }

    /** Draws one plot and gives the y at which it ends. */
    private double draw(Plot plot, Frame frame, boolean lowest) {
        Rectangle2D box = frame.box();
        boolean grid = plot.x().scale() == Plot.Scale.LOGARITHMIC || plot.y().scale() == Plot.Scale.LOGARITHMIC;
        double spacing = spacing(frame, plot.x().scale() == Plot.Scale.WHOLE_NUMBERS ? 1.4 : 2.4);
        for (Ruler.Tick tick : frame.x().ticks(box.getWidth() / spacing)) {
            double x = box.getX() + tick.share() * box.getWidth();
            if (grid) {
                sketch.line(x, box.getMinY(), x, box.getMaxY(), tick.label().isEmpty() ? MINOR : MAJOR);
            }
            if (!tick.label().isEmpty()) {
                sketch.line(x, box.getMaxY(), x, box.getMaxY() + TICK, FRAME);
                sketch.label(Label.of(lowest ? tick.label() : "", Label.SMALL), x, box.getMaxY() + 1.2, 0.5, 1);
            }
        }
        for (Ruler.Tick tick : frame.y().ticks(box.getHeight() / (plot.equalScale() ? spacing : 1.25))) {
            double y = box.getMaxY() - tick.share() * box.getHeight();
            if (grid) {
                sketch.line(box.getMinX(), y, box.getMaxX(), y, tick.label().isEmpty() ? MINOR : MAJOR);
            }
            if (!tick.label().isEmpty()) {
                sketch.line(-TICK, y, 0, y, FRAME);
                sketch.label(Label.of(tick.label(), Label.SMALL), -TICK - 0.2, y, 1, 0.5);
            }
        }
        new PlotMarks(sketch, frame, latex).draw(plot);
        sketch.draw(box, FRAME);
        Label name = Label.of(latex, plot.y().label(), Label.NORMAL);
        sketch.label(name, -Math.min(1.2, name.width() / 2), box.getMinY() - 0.45, 0, 1);
        if (!lowest) {
            return box.getMaxY() + TICK;
        }
        Label across = Label.of(latex, plot.x().label(), Label.NORMAL);
        sketch.label(across, box.getCenterX(), box.getMaxY() + 1.35, 0.5, 0);
        return box.getMaxY() + 1.35 + across.span();
    }

    /** The least distance between ticks at which their labels keep apart. */
    private static double spacing(Frame frame, double least) {
        return frame.x().ticks(frame.box().getWidth() / least).stream()
                .mapToDouble(tick -> Label.of(tick.label(), Label.SMALL).width() + 0.7)
                .reduce(least, Math::max);
    }

    /** The legend goes beneath the plot, where it can cover nothing. */
    private void legend(List<Plot> plots, double top, double across) {
        double x = 0;
        double y = top + 0.9;
        List<Plot.Curve> named = new ArrayList<>();
        for (Plot.Mark mark :
                plots.stream().flatMap(plot -> plot.marks().stream()).toList()) {
            if (mark instanceof Plot.Curve curve && curve.legend() != null) {
                named.add(new Plot.Curve(List.of(), curve.stroke(), false, curve.legend()));
            }
        }
        for (Plot.Curve curve : named.stream().distinct().toList()) {
            Label label = Label.of(latex, curve.legend(), Label.SMALL);
            if (x > 0 && x + 2.1 + label.width() > across) {
                x = 0;
                y += Math.max(1.2, label.span() + 0.3);
            }
            sketch.line(x, y, x + 1.7, y, PlotMarks.pen(curve.stroke()));
            sketch.label(label, x + 2.1, y, 0, 0.5);
            x += 3.6 + label.width();
        }
    }
}
