package org.sondage.api.inversion;

/** Finds how coarsely readings were written down, so that no layer is added to explain their last digit. */
final class Rounding {
    private static final int MOST_DIGITS = 6;

    private Rounding() {}

    /**
     * Returns the relative error of values rounded to common decimals or common significant digits. It is the whole
     * half unit, because on a flat stretch of the curve the errors do not average out.
     */
    static double[] relativeErrors(double[] values) {
        double[] decades = new double[values.length];
        double finestUnit = Double.POSITIVE_INFINITY;
        double finestPart = 1;
        for (int i = 0; i < values.length; i++) {
            decades[i] = Math.pow(10, Math.floor(Math.log10(values[i])));
            double part = lastDigit(values[i] / decades[i]);
            finestPart = Math.min(finestPart, part);
            finestUnit = Math.min(finestUnit, part * decades[i]);
        }
        double[] errors = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            errors[i] = Math.max(finestUnit, finestPart * decades[i]) / 2 / values[i];
        }
        return errors;
    }

    /** Returns the place value of the last digit of a number from 1 to 10, or 0 if it has many. */
    private static double lastDigit(double mantissa) {
        double scale = 1;
        for (int digits = 1; digits <= MOST_DIGITS; digits++, scale *= 10) {
            if (Math.abs(mantissa * scale - Math.rint(mantissa * scale)) < 1e-8) {
                return 1 / scale;
            }
        }
        return 0;
    }
}
