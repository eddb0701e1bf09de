package org.ztutor.output.internal.figure;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The columns, or the rows, of a diagram: how far the contents of each reach, and so where each lies. */
final class Track {
    private final double gap;
    private final NavigableMap<Integer, Double> before = new TreeMap<>();
    private final NavigableMap<Integer, Double> after = new TreeMap<>();
    private final NavigableMap<Integer, Double> extra = new TreeMap<>();

    Track(double gap) {
        this.gap = gap;
    }

    /** Makes room on either side of a line of the grid. */
    void reach(int index, double back, double forth) {
        before.merge(index, back, Math::max);
        after.merge(index, forth, Math::max);
    }

    /** Moves two lines apart until they are at least this far from each other. */
    void separate(int one, int other, double distance) {
        double missing = distance - Math.abs(at(one) - at(other));
        if (missing > 0) {
            extra.merge(Math.max(one, other), missing, Double::sum);
        }
    }

    double at(int index) {
        double position = 0;
        for (Map.Entry<Integer, Double> line : before.headMap(index, true).entrySet()) {
            position += line.getValue() + extra.getOrDefault(line.getKey(), 0.0);
            position += line.getKey() < index ? after.getOrDefault(line.getKey(), 0.0) + gap : 0;
        }
        return position;
    }
}
