package org.afscn.plugin.publishing.site.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.afscn.plugin.judging.check.Numbers;
import org.afscn.plugin.publishing.site.render.Digits;

/**
 * A scale with round ticks.
 *
 * @param low the value at 0%, or its logarithm
 * @param high likewise at 100%
 */
public record Axis(String title, double low, double high, boolean logarithmic, List<Tick> ticks) {
    private static final int INTERVALS = 5;
    private static final int INTERVALS_OF_SHORT_LABELS = 9;

    /** A label, so many percent along the axis. */
    public record Tick(double at, String label) {}

    /** Returns an axis that covers the values and ends on ticks, which are at least a unit apart. */
    public static Axis covering(String title, double min, double max, double unit) {
        double step = roundStep(Math.max(unit, (max - min) / INTERVALS));
        double low = Math.floor(min / step) * step;
        return between(title, low, Math.max(low + step, Math.ceil(max / step) * step), step);
    }

    /** Returns an axis with these very ends. */
    public static Axis exactly(String title, double low, double high) {
        int intervals = high < 100 ? INTERVALS_OF_SHORT_LABELS : INTERVALS;
        return between(title, low, high, roundStep(Math.max(high - low < 1 ? 0.01 : 1, (high - low) / intervals)));
    }

    /** Returns a logarithmic axis from 1 to at least 10. It puts anything lower at 1. */
    public static Axis powersOfTen(String title, double max) {
        double powers = StrictMath.log10(Math.max(10, max));
        List<Tick> ticks = IntStream.rangeClosed(0, (int) powers)
                .mapToObj(power -> new Tick(100.0 * power / powers, label(StrictMath.pow(10, power))))
                .toList();
        return new Axis(title, 0, powers, true, ticks);
    }

    private static Axis between(String title, double low, double high, double step) {
        List<Tick> ticks = LongStream.rangeClosed(
                        (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToObj(index -> new Tick(100 * (index * step - low) / (high - low), label(index * step)))
                .toList();
        return new Axis(title, low, high, false, ticks);
    }

    /** Returns the least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least as long. */
    static double roundStep(double least) {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    private static String label(double value) {
        return Math.abs(value) >= 1000 && value == Math.rint(value) ? Digits.grouped((long) value) : Numbers.of(value);
    }

    /** Returns how many percent along the axis a value lies. */
    public double at(double value) {
        return 100 * ((logarithmic ? StrictMath.log10(Math.max(1, value)) : value) - low) / (high - low);
    }
}
