package org.sondage.io.internal.build;

import org.jspecify.annotations.Nullable;
import org.sondage.io.internal.table.GridColumn;

/** How a column of values changes with the spacing, which tells a resistance from an apparent resistivity. */
final class Trend {
    private static final int MOST_ROWS = 200;

    /** In ohm·m, for the median of a whole curve. */
    private static final double RARE_GROUND = 3000;

    private final GridColumn values;
    private final @Nullable GridColumn statedFactor;
    private final Layout layout;
    private final int rows;

    /** Sums of |ln ratio| across the changes of MN, of the values as they are and times K. */
    private double plainSteps;

    private double scaledSteps;

    Trend(GridColumn values, @Nullable GridColumn statedFactor, Layout layout, int tableRows) {
        this.values = values;
        this.statedFactor = statedFactor;
        this.layout = layout;
        this.rows = Math.min(tableRows, MOST_ROWS);
        for (int row = 1; row < rows; row++) {
            double factorStep = logFactor(row) - logFactor(row - 1);
            if (factorStep < -0.3 && Math.abs(logSpacing(row) - logSpacing(row - 1)) < -factorStep / 2) {
                plainSteps += Math.abs(logValue(row) - logValue(row - 1));
                scaledSteps += Math.abs(logValue(row) - logValue(row - 1) + factorStep);
            }
        }
    }

    /** Returns whether the values step up with a longer MN just as K steps down. */
    boolean stepsLikeResistance() {
        return scaledSteps < plainSteps / 4;
    }

    /**
     * Returns whether the values are more likely resistances. Failing changes of MN, the slope decides: K times a
     * resistance cannot rise faster than 45°, and an apparent resistivity seldom falls that fast throughout.
     *
     * @param presumed what the heading suggests
     */
    boolean isResistance(boolean presumed) {
        if (Math.max(plainSteps, scaledSteps) > 2 * Math.min(plainSteps, scaledSteps)) {
            return scaledSteps < plainSteps;
        }
        double plain = Sample.slope(rows, this::logSpacing, this::logValue);
        double scaled = Sample.slope(rows, this::logSpacing, row -> logValue(row) + logFactor(row));
        if (Double.isNaN(plain)) {
            return presumed;
        }
        if (Double.isNaN(scaled)) {
            return plain < -1.2;
        }
        return scaled <= 1 && (presumed || plain < -0.8);
    }

    /** Returns whether values that nothing names are resistances: a steep fall is not enough if K makes rare ground of it. */
    boolean isUnnamedResistance() {
        return isResistance(false)
                && (stepsLikeResistance()
                        || new Sample(rows, row -> logValue(row) + logFactor(row)).median() < Math.log(RARE_GROUND));
    }

    /** Returns whether another column is K times these values. */
    boolean timesFactorGives(GridColumn other) {
        return new Sample(rows, row -> Math.abs(logValue(row) + logFactor(row) - Math.log(other.value(row, 1))))
                        .quantile(0.7)
                < 0.05;
    }

    private double logValue(int row) {
        return layout.places(row) && values.written(row) > 0 ? Math.log(values.value(row, 1)) : Double.NaN;
    }

    private double logSpacing(int row) {
        return Double.isNaN(logValue(row))
                ? Double.NaN
                : Math.log(layout.geometry(row).spacing());
    }

    private double logFactor(int row) {
        double factor =
                Double.isNaN(logValue(row)) ? Double.NaN : layout.geometry(row).geometricFactor();
        if (Double.isInfinite(factor)) {
            factor = statedFactor == null ? Double.NaN : statedFactor.value(row, 1);
        }
        return Math.log(Math.abs(factor));
    }
}
