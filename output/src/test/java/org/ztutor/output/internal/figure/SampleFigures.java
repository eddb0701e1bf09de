package org.ztutor.output.internal.figure;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Plot.Axis;
import org.ztutor.engine.figure.Plot.Scale;
import org.ztutor.engine.figure.Plot.Shape;
import org.ztutor.engine.figure.Plot.Stroke;
import org.ztutor.engine.figure.Point;

/** One figure of each sort that the course needs. */
public final class SampleFigures {
    private static final Expr Z = symbol("z");
    private static final Expr N = symbol("n");
    private static final Axis RE = Axis.of(new Expr.Call(Expr.Function.RE, Z), Scale.LINEAR);
    private static final Axis IM = Axis.of(new Expr.Call(Expr.Function.IM, Z), Scale.LINEAR);

    private SampleFigures() {}

    public static List<Figure> all() {
        return List.of(
                stems(), alias(), poles(), locus(), nyquist(), staircase(), bode(), numberLine(), loop(), companion());
    }

    static List<Point> trace(double from, double to, int steps, DoubleFunction<Point> f) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> f.apply(from + (to - from) * i / steps))
                .toList();
    }

    private static Plot.Marker mark(double x, double y, Shape shape, String label) {
        return new Plot.Marker(new Point(x, y), shape, label.isEmpty() ? null : new Expr.Verbatim(label));
    }

    private static Plot.Curve curve(List<Point> points, boolean directed) {
        return new Plot.Curve(points, Stroke.SOLID, directed, null);
    }

    static Plot stems() {
        return new Plot(
                Axis.of(N, Scale.WHOLE_NUMBERS),
                Axis.of(apply("x", N), Scale.LINEAR),
                false,
                List.of(new Plot.Stems(trace(0, 12, 12, n -> new Point(n, 3 * Math.pow(0.8, n) * Math.cos(n))))));
    }

    static Plot alias() {
        DoubleFunction<Point> fast = t -> new Point(t, Math.cos(14 * Math.PI * t));
        return new Plot(
                Axis.of(symbol("t"), Scale.LINEAR),
                Axis.of(apply("x", symbol("t")), Scale.LINEAR),
                false,
                List.of(
                        new Plot.Curve(trace(0, 1, 400, fast), Stroke.SOLID, false, word("signal")),
                        new Plot.Curve(
                                trace(0, 1, 99, t -> new Point(t, Math.cos(2 * Math.PI * t))),
                                Stroke.DASHED,
                                false,
                                word("alias")),
                        new Plot.Stems(trace(0, 1, 8, fast))));
    }

    static Plot poles() {
        return new Plot(
                RE,
                IM,
                true,
                List.of(
                        new Plot.UnitCircle(),
                        mark(0.5, 0.6, Shape.CROSS, "0.5 + 0.6j"),
                        mark(0.5, -0.6, Shape.CROSS, "0.5 − 0.6j"),
                        mark(1, 0, Shape.CROSS, "1"),
                        mark(0.9, 0, Shape.RING, "0.9"),
                        mark(0.82, 0, Shape.CROSS, "0.82"),
                        mark(0.95, 0, Shape.CROSS, "0.95"),
                        mark(-0.7, 0, Shape.RING, "−0.7")));
    }

    static Plot locus() {
        List<Plot.Mark> marks = new ArrayList<>(List.of(new Plot.UnitCircle()));
        for (int side : new int[] {1, -1}) {
            List<Point> branch = new ArrayList<>(List.of(new Point(side > 0 ? 1 : 0.368, 0)));
            branch.addAll(
                    trace(0, Math.PI, 60, a -> new Point(-0.718 + 1.366 * Math.cos(a), side * 1.366 * Math.sin(a))));
            branch.add(new Point(side > 0 ? -0.718 : -1e200, 0));
            marks.add(curve(branch, true));
        }
        marks.addAll(List.of(
                mark(1, 0, Shape.CROSS, ""),
                mark(0.368, 0, Shape.CROSS, ""),
                mark(-0.718, 0, Shape.RING, ""),
                mark(0.648, 0, Shape.SQUARE, "K = 0.196"),
                mark(-2.084, 0, Shape.SQUARE, "K = 15.0"),
                mark(0.244, 0.97, Shape.DIAMOND, "K = 2.39")));
        return new Plot(RE.from(-3, 1.5), IM, true, marks);
    }

    static Plot nyquist() {
        DoubleFunction<Point> response = w -> {
            double size = 0.6 / (1.25 - Math.cos(w));
            double phase = -2 * Math.atan2(Math.sin(w), Math.cos(w) - 0.5);
            return new Point(size * Math.cos(phase), size * Math.sin(phase));
        };
        return new Plot(
                RE,
                IM,
                true,
                List.of(
                        curve(trace(0, Math.PI, 200, response), true),
                        new Plot.Curve(trace(-Math.PI, 0, 200, response), Stroke.DASHED, true, null),
                        mark(-1, 0, Shape.PLUS, "−1"),
                        mark(2.4, 0, Shape.DOT, "ω = 0")));
    }

    static Plot staircase() {
        List<Point> stairs = trace(0, 15, 15, i -> new Point(Math.ceil(i / 2) - 4, Math.floor(i / 2) - 3.5));
        return new Plot(
                Axis.of(symbol("v"), Scale.LINEAR),
                Axis.of(symbol("v_q"), Scale.LINEAR),
                false,
                List.of(
                        new Plot.Curve(List.of(new Point(-9, -9), new Point(9, 9)), Stroke.GUIDE, false, null),
                        curve(stairs, false),
                        mark(1.3, 1.5, Shape.DOT, "101")));
    }

    static Figure bode() {
        Axis w = Axis.of(new Expr.Measure(symbol("nu"), "rad/s"), Scale.LOGARITHMIC);
        List<Point> gain = trace(-2, 2, 200, e -> {
            double v = Math.pow(10, e);
            return new Point(v, 20 * Math.log10(2 / (v * Math.hypot(1, v) * Math.hypot(1, v / 10))));
        });
        List<Point> phase = gain.stream()
                .map(p -> new Point(p.x(), -90 - Math.toDegrees(Math.atan(p.x()) + Math.atan(p.x() / 10))))
                .toList();
        return new Figure.Stack(List.of(
                new Plot(
                        w,
                        Axis.of(word("gain-in-dB"), Scale.LINEAR),
                        false,
                        List.of(
                                curve(gain, false),
                                new Plot.Gap(
                                        new Point(3.16, 0),
                                        new Point(3.16, -14.8),
                                        new Expr.Verbatim("GM = 14.8 dB")))),
                new Plot(
                        w,
                        Axis.of(word("phase"), Scale.DEGREES),
                        false,
                        List.of(
                                curve(phase, false),
                                new Plot.Gap(
                                        new Point(1.24, -180),
                                        new Point(1.24, -148.3),
                                        new Expr.Verbatim("PM = 31.7°"))))));
    }

    static Figure numberLine() {
        return new Figure.NumberLine(
                symbol("K"),
                List.of(integer(0), integer(2), integer(26)),
                List.of(
                        new Figure.Band(apply("P", integer(1)), List.of(new Figure.Span(0, null)), false),
                        new Figure.Band(apply("P", integer(-1)), List.of(new Figure.Span(null, 2)), false),
                        new Figure.Band(
                                symbol("a_0"), List.of(new Figure.Span(null, 1), new Figure.Span(2, null)), false),
                        new Figure.Band(word("stable"), List.of(new Figure.Span(0, 1)), true)));
    }

    private static Diagram.Node node(int column, int row, Diagram.Shape shape, @Nullable Expr label, String caption) {
        return new Diagram.Node(new Diagram.Spot(column, row), shape, label, caption.isEmpty() ? null : word(caption));
    }

    private static Diagram.Wire wire(Diagram.Sign sign, @Nullable Expr label, int... at) {
        return new Diagram.Wire(
                IntStream.range(0, at.length / 2)
                        .mapToObj(i -> new Diagram.Spot(at[2 * i], at[2 * i + 1]))
                        .toList(),
                sign,
                label);
    }

    static Diagram loop() {
        Expr s = symbol("s");
        Diagram.Sign none = Diagram.Sign.NONE;
        Expr hold = Exprs.over(Exprs.minus(Exprs.ONE, Exprs.exp(Exprs.negate(Exprs.product(symbol("T"), s)))), s);
        return new Diagram(
                List.of(
                        node(0, 0, Diagram.Shape.TERMINAL, apply("R", s), ""),
                        node(1, 0, Diagram.Shape.SUMMER, null, ""),
                        node(2, 0, Diagram.Shape.SAMPLER, symbol("T"), ""),
                        node(3, 0, Diagram.Shape.BOX, apply("D", Z), "controller"),
                        node(4, 0, Diagram.Shape.BOX, hold, "hold"),
                        node(
                                5,
                                0,
                                Diagram.Shape.BOX,
                                Exprs.over(integer(10), Exprs.product(s, Exprs.sum(s, integer(2)))),
                                "plant"),
                        node(6, 0, Diagram.Shape.BRANCH, null, ""),
                        node(7, 0, Diagram.Shape.TERMINAL, apply("Y", s), ""),
                        node(4, 1, Diagram.Shape.BOX, apply("H", s), "sensor")),
                List.of(
                        wire(Diagram.Sign.PLUS, null, 0, 0, 1, 0),
                        wire(none, apply("E", s), 1, 0, 2, 0),
                        wire(none, null, 2, 0, 3, 0),
                        wire(none, apply("U", Z), 3, 0, 4, 0),
                        wire(none, null, 4, 0, 5, 0),
                        wire(none, null, 5, 0, 7, 0),
                        wire(none, null, 6, 0, 6, 1, 4, 1),
                        wire(Diagram.Sign.MINUS, null, 4, 1, 1, 1, 1, 0)));
    }

    static Diagram companion() {
        Diagram.Sign none = Diagram.Sign.NONE;
        Diagram.Sign plus = Diagram.Sign.PLUS;
        List<Diagram.Node> nodes = new ArrayList<>(List.of(
                node(0, 2, Diagram.Shape.TERMINAL, apply("u", N), ""),
                node(1, 2, Diagram.Shape.SUMMER, null, ""),
                node(10, 0, Diagram.Shape.TERMINAL, apply("y", N), "")));
        List<Diagram.Wire> wires = new ArrayList<>(List.of(
                wire(plus, null, 0, 2, 1, 2),
                wire(none, null, 9, 0, 10, 0),
                wire(Diagram.Sign.MINUS, null, 3, 4, 1, 4, 1, 2),
                wire(plus, null, 3, 1, 3, 0, 5, 0),
                wire(plus, null, 9, 3, 9, 4, 7, 4)));
        for (int i = 0; i < 4; i++) {
            int c = 3 + 2 * i;
            nodes.addAll(List.of(
                    node(c - 1, 2, Diagram.Shape.BOX, Exprs.power(Z, -1), ""),
                    node(c, 2, Diagram.Shape.BRANCH, null, ""),
                    node(c, 1, Diagram.Shape.BOX, symbol("b_" + (i + 1)), ""),
                    node(c, 3, Diagram.Shape.BOX, symbol("a_" + (i + 1)), "")));
            wires.addAll(List.of(
                    wire(none, null, c - 2, 2, c - 1, 2),
                    wire(none, symbol("x_" + (4 - i)), c - 1, 2, c, 2),
                    wire(none, null, c, 2, c, 1),
                    wire(none, null, c, 2, c, 3)));
            if (i > 0) {
                nodes.addAll(List.of(
                        node(c, 0, Diagram.Shape.SUMMER, null, ""), node(c - 2, 4, Diagram.Shape.SUMMER, null, "")));
                wires.addAll(List.of(wire(plus, null, c, 1, c, 0), wire(plus, null, c - 2, 3, c - 2, 4)));
            }
            if (i > 1) {
                wires.addAll(List.of(wire(plus, null, c - 2, 0, c, 0), wire(plus, null, c - 2, 4, c - 4, 4)));
            }
        }
        return new Diagram(nodes, wires);
    }
}
