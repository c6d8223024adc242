package org.sondage.io.internal.build;

import java.math.BigDecimal;
import java.util.List;
import org.sondage.api.Numbers;
import org.sondage.io.internal.table.GridColumn;

/** Compares the columns of a row that should agree: K with the spacings, R with V/I, and ρa with K·V/I. */
final class Contradictions {
    private static final double TOLERANCE = 0.05;

    private Contradictions() {}

    static void check(
            Series series, Measurements row, int index, double trueFactor, double forProbes, Draft draft, int line) {
        GridColumn factor = series.factor();
        double stated = row.statedFactor();
        if (factor != null && differ(stated, trueFactor, List.of(List.of(factor)), index)) {
            draft.fault(Fault.FACTOR, line, () -> compare("K is", stated, "the spacings give", trueFactor, "m"));
        }
        double resistance = row.statedResistance();
        double ratio = row.voltageOverCurrent();
        if (differ(resistance, ratio, List.of(series.resistances(), series.voltages(), series.currents()), index)) {
            draft.fault(Fault.RESISTANCE, line, () -> compare("R is", resistance, "V/I is", ratio, "ohm"));
        }
        double resistivity = row.statedResistivity();
        double computed = (Double.isNaN(stated) ? trueFactor : stated) * row.ohms();
        List<List<GridColumn>> rounded = Double.isNaN(resistance)
                ? List.of(series.resistivities(), series.voltages(), series.currents())
                : List.of(series.resistivities(), series.resistances());
        if (differ(resistivity, computed, rounded, index)
                && differ(resistivity, forProbes * computed, rounded, index)
                && differ(resistivity, trueFactor * ratio, rounded, index, true)) {
            draft.fault(Fault.RESISTIVITY, line, () -> compare("it is", resistivity, "K·V/I is", computed, "ohm·m"));
        }
    }

    private static boolean differ(double one, double other, List<List<GridColumn>> rounded, int row) {
        return differ(one, other, rounded, row, false);
    }

    /** Signs are not compared, since crews drop them, and the rounding of the written digits is allowed for. */
    private static boolean differ(
            double one, double other, List<List<GridColumn>> rounded, int row, boolean ifUnknown) {
        if (!Double.isFinite(one) || !Double.isFinite(other)) {
            return ifUnknown;
        }
        double difference = Math.abs(Math.abs(one) - Math.abs(other)) / Math.max(Math.abs(one), Math.abs(other));
        if (!(difference > TOLERANCE)) {
            return false;
        }
        double allowed = TOLERANCE;
        for (List<GridColumn> columns : rounded) {
            double written =
                    columns.isEmpty() ? Double.NaN : Math.abs(columns.get(0).written(row));
            if (written > 0) {
                int decimals = Math.max(
                        0, BigDecimal.valueOf(written).stripTrailingZeros().scale());
                allowed += Math.min(0.25, 0.5 * Math.pow(10, -decimals) / written);
            }
        }
        return difference > allowed;
    }

    private static String compare(String one, double first, String other, double second, String unit) {
        double decades = Math.abs(Math.log10(Math.abs(first / second)));
        boolean slip = decades > 0.5 && Math.abs(decades - Math.rint(decades)) < 0.03;
        return one + " " + Numbers.text(first, 4) + " " + unit + " where " + other + " " + Numbers.text(second, 4) + " "
                + unit
                + (slip
                        ? ", a factor of " + Numbers.text(Math.pow(10, Math.rint(decades)))
                                + " that suggests a slip of " + "a unit or a decimal mark"
                        : "");
    }
}
