package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;

/** Aliasing drawn in time and in frequency. */
final class AliasingPlots {
    private static final int SAMPLES_DRAWN = 6;
    private static final int MOST_CYCLES_DRAWN = 40;
    private static final int POINTS_A_CYCLE = 24;
    private static final int MOST_COPIES_DRAWN = 8;

    private AliasingPlots() {}

    /** The lines of the signal above those of its samples; none if there would be too many copies to tell apart. */
    static Optional<Block> spectrum(Tones tones, List<Scalar> aliases, Scalar rate) {
        double spacing = rate.toDouble();
        double reach = Math.max(1.55 * spacing, 1.15 * tones.highest().toDouble());
        if (reach > MOST_COPIES_DRAWN * spacing) {
            return Optional.empty();
        }
        List<Point> band = List.of(
                new Point(-spacing / 2, 0),
                new Point(spacing / 2, 0),
                new Point(spacing / 2, 1.5),
                new Point(-spacing / 2, 1.5));
        List<Plot.Mark> own = new ArrayList<>(List.of(new Plot.Region(band)));
        List<Plot.Mark> sampled = new ArrayList<>(own);
        for (int i = 0; i < aliases.size(); i++) {
            // Each tone has a height of its own, by which its copies can be told.
            double height = 1 - (double) i / aliases.size();
            Scalar alias = aliases.get(i);
            own.add(lines(Stream.of(tones.frequencies().get(i)), height, reach));
            sampled.add(lines(
                    IntStream.rangeClosed(-MOST_COPIES_DRAWN, MOST_COPIES_DRAWN)
                            .mapToObj(copy -> alias.plus(rate.times(copy))),
                    height,
                    reach));
            own.add(new Plot.Marker(
                    new Point(tones.frequencies().get(i).toDouble(), height),
                    Plot.Shape.NONE,
                    tones.letter(tones.number(i))));
            sampled.add(new Plot.Marker(
                    new Point(alias.toDouble(), height), Plot.Shape.NONE, tones.letter("a" + tones.number(i))));
        }
        Plot.Axis across = Plots.axis(word("frequency"), tones.unit()).from(-reach, reach);
        return Optional.of(new Block.Picture(
                "sampled-spectrum",
                new Figure.Stack(List.of(
                        new Plot(
                                across,
                                Plot.Axis.of(word("signal"), Plot.Scale.WHOLE_NUMBERS)
                                        .from(0, 1.5),
                                false,
                                own),
                        new Plot(
                                across,
                                Plot.Axis.of(word("its-samples"), Plot.Scale.WHOLE_NUMBERS)
                                        .from(0, 1.5),
                                false,
                                sampled)))));
    }

    /** A line at each frequency and at its negative. */
    private static Plot.Stems lines(Stream<Scalar> frequencies, double height, double reach) {
        return new Plot.Stems(frequencies
                .flatMap(at -> Stream.of(at, at.negate()))
                .map(Scalar::toDouble)
                .filter(at -> Math.abs(at) < reach)
                .distinct()
                .sorted()
                .map(at -> new Point(at, height))
                .toList());
    }

    /** Both cosines and their common samples; none if the signal is too fast to draw. */
    static Optional<Block> inTime(double cycles, double aliasCycles) {
        int samples = (int) Math.min(SAMPLES_DRAWN, MOST_CYCLES_DRAWN / Math.max(cycles, 1));
        if (samples < 2) {
            return Optional.empty();
        }
        int count = (int) (POINTS_A_CYCLE * samples * Math.max(cycles, 1));
        List<Plot.Mark> marks = new ArrayList<>(
                List.of(new Plot.Curve(cosine(cycles, samples, count), Plot.Stroke.SOLID, false, word("signal"))));
        if (aliasCycles != cycles) {
            marks.add(new Plot.Curve(cosine(aliasCycles, samples, count), Plot.Stroke.DASHED, false, word("alias")));
        }
        marks.add(new Plot.Stems(cosine(cycles, samples, samples)));
        return Optional.of(Plots.overSamples("alias-plot", over(TIME, PERIOD), apply("x", TIME), marks));
    }

    private static List<Point> cosine(double cycles, int samples, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> (double) i * samples / count)
                .mapToObj(t -> new Point(t, StrictMath.cos(2 * Math.PI * cycles * t)))
                .toList();
    }
}
