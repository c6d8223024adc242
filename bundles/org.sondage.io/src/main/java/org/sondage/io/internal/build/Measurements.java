package org.sondage.io.internal.build;

import java.util.List;
import java.util.stream.Stream;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.words.Unit;

/** The values of a series in SI units, one row at a time. */
final class Measurements {
    /** Repeats on one set of electrodes agree better than the ground agrees with any layered model. */
    private static final double LEAST_SCATTER = 0.01;

    private final Series series;
    private final double lengthUnit;
    private final Repeats resistivity = new Repeats();
    private final Repeats resistance = new Repeats();
    private final Repeats ratio = new Repeats();
    private double voltageUnit = 1e-3;
    private double currentUnit = 1e-3;
    private double factorUnit = 1;
    private double resistivityUnit = 1;
    private int row;
    private final boolean hasSeveralSources;

    Measurements(Block block, Series series, Layout layout, Notes notes) {
        this.series = series;
        this.lengthUnit = layout.lengthUnit();
        int rows = block.grid().size();
        hasSeveralSources = Stream.of(series.resistivities(), series.resistances(), series.voltages())
                        .filter(columns -> !columns.isEmpty())
                        .count()
                > 1;
        if (series.factor() != null && lengthUnit != 1) {
            double stated = new Sample(rows, at -> statedOverTrue(layout, at)).median();
            factorUnit = Math.abs(stated - 1) < 0.1 ? 1 : lengthUnit;
        }
        if (!series.voltages().isEmpty() && !series.currents().isEmpty()) {
            assumeSignalUnits(rows, layout, notes);
        }
        if (!series.resistivities().isEmpty() && series.resistivities().get(0).firstUnit() == null && lengthUnit != 1) {
            assumeResistivityUnit(rows, layout, notes);
        }
        if (series.error() == null
                && Math.max(
                                series.leading().size(),
                                Math.max(
                                        series.resistances().size(),
                                        series.voltages().size()))
                        > 1) {
            notes.add(
                    "repeats-averaged",
                    "repeats are averaged, and the error of each reading is the standard error of "
                            + "their mean, but no less than 1 %");
        }
    }

    private double statedOverTrue(Layout layout, int at) {
        GridColumn factor = series.factor();
        return factor == null || !layout.places(at) || Double.isNaN(factor.written(at))
                ? Double.NaN
                : Math.abs(factor.value(at, 1) / layout.geometry(at).geometricFactor());
    }

    /** Without units, V and I are taken to have the same prefix, unless the other columns show a factor of 1000. */
    private void assumeSignalUnits(int rows, Layout layout, Notes notes) {
        Unit volts = series.voltages().get(0).firstUnit();
        Unit amperes = series.currents().get(0).firstUnit();
        if (volts != null && amperes != null) {
            return;
        }
        voltageUnit = volts != null ? volts.size() : amperes != null ? amperes.size() : 1e-3;
        currentUnit = amperes != null ? amperes.size() : Math.max(voltageUnit, 1e-3);
        double excess = new Sample(rows, at -> {
                    select(at);
                    boolean direct = !Double.isNaN(resistance.mean()) || Double.isNaN(resistivity.mean());
                    double expected =
                            direct || !layout.places(at) ? resistance.mean() : resistivity.mean() / factor(layout);
                    return Math.abs(expected / ratio.mean());
                })
                .median();
        if (StatedFactors.offThousands(excess) < 0.1) {
            double thousands = Math.pow(1000, Math.rint(Math.log(excess) / Math.log(1000)));
            voltageUnit *= volts == null ? thousands : 1;
            currentUnit /= volts == null ? 1 : thousands;
        } else if (series.resistivities().isEmpty() && series.resistances().isEmpty()) {
            notes.add(
                    "unit-assumed",
                    (volts != null ? "I has no unit" : amperes != null ? "V has no unit" : "V and I have no units")
                            + "; V is read in " + prefix(voltageUnit) + "V and I in " + prefix(currentUnit)
                            + "A; if that is wrong, write the units in the header, as in 'V (mV)'");
        }
    }

    private void assumeResistivityUnit(int rows, Layout layout, Notes notes) {
        double stated = new Sample(rows, at -> {
                    select(at);
                    return layout.places(at) && !Double.isNaN(ohms())
                            ? Math.abs(resistivity.mean() / (factor(layout) * ohms()))
                            : Double.NaN;
                })
                .median();
        boolean inTapeUnits = Math.abs(stated * lengthUnit - 1) < 0.05;
        resistivityUnit = inTapeUnits ? lengthUnit : 1;
        if (!(Math.abs(stated - 1) < 0.05)) {
            notes.add(
                    "unit-assumed",
                    "the apparent resistivity has no unit, and is read "
                            + (inTapeUnits
                                    ? "as ohm times the unit of the spacings, since it equals K·V/I in that unit"
                                    : "in ohm·m though the spacings are not in metres; if that is wrong, write its unit in "
                                            + "the header, as in 'rhoa (ohm ft)'"));
        }
    }

    private static String prefix(double size) {
        return size > 0.1 ? "" : size > 1e-4 ? "m" : "µ";
    }

    /** Moves to a row. */
    void select(int next) {
        row = next;
        average(resistivity, series.resistivities(), resistivityUnit);
        average(resistance, series.resistances(), 1);
        ratio.clear();
        List<GridColumn> voltages = series.voltages();
        List<GridColumn> currents = series.currents();
        for (int i = 0; !currents.isEmpty() && i < voltages.size(); i++) {
            GridColumn current = currents.get(Math.min(i, currents.size() - 1));
            ratio.add(voltages.get(i).value(row, voltageUnit) / current.value(row, currentUnit));
        }
    }

    private void average(Repeats repeats, List<GridColumn> columns, double assumedUnit) {
        repeats.clear();
        for (int i = 0; i < columns.size(); i++) {
            double value = columns.get(i).value(row, assumedUnit);
            // A formula gives 0 until it is computed, so beside another source of the value that is none.
            repeats.add(value == 0 && hasSeveralSources ? Double.NaN : value);
        }
    }

    /** Returns the apparent resistivity that the row states, or NaN. */
    double statedResistivity() {
        return resistivity.mean();
    }

    /** Returns the resistance that the row states, or NaN. */
    double statedResistance() {
        return resistance.mean();
    }

    /** Returns V/I, or NaN. */
    double voltageOverCurrent() {
        return ratio.mean();
    }

    /** Returns the stated resistance, or else V/I, or NaN. */
    double ohms() {
        return Double.isNaN(resistance.mean()) ? ratio.mean() : resistance.mean();
    }

    /** Returns the geometric factor that the row states, in metres, or NaN. */
    double statedFactor() {
        GridColumn factor = series.factor();
        return factor == null ? Double.NaN : factor.value(row, factorUnit);
    }

    /** Returns the geometric factor of the layout, or the stated one where the layout is an ideal limit. */
    double factor(Layout layout) {
        double factor = layout.geometry(row).geometricFactor();
        return Double.isFinite(factor) ? factor : statedFactor();
    }

    /** Returns the relative error that the scatter of repeats shows, or NaN. */
    double scatter() {
        double scatter = resistivity.relativeError();
        scatter = Double.isNaN(scatter) ? resistance.relativeError() : scatter;
        return Math.max(LEAST_SCATTER, Double.isNaN(scatter) ? ratio.relativeError() : scatter);
    }
}
