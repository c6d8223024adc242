package org.sondage.inversion.smooth.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;

/**
 * Zohdy's (1989) automatic interpretation. It starts with a layer for each spacing, at that depth and of that apparent
 * resistivity. All depths shrink while the misfit falls; then each resistivity is scaled by observed/computed while it
 * falls.
 */
@Component
public final class ZohdyInversion implements Inversion {
    static final Setting<Double> TOLERANCE = Setting.fraction("tolerance", "stop at this RMS misfit")
            .withRange(0, 0.5)
            .withDefault(0.02);
    static final Setting<Integer> ITERATIONS = Setting.integer("iterations", "most adjustments of the resistivities")
            .withRange(0, 1000)
            .withDefault(30);
    static final Setting<Double> DEPTH_FACTOR = Setting.number(
                    "depth-factor", "depth of each layer's bottom over its spacing; by default the best power of 0.9")
            .withRange(0.01, 10);

    private static final double SHRINK = 0.9;
    private static final int MOST_SHRINKS = 40;

    /** An adjustment that lowers the misfit by less than this part only copies noise into the layers. */
    private static final double LEAST_GAIN = 0.02;

    @Override
    public String id() {
        return "zohdy";
    }

    @Override
    public String summary() {
        return "A layer for each spacing, adjusted by the ratio of observed to computed (Zohdy)";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TOLERANCE, ITERATIONS, DEPTH_FACTOR);
    }

    @Override
    public Optional<String> limitation(InversionRequest request) {
        return refusal(request).map(Finding::message);
    }

    @Override
    public Optional<Finding> refusal(InversionRequest request) {
        return request.survey().isEmpty()
                ? Optional.of(Finding.error("no-readings", "it needs at least one reading"))
                : Optional.empty();
    }

    @Override
    public Solution invert(InversionRequest request) {
        Settings settings = request.settings();
        Curves curves = new Curves(request);
        double factor = settings.find(DEPTH_FACTOR).orElseGet(curves::bestDepthFactor);
        PseudoSection section = new PseudoSection(request.survey(), factor);
        Earth earth = curves.firstGuess(section);
        double misfit = curves.misfit(earth);
        int iterations = 0;
        while (iterations < settings.get(ITERATIONS) && misfit > settings.get(TOLERANCE) && Double.isFinite(misfit)) {
            Earth adjusted = curves.adjusted(section, earth);
            double adjustedMisfit = curves.misfit(adjusted);
            if (adjustedMisfit > (1 - LEAST_GAIN) * misfit) {
                break;
            }
            earth = adjusted;
            misfit = adjustedMisfit;
            iterations++;
        }
        Solution solution = Solution.of(earth).withIterations(iterations);
        if (!settings.has(DEPTH_FACTOR)) {
            solution = solution.withChosen(Settings.none().with(DEPTH_FACTOR, factor));
        }
        if (misfit > settings.get(TOLERANCE)) {
            solution = solution.withFinding(Finding.note(
                            "tolerance-not-reached",
                            "the tolerance of " + Numbers.text(100 * settings.get(TOLERANCE)) + " % was not reached: "
                                    + (iterations == settings.get(ITERATIONS)
                                            ? "the iterations ran out"
                                            : "the misfit stopped falling"))
                    .withValue("tolerance", settings.get(TOLERANCE))
                    .withValue("iterations", iterations));
        }
        return request.survey().stream().allMatch(Geometry::isOnSurface)
                ? solution
                : solution.withFinding(
                        Finding.warning(
                                "crude-for-buried",
                                "zohdy ties each reading to one depth, which is crude for buried electrodes; check it against smooth"));
    }

    /** The observed curve and the computed one. */
    private static final class Curves {
        private final List<Geometry> survey;
        private final Simulation simulation;
        private final Progress progress;
        private final double[] observed;
        private final double[] computed;

        Curves(InversionRequest request) {
            survey = request.survey();
            simulation = request.simulation();
            progress = request.progress();
            observed = request.observed();
            computed = new double[observed.length];
        }

        double bestDepthFactor() {
            double best = 1;
            double least = misfit(firstGuess(new PseudoSection(survey, best)));
            for (int shrinks = 1; shrinks <= MOST_SHRINKS; shrinks++) {
                double misfit = misfit(firstGuess(new PseudoSection(survey, SHRINK * best)));
                if (misfit >= least && Double.isFinite(least)) {
                    break;
                }
                least = misfit;
                best *= SHRINK;
            }
            return best;
        }

        Earth firstGuess(PseudoSection section) {
            return section.earth(section.means(i -> observed[i]));
        }

        Earth adjusted(PseudoSection section, Earth earth) {
            simulation.respond(earth, computed);
            double[] resistivities = section.means(i -> observed[i] / computed[i]);
            Arrays.setAll(
                    resistivities,
                    layer -> resistivities[layer] * earth.layer(layer).resistivity());
            return section.earth(resistivities);
        }

        /** Returns the RMS of ln(computed/observed), which is infinite if a computed value is not positive. */
        double misfit(Earth earth) {
            progress.checkCancelled();
            simulation.respond(earth, computed);
            double squares = IntStream.range(0, observed.length)
                    .mapToDouble(i -> Math.pow(Math.log(computed[i] / observed[i]), 2))
                    .sum();
            return Double.isNaN(squares) ? Double.POSITIVE_INFINITY : Math.sqrt(squares / observed.length);
        }
    }
}
