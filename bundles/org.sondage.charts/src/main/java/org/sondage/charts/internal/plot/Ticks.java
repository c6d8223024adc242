package org.sondage.charts.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.charts.Scale;

/** Chooses round values along an axis, and labels as many as fit, in plain numbers. */
public final class Ticks {
    /** A tick; a minor one has an empty label. */
    public record Tick(double value, String label) {}

    private static final int[] LINEAR_STEPS = {1, 2, 5};
    private static final double LEAST_PIXELS_FOR_MINOR_TICKS = 45;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Ticks() {}

    /**
     * Returns the ticks of a scale.
     *
     * @param room the pixels that a label takes along the axis, with its gap
     */
    public static List<Tick> of(Scale scale, boolean whole, ToDoubleFunction<String> room) {
        Interval range = scale.range();
        double pixels = Math.abs(scale.toPixel(range.high()) - scale.toPixel(range.low()));
        return scale.isLogarithmic() && range.high() / range.low() > 4
                ? logarithmic(range, pixels, room)
                : linear(range, scale.isLogarithmic() ? pixels / 1.6 : pixels, whole, room);
    }

    private static List<Tick> logarithmic(Interval range, double pixels, ToDoubleFunction<String> room) {
        double decades = Math.log10(range.high() / range.low());
        double perDecade = pixels / decades;
        int first = (int) Math.floor(Math.log10(range.low()));
        int last = (int) Math.floor(Math.log10(range.high()) + 1e-9);
        boolean powers = first < -5 || last > 6;
        double widest =
                Math.max(room.applyAsDouble(decade(first + 1, powers)), room.applyAsDouble(decade(last, powers)));
        int stride = (int) Math.max(1, Math.ceil(widest / perDecade));
        List<Integer> labelled = powers ? List.of() : digitsLabelled(decades, perDecade / widest);
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = first; exponent <= last; exponent++) {
            for (int digit = 1; digit <= 9; digit++) {
                double value = BigDecimal.valueOf(digit, -exponent).doubleValue();
                if (value < range.low() * (1 - 1e-9) || value > range.high() * (1 + 1e-9)) {
                    continue;
                }
                if (digit == 1) {
                    ticks.add(new Tick(value, exponent % stride == 0 ? decade(exponent, powers) : ""));
                } else if (labelled.contains(digit)) {
                    ticks.add(new Tick(value, Numbers.text(value)));
                } else if (perDecade >= LEAST_PIXELS_FOR_MINOR_TICKS) {
                    ticks.add(new Tick(value, ""));
                }
            }
        }
        return ticks;
    }

    /** Returns the digits between powers of ten that get a label: as many as a short axis needs and has room for. */
    private static List<Integer> digitsLabelled(double decades, double labelsPerDecade) {
        if (decades < 1.6 && labelsPerDecade >= 9) {
            return List.of(2, 3, 5, 7);
        }
        if (labelsPerDecade >= (decades < 2 ? 2.9 : 4.3)) {
            return List.of(2, 5);
        }
        return decades < 2 && labelsPerDecade >= 1.8 ? List.of(3) : List.of();
    }

    private static String decade(int exponent, boolean asPower) {
        if (!asPower || exponent == 0) {
            return BigDecimal.valueOf(1, -exponent).toPlainString();
        }
        StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(exponent)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }

    private static List<Tick> linear(Interval range, double pixels, boolean whole, ToDoubleFunction<String> room) {
        double span = range.high() - range.low();
        int exponent = (int) Math.floor(Math.log10(span / 12));
        for (exponent = whole ? Math.max(0, exponent) : exponent; ; exponent++) {
            for (int digit : LINEAR_STEPS) {
                double step = BigDecimal.valueOf(digit, -exponent).doubleValue();
                if (span / step > 12) {
                    continue;
                }
                List<Tick> ticks = multiples(step, range);
                double widest = ticks.stream()
                        .mapToDouble(tick -> room.applyAsDouble(tick.label()))
                        .max()
                        .orElse(0);
                if (ticks.size() < 2 || pixels * step / span >= widest * (ticks.size() > 5 ? 1.5 : 1)) {
                    return ticks;
                }
            }
        }
    }

    private static List<Tick> multiples(double step, Interval range) {
        List<Tick> ticks = new ArrayList<>();
        long last = (long) Math.floor(range.high() / step + 1e-9);
        for (long i = (long) Math.ceil(range.low() / step - 1e-9); i <= last && ticks.size() < 20; i++) {
            ticks.add(new Tick(i * step, Numbers.text(i * step, 12).replaceFirst("^-", "−")));
        }
        return ticks;
    }
}
