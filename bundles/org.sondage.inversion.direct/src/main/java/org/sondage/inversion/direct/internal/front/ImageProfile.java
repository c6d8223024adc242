package org.sondage.inversion.direct.internal.front;

import java.util.function.DoubleUnaryOperator;

/** An estimate that is solved for as images, which no earth need match: a recursion on it can break down. */
final class ImageProfile implements Estimate {
    private final Regularisation regularisation;
    private final double surfaceResistivity;
    private final double cell;
    private final DoubleUnaryOperator density;
    private final double[] depths;
    private final double[] strengths;

    /**
     * Describes the images twice, as a density and as point images that integrate it.
     *
     * @param density the strength per metre as a function of depth
     * @param depths the depths in metres of the point images
     * @param strengths their strengths in ohm·m
     */
    ImageProfile(
            Regularisation regularisation,
            double surfaceResistivity,
            double cell,
            DoubleUnaryOperator density,
            double[] depths,
            double[] strengths) {
        this.regularisation = regularisation;
        this.surfaceResistivity = surfaceResistivity;
        this.cell = cell;
        this.density = density;
        this.depths = depths;
        this.strengths = strengths;
    }

    @Override
    public Regularisation regularisation() {
        return regularisation;
    }

    @Override
    public double surfaceResistivity() {
        return surfaceResistivity;
    }

    @Override
    public double kernel(double wavenumber) {
        double sum = surfaceResistivity;
        for (int i = 0; i < depths.length && wavenumber * depths[i] < 40; i++) {
            sum += strengths[i] * Math.exp(-wavenumber * depths[i]);
        }
        return sum;
    }

    @Override
    public double imageDensity(double depth) {
        return density.applyAsDouble(depth);
    }

    /** Each image of the thinnest cells is shared between its two neighbours on the coarser grid. */
    @Override
    public double[] images(int coarsening, int count) {
        double[] images = new double[count];
        images[0] = surfaceResistivity + cell * imageDensity(0);
        for (long first = 1, run; first < (long) count * coarsening; first += run) {
            // Deep images vary slowly, so a run of them is taken at its middle.
            run = Long.highestOneBit(Math.max(1, Math.min(first / 64, coarsening / 8)));
            double middle = first + (run - 1) / 2.0;
            double strength = 2 * cell * run * imageDensity(2 * middle * cell);
            int above = (int) (first / coarsening);
            double share = middle / coarsening - above;
            images[above] += (1 - share) * strength;
            if (above + 1 < count) {
                images[above + 1] += share * strength;
            }
        }
        return images;
    }
}
