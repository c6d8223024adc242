package org.sondage.inversion.layered.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sondage.api.inversion.ErrorModel;

/** A model at a minimum of the misfit, with the errors that its residuals imply. */
final class Candidate implements Comparable<Candidate> {
    /** Of two minima the one nearer the readings should win a close contest, so the prior counts only this much. */
    private static final double PRIOR_IN_MERIT = 0.7;

    final Observations data;
    final ModelSpace space;
    final ErrorModel errors;
    final double[] model;

    /** ln(predicted/measured) of each reading, before any shift. */
    final double[] residuals;

    /** −2 ln of the probability of the readings near this minimum, which ranks models of any number of layers. */
    final double score;

    final int iterations;

    /** How well it fits, which ranks minima with the same layers. The score would prefer those with an idle layer. */
    final double merit;

    private final double[][] sensitivities;

    /** Evaluates a model, and learns its errors from those by which the misfit now weighs. */
    Candidate(Misfit misfit, double[] model, int iterations) {
        this.model = model;
        this.iterations = iterations;
        data = misfit.data;
        space = misfit.space;
        sensitivities = misfit.sensitivities(model);
        residuals = misfit.residuals();
        errors = misfit.errors().learn(residuals, sensitivities);
        score = errors.deviance(residuals, sensitivities) + space.priorCost(model);
        merit = errors.deviance(residuals, new double[0][]) + PRIOR_IN_MERIT * space.priorCost(model);
    }

    /** Takes the last, negligible step that the errors of another candidate lead to. The misfit has just evaluated it. */
    Candidate(Candidate nearly, Misfit misfit, double[] model, int iterations) {
        this.model = model;
        this.iterations = iterations;
        data = nearly.data;
        space = nearly.space;
        errors = nearly.errors;
        sensitivities = nearly.sensitivities;
        score = nearly.score;
        merit = nearly.merit;
        residuals = misfit.residuals();
    }

    int layerCount() {
        return space.layerCount;
    }

    /** Returns the degrees of freedom: the readings less the unknowns, segment factors included. */
    int freedom() {
        return Math.max(0, data.independentReadings() - space.unknowns());
    }

    /** Returns the variance in ln ρa that it leaves in the levelled curve, without blunders, and at least (0.1 %)². */
    double unexplained() {
        List<Integer> gross = data.errors.grossReadings();
        double[] left = IntStream.range(0, data.size)
                .filter(i -> !gross.contains(i))
                .mapToDouble(i -> residuals[i] + data.measured[i] - data.logarithms[i])
                .toArray();
        double mean = Arrays.stream(left).average().orElse(0);
        return 1e-6
                + Arrays.stream(left)
                        .map(value -> (value - mean) * (value - mean))
                        .average()
                        .orElse(0);
    }

    /** Returns the errors with all that may be drift, and with what beds inside the layers add. */
    ErrorModel errorsForRanges() {
        return errors.withFullDrift().learn(residuals, sensitivities).withBeds();
    }

    /** Returns the misfit over a space of models like this, under these errors. */
    Misfit misfit(ModelSpace models, ErrorModel weights) {
        Misfit misfit = new Misfit(data, models);
        misfit.weigh(weights);
        return misfit;
    }

    @Override
    public int compareTo(Candidate other) {
        return Double.compare(merit, other.merit);
    }
}
