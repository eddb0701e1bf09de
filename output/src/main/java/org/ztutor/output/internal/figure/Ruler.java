package org.ztutor.output.internal.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ztutor.engine.figure.Plot;

/** The range of an axis and its ticks. On a logarithmic axis the ends are exponents of ten. */
record Ruler(Plot.Scale scale, double low, double high) {
    private static final double HUGE = 1e300;
    private static final double SLACK = 1e-9;
    private static final int[] DEGREE_STEPS = {15, 45, 90, 180, 360, 720};

    /** A tick, at a share of the way along the axis. A minor tick has no label. */
    record Tick(double share, String label) {}

    /** The axis's own range, or one that holds the values with a share of their spread to spare at each end. */
    static Ruler fit(Plot.Axis axis, List<Double> values, double margin) {
        Plot.Range range = axis.range();
        boolean log = axis.scale() == Plot.Scale.LOGARITHMIC;
        DoubleSummaryStatistics all = (range == null ? values : List.of(range.low(), range.high()))
                .stream()
                        .mapToDouble(value -> log ? StrictMath.log10(value) : value)
                        .filter(value -> Math.abs(value) < HUGE)
                        .summaryStatistics();
        double low = all.getCount() == 0 ? 0 : all.getMin();
        double high = all.getCount() == 0 ? 1 : all.getMax();
        if (high - low <= Math.max(1 / HUGE, SLACK * Math.abs(high))) {
            double spare = Math.max(1, Math.abs(high) / 2);
            return new Ruler(axis.scale(), low - spare, high + spare);
        }
        double spare = range != null || log ? 0 : (high - low) * margin;
        return new Ruler(axis.scale(), low - spare, high + spare);
    }

    double length() {
        return high - low;
    }

    /** How far along the axis a value lies, from 0 to 1 inside the range. */
    double share(double value) {
        return ((scale == Plot.Scale.LOGARITHMIC ? StrictMath.log10(value) : value) - low) / length();
    }

    /** The same axis widened about its middle to at least this length. */
    Ruler atLeast(double wanted) {
        double spare = Math.max(0, wanted - length()) / 2;
        return new Ruler(scale, low - spare, high + spare);
    }

    /** Ticks that divide the axis into at most about {@code parts}. */
    List<Tick> ticks(double parts) {
        if (scale == Plot.Scale.LOGARITHMIC && length() >= 0.7) {
            return decades(parts);
        }
        boolean log = scale == Plot.Scale.LOGARITHMIC;
        double from = log ? StrictMath.pow(10, low) : low;
        double to = log ? StrictMath.pow(10, high) : high;
        BigDecimal step = step((to - from) / Math.max(2.5, parts));
        List<Tick> ticks = new ArrayList<>();
        long last = (long) Math.floor(to / step.doubleValue() + SLACK);
        for (long i = (long) Math.ceil(from / step.doubleValue() - SLACK); i <= last; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            String unit = scale == Plot.Scale.DEGREES ? "^{\\circ}" : "";
            ticks.add(new Tick(share(value.doubleValue()), numeral(value, step) + unit));
        }
        return ticks;
    }

    private BigDecimal step(double least) {
        if (scale == Plot.Scale.WHOLE_NUMBERS && least <= 1) {
            return BigDecimal.ONE;
        }
        for (int step : DEGREE_STEPS) {
            if (scale == Plot.Scale.DEGREES && least > 10 && step >= least) {
                return BigDecimal.valueOf(step);
            }
        }
        int exponent = (int) Math.floor(StrictMath.log10(least));
        double digits = least / StrictMath.pow(10, exponent) - SLACK;
        return BigDecimal.valueOf(digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10, -exponent);
    }

    private List<Tick> decades(double parts) {
        List<Tick> ticks = new ArrayList<>();
        int stride = (int) Math.ceil(length() / Math.max(2, parts));
        for (int exponent = (int) Math.floor(low); exponent <= high + SLACK; exponent++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                double share = (exponent + StrictMath.log10(digit) - low) / length();
                boolean named = digit == 1 ? exponent % stride == 0 : length() < 2 && (digit == 2 || digit == 5);
                BigDecimal value = BigDecimal.valueOf(digit, -exponent);
                String label = low >= -3 && high <= 4 && length() < 5 ? value.toPlainString() : scientific(value);
                if (share > -SLACK && share < 1 + SLACK && (named || stride <= 3)) {
                    ticks.add(new Tick(share, named ? label : ""));
                }
            }
        }
        return ticks;
    }

    private static String numeral(BigDecimal value, BigDecimal step) {
        double size = Math.max(Math.abs(value.doubleValue()), step.doubleValue());
        boolean plain = value.signum() == 0 || (step.doubleValue() < 1e5 && size >= 1e-4);
        return plain ? value.stripTrailingZeros().toPlainString() : scientific(value.stripTrailingZeros());
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        String digits = value.scaleByPowerOfTen(-exponent).toPlainString();
        return (digits.equals("1") ? "" : digits.equals("-1") ? "-" : digits + "{\\times}") + "10^{" + exponent + "}";
    }
}
