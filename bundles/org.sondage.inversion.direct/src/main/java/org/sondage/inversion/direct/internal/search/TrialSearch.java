package org.sondage.inversion.direct.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sondage.api.Interval;
import org.sondage.api.Progress;
import org.sondage.api.Setting;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.inversion.direct.internal.front.Estimate;
import org.sondage.inversion.direct.internal.front.FrontEnd;
import org.sondage.inversion.direct.internal.front.Observations;

/**
 * Chooses what the user left open. It runs the recursion for each candidate value, and of the models that fit about as
 * well as the best it takes the simplest. It selects and shortens models, and never adjusts one to fit.
 */
public final class TrialSearch {
    /** The most layers in a result. */
    public static final Setting<Integer> MOST_LAYERS = Setting.integer(
                    "most-layers", "the most layers that the model may have; cells that are alike are joined")
            .withDefault(200)
            .withRange(2, 100_000);

    /** A model fits about as well as the best if its misfit is within this factor. */
    private static final double EQUIVALENT_MISFIT_RATIO = 1.05;

    /** The least part of the readings that counts as spare, which keeps the choice defined for very few of them. */
    private static final double LEAST_SPARE = 0.01;

    /** The factor on the misfit that closing a model, or joining its cells, may cost. */
    private static final double SIMPLIFYING_MISFIT_RATIO = 1.03;

    /** A second front end must lower the misfit by this factor to displace the method's own. */
    private static final double CLEARLY_BETTER = 1.5;

    private final Misfit misfit;
    private final SoundingScales scales;
    private final Reconstruction reconstruction;
    private final Progress progress;

    /** The runs of the recursion that have been judged. */
    private int candidates;

    /** Prepares for a sounding on the surface. */
    public TrialSearch(InversionRequest request, Function<SoundingScales, Reconstruction> method) {
        misfit = new Misfit(request);
        progress = request.progress();
        double[] observed = request.observed();
        Interval range = new Interval(
                Arrays.stream(observed).min().orElseThrow(),
                Arrays.stream(observed).max().orElseThrow());
        scales = new SoundingScales(
                new Observations(request.survey(), observed, misfit.weights()), range, request.settings());
        reconstruction = method.apply(scales);
    }

    /** Inverts with the first of these front ends, and tries the next only while the fit is not good. */
    public Solution solve(List<FrontEnd> frontEnds) {
        Trial own = bestOf(frontEnds, 0);
        Trial chosen = own;
        for (int next = 1; next < frontEnds.size() && chosen.misfit() > misfit.error() / 2; next++) {
            Trial other = bestOf(frontEnds, next);
            chosen = CLEARLY_BETTER * other.misfit() < chosen.misfit() ? other : chosen;
        }
        misfit.requireResponse(chosen.misfit());
        Trial closed = close(chosen, SIMPLIFYING_MISFIT_RATIO);
        return new TrialReport(scales, closed, reconstruction.findsLayers()).solution(thinOut(closed), own, candidates);
    }

