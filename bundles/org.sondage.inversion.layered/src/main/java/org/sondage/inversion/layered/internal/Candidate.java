package org.sondage.inversion.layered.internal;

/** A model at a minimum of the misfit, with the scale of the noise that its residuals imply. */
final class Candidate implements Comparable<Candidate> {
    /** The correlation of neighbouring residuals that is a trend. A good fit leaves a negative one. */
    private static final double TREND = 0.3;

    final ModelSpace space;
    final Noise noise;
    final double[] model;
    /** The logarithm of predicted/observed for each reading. */
    final double[] residuals;
    /** The true errors as a multiple of those stated. */
    final double scale;
    /** The deviance plus the cost of the prior, which ranks models with the same layers. */
    final double score;

    final int iterations;

    Candidate(ModelSpace space, Noise noise, double[] model, double[] residuals, int iterations) {
        this.space = space;
        this.noise = noise;
        this.model = model;
        this.residuals = residuals;
        this.iterations = iterations;
        scale = noise.scale(residuals, freedom());
        score = noise.deviance(residuals, freedom()) + space.priorCost(model);
    }

    int layerCount() {
        return space.layerCount;
    }

    /** Returns the degrees of freedom: the readings less the unknowns, segment factors included. */
    int freedom() {
        return Math.max(0, noise.count() - space.unknowns() - noise.data().segmentCount());
    }

    /** Returns how much better this model fits than another, in units of chi². */
    double gainOver(Candidate other) {
        int freedom = Math.min(freedom(), other.freedom());
        return other.noise.deviance(other.residuals, freedom) - noise.deviance(residuals, freedom);
    }

    /** Returns how much further from the prior this model strays than its unknowns would by chance, in chi². */
    double strangeness() {
        return Math.max(0, space.priorCost(model) - space.unknowns());
    }

    /** Returns whether each residual resembles the next along the curve, as those of noise do not. */
    boolean hasTrend() {
        Observations data = noise.data();
        double products = 0;
        double squares = 0;
        double previous = 0;
        for (int reading : data.byDepth) {
            double weighted = residuals[reading] * noise.weight(reading, scale);
            products += weighted * previous;
            squares += weighted * weighted;
            previous = weighted;
        }
        return products > TREND * squares && squares > freedom() / 2.0;
    }

    double rmsPercent() {
        return noise.rmsPercent(residuals);
    }

    /** Returns the misfit over a space of models like this, with the readings weighed as this one's residuals imply. */
    Misfit misfit(ModelSpace models) {
        Misfit misfit = new Misfit(noise.data(), models);
        misfit.weigh(noise, scale);
        return misfit;
    }

    @Override
    public int compareTo(Candidate other) {
        return Double.compare(score, other.score);
    }
}
