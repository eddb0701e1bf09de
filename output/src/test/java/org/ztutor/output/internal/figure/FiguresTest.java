package org.ztutor.output.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.print.Printer;
import org.ztutor.output.internal.ink.Drawing;

class FiguresTest {
    private static final Figures FIGURES = new Figures(Printer.latex(Notation.FRACTIONS, key -> key));
    private static final Ruler UNIT = new Ruler(Plot.Scale.LINEAR, 0, 1);
    private static final Frame FRAME = new Frame(UNIT, UNIT, new Rectangle2D.Double(0, 0, 10, 10));

    @ParameterizedTest
    @CsvSource({
        "LINEAR, -0.05, 0.35, 0 0.1 0.2 0.3",
        "LINEAR, 0, 2e6, 0 5{\\times}10^{5} 10^{6} 1.5{\\times}10^{6} 2{\\times}10^{6}",
        "WHOLE_NUMBERS, -0.1, 2.1, 0 1 2",
        "DEGREES, -280, 10, -270^{\\circ} -180^{\\circ} -90^{\\circ} 0^{\\circ}",
        "LOGARITHMIC, -1, 2, 0.1 1 10 100"
    })
    void ticksAreRoundNumbers(Plot.Scale scale, double low, double high, String labels) {
        assertThat(new Ruler(scale, low, high)
                        .ticks(5).stream().map(Ruler.Tick::label).filter(label -> !label.isEmpty()))
                .containsExactly(labels.split(" "));
    }

    @Test
    void aCurveIsCutAtTheFrameAndAtValuesThatAreNotFinite() {
        List<List<Point>> runs = FRAME.runs(List.of(
                new Point(-1e200, 0.5),
                new Point(0.5, 0.5),
                new Point(0.6, Double.NaN),
                new Point(0.7, 0.5),
                new Point(0.9, 1.5),
                new Point(1, Double.POSITIVE_INFINITY)));
        assertThat(runs).hasSize(2);
        assertThat(Frame.distance(runs.get(0).get(0), new Point(0, 5))).isCloseTo(0, within(1e-9));
        assertThat(Frame.distance(runs.get(1).get(1), new Point(8, 0))).isCloseTo(0, within(1e-9));
    }

    @Test
    void noLabelCoversAnother() {
        for (Figure figure : SampleFigures.all()) {
            for (double width : new double[] {19, 43}) {
                List<Rectangle2D> boxes = FIGURES.sketch(figure, width).labelBoxes();
                assertThat(boxes).isNotEmpty().allSatisfy(box -> assertThat(
                                boxes.stream().filter(box::intersects))
                        .hasSize(1));
                assertThat(FIGURES.draw(figure, width).width()).isLessThan(width + 1e-6);
            }
        }
    }

    @Test
    void plotsAreCompact() {
        Drawing stems = FIGURES.draw(SampleFigures.stems(), 43);
        assertThat(stems.width()).isBetween(24.0, 30.0);
        assertThat(stems.span()).isBetween(10.0, 13.0);
        assertThat(FIGURES.draw(SampleFigures.poles(), 43).span()).isBetween(17.0, 21.0);
    }

    @Test
    void tikzKeepsLabelsAsSource() {
        assertThat(FIGURES.tikz(SampleFigures.loop(), 40))
                .startsWith("\\begin{tikzpicture}")
                .contains("{$\\displaystyle \\frac{10}{s(s + 2)}$}")
                .endsWith("\\end{tikzpicture}");
    }

    @Property(seed = "3", tries = 200)
    void anyDataGiveAPlotOfOrdinarySize(
            @ForAll @Size(max = 6) List<Double> values, @ForAll Plot.Scale scale, @ForAll boolean equal) {
        List<Point> points =
                values.stream().map(value -> new Point(value, 1 / value)).toList();
        Plot.Axis axis = Plot.Axis.of(Exprs.symbol("x"), equal ? Plot.Scale.LINEAR : scale);
        Plot plot = new Plot(
                axis,
                axis,
                equal,
                List.of(new Plot.Curve(points, Plot.Stroke.SOLID, true, null), new Plot.Stems(points)));
        Drawing drawing = FIGURES.sketch(plot, 43).drawing();
        assertThat(drawing.width()).isBetween(10.0, 43.0);
        assertThat(drawing.span()).isBetween(8.0, 28.0);
    }

    @Test
    void aDirectedCurveEndsInAnArrowWhereItLeavesTheFrame() {
        Plot.Axis axis = Plot.Axis.of(Exprs.symbol("x"), Plot.Scale.LINEAR).from(-1, 1);
        DoubleFunction<Integer> filled = end -> FIGURES.tikz(
                        new Plot(
                                axis,
                                axis,
                                true,
                                List.of(new Plot.Curve(
                                        List.of(new Point(0, 0), new Point(end, 0)), Plot.Stroke.SOLID, true, null))),
                        40)
                .split("\\\\fill", -1)
                .length;
        assertThat(filled.apply(-1e6)).isEqualTo(filled.apply(-0.95) + 1);
    }
}
