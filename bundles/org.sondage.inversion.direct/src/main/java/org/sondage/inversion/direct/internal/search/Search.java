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
public final class Search {
    /** The most layers in a result. */
    public static final Setting<Integer> MOST_LAYERS = Setting.integer(
                    "most-layers", "the most layers that the model may have; cells that are alike are joined")
            .withDefault(200)
            .withRange(2, 100_000);

    /** A model fits about as well as the best if its misfit is within this factor. */
    private static final double AS_WELL = 1.05;

    /** The least part of the readings that counts as spare, which keeps the choice defined for very few of them. */
    private static final double LEAST_SPARE = 0.01;

    /** The factor on the misfit that closing a model, or joining its cells, may cost. */
    private static final double HARMLESS = 1.03;

    /** A second front end must lower the misfit by this factor to displace the method's own. */
    private static final double CLEARLY_BETTER = 1.5;

    private final Misfit misfit;
    private final Scope scope;
    private final Reconstruction reconstruction;
    private final Progress progress;

    /** Prepares for a sounding on the surface. */
    public Search(InversionRequest request, Function<Scope, Reconstruction> method) {
        misfit = new Misfit(request);
        progress = request.progress();
        double[] observed = request.observed();
        Interval range = new Interval(
                Arrays.stream(observed).min().orElseThrow(),
                Arrays.stream(observed).max().orElseThrow());
        scope = new Scope(new Observations(request.survey(), observed, misfit.weights()), range, request.settings());
        reconstruction = method.apply(scope);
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
        Trial closed = close(chosen, HARMLESS);
        return new Report(scope, closed, reconstruction.findsLayers()).solution(thinOut(closed), own);
    }

    private Trial bestOf(List<FrontEnd> frontEnds, int index) {
        FrontEnd frontEnd = frontEnds.get(index);
        List<Estimate> estimates = frontEnd.estimates(scope.observations(), scope.cell(), scope.given(), progress);
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < estimates.size(); i++) {
            progress.report((index + (double) i / estimates.size()) / frontEnds.size(), "choosing the regularisation");
            for (Descent descent : reconstruction.descents(estimates.get(i))) {
                Column column = descent.column().closedAt(scope.depth() * (1 + 1e-9));
                Trial trial = new Trial(frontEnd, estimates.get(i), descent, column, judge(column));
                // The last cells before a breakdown may be wild, so such a trial is judged by its best part.
                trials.add(descent.breakdown().isPresent() || reconstruction.findsLayers() ? close(trial, 1) : trial);
            }
        }
        ToDoubleFunction<Trial> complexity = reconstruction.findsLayers()
                ? trial -> trial.column().count()
                : trial -> trial.column().variation(scope.longest() / 2);
        return simplest(trials, this::crossValidated, AS_WELL, complexity);
    }

    /** Returns the misfit to be expected of a reading that was left out, so that fitting noise does not pay. */
    private double crossValidated(Trial trial) {
        double freedom = reconstruction.findsLayers()
                ? 2 * trial.column().count() - 1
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
        if (scope.given().has(Scope.DEPTH) && trial.descent().breakdown().isEmpty()) {
            return trial;
        }
        List<Trial> closings = new ArrayList<>(List.of(trial));
        Column shorter = trial.column();
        double least = trial.misfit();
        for (int step = 0; step < 12 && shorter.count() > 1; step++) {
            shorter = shorter.closedAt((1 - retreat(trial, step)) * shorter.depth());
            double found = judge(shorter);
            closings.add(trial.with(shorter, found));
            least = Math.min(least, found);
            // Next to a breakdown the misfit jumps about, so the first few closings say nothing of the rest.
            if (found > 2 * least && (step > 3 || trial.descent().breakdown().isEmpty())) {
                break;
            }
        }
        return simplest(
                closings, Trial::misfit, factor, closing -> closing.column().depth());
    }

    /** Returns the part of its depth that a model loses at each closing: little at first, next to a breakdown. */
    private double retreat(Trial trial, int step) {
        if (reconstruction.findsLayers()) {
            return 0.001;
        }
        return trial.descent().breakdown().isPresent() ? Math.min(0.2, 0.01 * Math.pow(3, step)) : 0.2;
    }

    /** Joining these cells changes the response by less than 1e-3, and spares the forward model most of its work. */
    private double judge(Column column) {
        return misfit.of(reconstruction.findsLayers() ? column : column.merged(0.2, 2e-4, Double.POSITIVE_INFINITY));
    }

    /** Joins cells as far as the precision of the fit allows, and further if the limit on layers demands it. */
    private Column thinOut(Trial trial) {
        int mostLayers = scope.given().get(MOST_LAYERS);
        Column result = trial.column();
        double spread = Math.max(0.008, Math.min(0.2, 15 * trial.misfit()));
        double effect = Math.max(1e-4, trial.misfit() / 2);
        double resolved = scope.longest() / 4;
        if (!reconstruction.findsLayers()) {
            result = trial.column().merged(spread, effect, resolved);
            for (int attempt = 0; attempt < 4 && misfit.of(result) > allowed(trial.misfit(), HARMLESS); attempt++) {
                effect /= 4;
                result = trial.column().merged(spread, effect, resolved);
            }
        }
        while (result.count() > mostLayers) {
            // Detail goes first from the depths that the readings hardly see.
            resolved /= 1.02;
            effect *= 1.3;
            spread = Math.max(1.02 * spread, effect);
            result = trial.column().merged(spread, effect, resolved);
        }
        return result;
    }
}
