package org.sondage.inversion.direct.internal.front;

import java.util.Arrays;

/** The spectral density ρ(0)·W(k) of the images (Levy 1985, eq. 5.9), positive at every vertical wavenumber k. */
public final class Spectrum implements Estimate {
    private final SpectralBins bins;
    private final double[] values;
    private final double cell;
    private final Regularisation regularisation;
    private final double[] nodes;
    private final double[] falls;

    Spectrum(SpectralBins bins, double[] values, double cell, Regularisation regularisation) {
        this.bins = bins;
        this.values = values.clone();
        this.cell = cell;
        this.regularisation = regularisation;
        nodes = bins.nodes();
        falls = bins.falls(values);
    }

    @Override
    public Regularisation regularisation() {
        return regularisation;
    }

    @Override
    public double surfaceResistivity() {
        return values[values.length - 1];
    }

    /** Returns the wavenumber in 1/m below which the density is flat. */
    public double flatBelow() {
        return bins.edge(0) / 2;
    }

    /** Returns the density in ohm·m at a vertical wavenumber in 1/m. */
    public double density(double wavenumber) {
        double sum = 0;
        double lower = 0;
        for (int bin = 0; lower < 1; bin++) {
            double upper = bin < values.length - 1 ? bins.partBelow(bin, wavenumber) : 1;
            sum += values[bin] * (upper - lower);
            lower = upper;
        }
        return sum;
    }

    /** T(λ) = 2/π·∫ density·λ/(λ² + k²) dk, by parts. */
    @Override
    public double kernel(double wavenumber) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += falls[i] * Math.atan(nodes[i] / wavenumber);
        }
        return surfaceResistivity() + 2 / Math.PI * sum;
    }

    @Override
    public double imageDensity(double depth) {
        double sum = 0;
        for (int edge = 0; edge < values.length - 1; edge++) {
            sum += (values[edge] - values[edge + 1]) * bins.cosineTransform(edge, depth);
        }
        return 2 / Math.PI * sum;
    }

    /** By the sampling theorem the images of a band-limited spectrum are samples of their density. */
    @Override
    public double[] images(int coarsening, int count) {
        double thickness = coarsening * cell;
        Spectrum limited = bandLimited(coarsening);
        double[] images = new double[count];
        images[0] = limited.surfaceResistivity() + thickness * limited.imageDensity(0);
        for (int j = 1; j < count; j++) {
            images[j] = 2 * thickness * limited.imageDensity(2 * j * thickness);
        }
        return images;
    }

    /**
     * Returns this spectrum made flat above half the highest wavenumber that cells so many times thicker can carry. The
     * flat part keeps ∫ ln W/k² dk, which to first order leaves the deeper ground at its depth.
     */
    public Spectrum bandLimited(int coarsening) {
        double limit = Math.PI / (4 * coarsening * cell);
        int last = values.length - 1;
        int first = last;
        while (first > 1 && bins.edge(first - 1) > limit) {
            first--;
        }
        double logSum = 0;
        for (int bin = first; bin <= last; bin++) {
            logSum += Math.log(values[bin]) * (1 / bins.edge(bin - 1) - (bin < last ? 1 / bins.edge(bin) : 0));
        }
        double[] limited = values.clone();
        Arrays.fill(limited, first, last + 1, Math.exp(logSum * bins.edge(first - 1)));
        return new Spectrum(bins, limited, cell, regularisation);
    }
}
