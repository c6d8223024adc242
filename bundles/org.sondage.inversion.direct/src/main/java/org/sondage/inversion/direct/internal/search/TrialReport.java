package org.sondage.inversion.direct.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Curve.Axis;
import org.sondage.api.inversion.Solution;
import org.sondage.inversion.direct.internal.front.Estimate;
import org.sondage.inversion.direct.internal.front.FrontEnd;
import org.sondage.inversion.direct.internal.front.FrontEndSettings;
import org.sondage.inversion.direct.internal.front.Spectrum;
import org.sondage.inversion.direct.internal.numerics.LogTable;

/** Tells the user of the chosen trial: the settings that it stands for, its troubles and its intermediate results. */
final class TrialReport {
    private static final Setting<FrontEnd> FRONT_END = FrontEndSettings.FRONT_END;
    private static final int POINTS_PER_DECADE = 40;
    private static final double LEAST_DEPTH_RATIO = 1.04;
    private static final double OCTAVE = Math.log(2);

    private final SoundingScales scales;
    private final Trial trial;
    private final boolean layered;

    TrialReport(SoundingScales scales, Trial trial, boolean layered) {
        this.scales = scales;
        this.trial = trial;
        this.layered = layered;
    }

    /** Returns the solution with this model, given the best trial of the method's own front end and the number of trials. */
    Solution solution(CellStack model, Trial own, int candidates) {
        Solution solution = Solution.of(model.earth()).withChosen(chosen());
        if (own.frontEnd() != trial.frontEnd()) {
            solution = solution.withFinding(Finding.note(
                            "front-end-replaced",
                            "the method's own front end, " + FRONT_END.format(own.frontEnd())
                                    + ", misfits by " + Numbers.text(100 * own.misfit(), 2) + " %, so "
                                    + FRONT_END.format(trial.frontEnd())
                                    + " is used in its place")
                    .withValue("ownRmsPercent", 100 * own.misfit())
                    .withValue("rmsPercent", 100 * trial.misfit()));
        }
        if (candidates > 1) {
            solution = solution.withFinding(Finding.note(
                            "picked-by-misfit",
                            "the model was picked by its misfit among " + candidates
                                    + " candidates, each one run of the recursion; none was adjusted to fit")
                    .withValue("candidates", candidates));
        }
        if (trial.pass().breakdown().isPresent()) {
            solution = solution.withFinding(Finding.warning(
                            "recursion-breakdown",
                            "the recursion breaks down at "
                                    + Numbers.text(trial.pass().stack().depth(), 3) + " m, where "
                                    + trial.pass().breakdown().get() + "; the model is closed with a half-space at "
                                    + Numbers.text(model.depth(), 3) + " m")
                    .withValue("depth", trial.pass().stack().depth())
                    .withValue("halfSpaceDepth", model.depth())
                    .withLayers(List.of(model.count() - 1)));
        }
        return withCurves(solution, model);
    }

    private Settings chosen() {
        Estimate estimate = trial.estimate();
        Settings chosen = trial.pass()
                .choices()
                .with(FRONT_END, trial.frontEnd())
                .with(FrontEndSettings.REGULARISATION, estimate.regularisation().strength())
                .with(SoundingScales.CELL, scales.cell());
        if (FrontEndSettings.SURFACE_RESISTIVITY.range().orElseThrow().contains(estimate.surfaceResistivity())) {
            chosen = chosen.with(
                    FrontEndSettings.SURFACE_RESISTIVITY, SoundingScales.rounded(estimate.surfaceResistivity(), 5));
        }
        if (trial.stack().depth() > 0) {
            // Rounded up, so that the last interface lies within it.
            chosen = chosen.with(
                    SoundingScales.DEPTH,
                    SoundingScales.rounded(1.0005 * trial.stack().depth(), 4));
        }
        for (String key : scales.given().keys()) {
            chosen = chosen.withAll(key, List.of());
        }
        return chosen;
    }

    private Solution withCurves(Solution solution, CellStack model) {
        Estimate estimate = trial.estimate();
        double[] wavenumbers = scales.wavenumbers(POINTS_PER_DECADE);
        double[] depths = LogTable.grid(scales.shortest() / 4, 4 * scales.longest(), POINTS_PER_DECADE);
        Solution result = solution.withCurve(
                        curve("kernel", "Wavenumber λ (1/m)", wavenumbers, "T (ohm·m)", estimate::kernel, true))
                .withCurve(curve(
                        "images",
                        "Image depth (m)",
                        depths,
                        "Strength per octave of depth (ohm·m)",
                        depth -> OCTAVE * depth * estimate.imageDensity(depth),
                        false));
        if (estimate instanceof Spectrum spectrum) {
            result = result.withCurve(curve(
                    "spectrum", "Vertical wavenumber k (1/m)", wavenumbers, "ρ(0)·W (ohm·m)", spectrum::density, true));
        }
        return model.count() == 1 ? result : result.withCurve(reflectionCoefficients(model));
    }

    /** The scale of y is logarithmic if that is preferred and every value is positive. */
    private static Curve curve(
            String name, String xLabel, double[] x, String yLabel, DoubleUnaryOperator function, boolean preferLog) {
        double[] y = Arrays.stream(x).map(function).toArray();
        boolean logarithmic = preferLog && Arrays.stream(y).allMatch(value -> value > 0);
        return Curve.of(name, new Axis(xLabel, true), x, new Axis(yLabel, logarithmic), y);
    }

    /** A thin cell's k depends on its thickness, which changes with depth, so it is given per octave of depth. */
    private Curve reflectionCoefficients(CellStack model) {
        CellStack cells = layered ? model : trial.stack();
        double[] depths = new double[cells.count()];
        double[] coefficients = new double[cells.count()];
        int count = 0;
        for (int i = 1; i < cells.count(); i++) {
            double depth = cells.top(i);
            if (layered || count == 0 || depth > LEAST_DEPTH_RATIO * depths[count - 1]) {
                int below = Math.min(i + 1, cells.count() - 1);
                double spacing = (cells.top(below) - cells.top(i - 1)) / (below - i + 1);
                double k = (cells.resistivity(i) - cells.resistivity(i - 1))
                        / (cells.resistivity(i) + cells.resistivity(i - 1));
                depths[count] = depth;
                coefficients[count++] = layered ? k : k * OCTAVE * depth / spacing;
            }
        }
        return Curve.of(
                "reflection coefficients",
                new Axis("Depth (m)", true),
                Arrays.copyOf(depths, count),
                new Axis(layered ? "k" : "k per octave of depth", false),
                Arrays.copyOf(coefficients, count));
    }
}
