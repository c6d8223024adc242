package org.sondage.inversion.smooth.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sondage.inversion.smooth.internal.PenalisedFit.Trial;

/** The path of models from uniform ground towards the data, as the multiplier μ on roughness is lowered. */
final class TradeOff {
    private static final double COOLING = 2.5;
    private static final int MOST_MODELS = 60;
    private static final int MOST_BISECTIONS = 10;

    /** A model whose misfit lies this little under a target has met it. */
    private static final double CLOSE_ENOUGH = 0.995;

    private final PenalisedFit fit;
    private final List<Trial> path = new ArrayList<>();

    /** Follows the path up to the first model that passes a test. */
    TradeOff(PenalisedFit fit, Predicate<Trial> last) {
        this.fit = fit;
        path.add(fit.uniform());
        while (!last.test(roughest()) && path.size() < MOST_MODELS) {
            path.add(fit.minimise(roughest().multiplier / COOLING, roughest()));
        }
    }

    Trial roughest() {
        return path.get(path.size() - 1);
    }

    /** Returns the smoothest model at which a measure of misfit is within a target that the roughest meets. */
    Trial smoothestWithin(ToDoubleFunction<Trial> measure, double target) {
        int first = 0;
        while (measure.applyAsDouble(path.get(first)) > target) {
            first++;
        }
        Trial within = path.get(first);
        if (first == 0) {
            return within;
        }
        double tooSmooth = path.get(first - 1).multiplier;
        for (int i = 0; i < MOST_BISECTIONS && measure.applyAsDouble(within) < CLOSE_ENOUGH * target; i++) {
            Trial middle = fit.minimise(Math.sqrt(tooSmooth * within.multiplier), within);
            if (measure.applyAsDouble(middle) <= target) {
                within = middle;
            } else {
                tooSmooth = middle.multiplier;
            }
        }
        return within;
    }
}