    private Trial bestOf(List<FrontEnd> frontEnds, int index) {
        FrontEnd frontEnd = frontEnds.get(index);
        List<Estimate> estimates = frontEnd.estimates(scales.observations(), scales.cell(), scales.given(), progress);
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < estimates.size(); i++) {
            progress.report((index + (double) i / estimates.size()) / frontEnds.size(), "choosing the regularisation");
            for (DownwardPass pass : reconstruction.passes(estimates.get(i))) {
                CellStack stack = pass.stack().closedAt(scales.depth() * (1 + 1e-9));
                Trial trial = new Trial(frontEnd, estimates.get(i), pass, stack, judge(stack));
                // The last cells before a breakdown may be wild, so such a trial is judged by its best part.
                trials.add(pass.breakdown().isPresent() || reconstruction.findsLayers() ? close(trial, 1) : trial);
            }
        }
        candidates += trials.size();
        ToDoubleFunction<Trial> complexity = reconstruction.findsLayers()
                ? trial -> trial.stack().count()
                : trial -> trial.stack().variation(scales.longest() / 2);
        return simplest(trials, this::crossValidated, EQUIVALENT_MISFIT_RATIO, complexity);
    }

    /** Returns the misfit to be expected of a reading that was left out, so that fitting noise does not pay. */
    private double crossValidated(Trial trial) {
        double freedom = reconstruction.findsLayers()
                ? 2 * trial.stack().count() - 1
                : trial.estimate().regularisation().freedom();
        return trial.misfit() / Math.max(LEAST_SPARE, 1 - freedom / misfit.readings());
    }

    private Trial simplest(
            List<Trial> trials, ToDoubleFunction<Trial> score, double factor, ToDoubleFunction<Trial> complexity) {
        double limit = allowed(trials.stream().mapToDouble(score).min().orElseThrow(), factor);
        return trials.stream()
                .filter(trial -> score.applyAsDouble(trial) <= limit)
                .min(Comparator.comparingDouble(complexity).thenComparingDouble(Trial::misfit))
                .orElseThrow();
    }

    /** A gain that is tiny beside the readings' error earns no detail in a profile, and still less a whole layer. */
    private double allowed(double least, double factor) {
        return factor * least + (reconstruction.findsLayers() ? 1.5 : 0.05) * (factor - 1) * misfit.error();
    }

    /** Returns the trial with its half-space as shallow as the misfit allows. */
    private Trial close(Trial trial, double factor) {
        if (scales.given().has(SoundingScales.DEPTH) && trial.pass().breakdown().isEmpty()) {
            return trial;
        }
        List<Trial> closings = new ArrayList<>(List.of(trial));
        CellStack shorter = trial.stack();
        double least = trial.misfit();
        for (int step = 0; step < 12 && shorter.count() > 1; step++) {
            shorter = shorter.closedAt((1 - shortening(trial, step)) * shorter.depth());
            double found = judge(shorter);
            closings.add(trial.with(shorter, found));
            least = Math.min(least, found);
            // Next to a breakdown the misfit jumps about, so the first few closings say nothing of the rest.
            if (found > 2 * least && (step > 3 || trial.pass().breakdown().isEmpty())) {
                break;
            }
        }
        return simplest(
                closings, Trial::misfit, factor, closing -> closing.stack().depth());
    }

    /** Returns the part of its depth that a model loses at each closing: little at first, next to a breakdown. */
    private double shortening(Trial trial, int step) {
        if (reconstruction.findsLayers()) {
            return 0.001;
        }
        return trial.pass().breakdown().isPresent() ? Math.min(0.2, 0.01 * Math.pow(3, step)) : 0.2;
    }

    /** Joining these cells changes the response by less than 1e-3, and spares the forward model most of its work. */
    private double judge(CellStack stack) {
        return misfit.of(reconstruction.findsLayers() ? stack : stack.merged(0.2, 2e-4, Double.POSITIVE_INFINITY));
    }

    /** Joins cells as far as the precision of the fit allows, and further if the limit on layers demands it. */
    private CellStack thinOut(Trial trial) {
        int mostLayers = scales.given().get(MOST_LAYERS);
        CellStack result = trial.stack();
        double spread = Math.max(0.008, Math.min(0.2, 15 * trial.misfit()));
        double effect = Math.max(1e-4, trial.misfit() / 2);
        double resolved = scales.longest() / 4;
        if (!reconstruction.findsLayers()) {
            result = trial.stack().merged(spread, effect, resolved);
            for (int attempt = 0;
                    attempt < 4 && misfit.of(result) > allowed(trial.misfit(), SIMPLIFYING_MISFIT_RATIO);
                    attempt++) {
                effect /= 4;
                result = trial.stack().merged(spread, effect, resolved);
            }
        }
        while (result.count() > mostLayers) {
            // Detail goes first from the depths that the readings hardly see.
            resolved /= 1.02;
            effect *= 1.3;
            spread = Math.max(1.02 * spread, effect);
            result = trial.stack().merged(spread, effect, resolved);
        }
        return result;
    }
}
