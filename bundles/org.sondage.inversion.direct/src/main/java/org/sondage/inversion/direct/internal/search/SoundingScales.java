package org.sondage.inversion.direct.internal.search;

import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.inversion.direct.internal.front.Estimate;
import org.sondage.inversion.direct.internal.front.Observations;
import org.sondage.inversion.direct.internal.numerics.LogTable;

/** The scales of one sounding, from its spacings and the user's settings: how finely and how deep to reconstruct. */
public final class SoundingScales {
    /** The thickness of the first cells. */
    public static final Setting<Double> CELL = Setting.number(
                    "cell", "the thickness of the cells at the surface; they grow with depth")
            .withUnit("m")
            .withRange(1e-9, 1e9);

    /** Where the model ends. */
    public static final Setting<Double> DEPTH = Setting.number("depth", "where to stop and close with a half-space")
            .withUnit("m")
            .withRange(1e-9, 1e9);

    /** No resistivity this many times beyond the readings is believed. */
    private static final double CREDIBLE_CONTRAST = 1e3;

    /** Depth in cells is counted in whole numbers, which this keeps from overflowing. */
    private static final double MOST_CELLS = 1e9;

    private final Observations observations;
    private final Settings given;
    private final Interval credible;
    private final double cell;
    private final double depth;

    SoundingScales(Observations observations, Interval readings, Settings given) {
        this.observations = observations;
        this.given = given;
        credible = new Interval(readings.low() / CREDIBLE_CONTRAST, readings.high() * CREDIBLE_CONTRAST);
        depth = given.find(DEPTH).orElse(deepest());
        cell = given.find(CELL).orElse(rounded(Math.max(observations.shortest() / 5, 2 * depth / MOST_CELLS), 2));
        if (depth > MOST_CELLS * cell) {
            throw InputException.of(Finding.error(
                            "settings-conflict",
                            "cell (" + Numbers.text(cell) + " m) must be at least "
                                    + Numbers.text(depth / MOST_CELLS, 3)
                                    + " m, a billionth of the depth to be reached")
                    .withValue("least", depth / MOST_CELLS));
        }
    }

    /** Returns a value as it is reported, so that the report repeats the result. */
    public static double rounded(double value, int digits) {
        return Double.parseDouble(Numbers.text(value, digits));
    }

    /** Returns the thickness of the first cells, in metres. */
    public double cell() {
        return cell;
    }

    /** Returns the depth in metres that a recursion should reach. */
    public double depth() {
        return depth;
    }

    /** Returns the depth in metres below which the ground has no bearing on the readings. */
    public double deepest() {
        return 3 * longest();
    }

    /** Returns the least distance from a current to a potential electrode, in metres. */
    public double shortest() {
        return observations.shortest();
    }

    /** Returns the longest spacing, in metres. */
    public double longest() {
        return observations.longest();
    }

    /** Returns the user's settings. */
    public Settings given() {
        return given;
    }

    /** Returns the value that the user gave a setting, or else these values to try. */
    public <T> List<T> candidates(Setting<T> setting, List<T> values) {
        return given.find(setting).map(List::of).orElse(values);
    }

    /** Returns depths in metres that start at 0 and end just below a depth, a quarter of a cell apart at first. */
    public double[] depths(double bottom, int perDecade) {
        double offset = cell / 4 / Math.expm1(LogTable.step(perDecade));
        double[] depths = LogTable.grid(offset, Math.max(bottom, cell) + offset, perDecade);
        for (int i = 0; i < depths.length; i++) {
            depths[i] -= offset;
        }
        return depths;
    }

    /** Returns the rising wavenumbers in 1/m over which the readings bear on the kernel. */
    public double[] wavenumbers(int perDecade) {
        return LogTable.grid(0.02 / longest(), 4 / shortest(), perDecade);
    }

    /** Begins a pass at an estimate's ρ(0), with the values that the method is trying for its own settings. */
    public DownwardPass descend(Estimate estimate, Settings choices) {
        DownwardPass pass = new DownwardPass(credible, depth * (1 + 1e-9), observations.level(), choices);
        pass.reach(0, estimate.surfaceResistivity());
        return pass;
    }

    Observations observations() {
        return observations;
    }
}
