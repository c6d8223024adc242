package org.sondage.inversion.direct.internal.numerics;

import java.util.function.DoubleUnaryOperator;

/** A smooth function of a positive argument, sampled on a logarithmic grid and read by six-point interpolation. */
public final class LogTable implements DoubleUnaryOperator {
    private final double logLow;
    private final double step;
    private final double[] values;

    /** Holds values at {@code low·exp(i·step)}, of which there are six or more. */
    public LogTable(double low, double step, double[] values) {
        this.logLow = Math.log(low);
        this.step = step;
        this.values = values.clone();
    }

    /** Samples a function from low to high. */
    public static LogTable of(DoubleUnaryOperator function, double low, double high, int perDecade) {
        double[] arguments = grid(low, high, perDecade);
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = function.applyAsDouble(arguments[i]);
        }
        return new LogTable(low, step(perDecade), arguments);
    }

    /** Returns the step in the natural logarithm of a grid with so many nodes a decade. */
    public static double step(int perDecade) {
        return Math.log(10) / perDecade;
    }

    /** Returns nodes that start at low and end at high or just beyond. */
    public static double[] grid(double low, double high, int perDecade) {
        double step = step(perDecade);
        double[] nodes = new double[1 + Math.max(0, (int) Math.ceil(Math.log(high / low) / step - 1e-6))];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = low * Math.exp(i * step);
        }
        return nodes;
    }

    /** Returns the function's value, or beyond an end of the table the value at that end. */
    @Override
    public double applyAsDouble(double argument) {
        double position = Math.max(0, Math.min(values.length - 1, (Math.log(argument) - logLow) / step));
        int first = Math.max(0, Math.min(values.length - 6, (int) position - 2));
        double a = position - first;
        double b = a - 1;
        double c = a - 2;
        double d = a - 3;
        double e = a - 4;
        double f = a - 5;
        return (d * e * f * (5 * a * c * values[first + 1] - b * c * values[first] - 10 * a * b * values[first + 2])
                        + a
                                * b
                                * c
                                * (10 * e * f * values[first + 3]
                                        - 5 * d * f * values[first + 4]
                                        + d * e * values[first + 5]))
                / 120;
    }
}
