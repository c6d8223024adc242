package org.sondage.tides.internal;

/**
 * The Kelvin wave, corrected to first order in the relative step δ = (h₀ − h)/h₀ (Lu 1974, eq. 28 on). With a the
 * Kelvin wave's decay and L the width, the condition of solvability gives K′/K₀ = δ·(1 − exp(−2aL))/2. Lu's convolution
 * with the Green function is done in closed form.
 */
final class PerturbedWave {
    private final StepShelf shelf;
    private final Sea sea;
    private final double decay;
    private final double step;
    private final double correction;

    private PerturbedWave(StepShelf shelf) {
        this.shelf = shelf;
        sea = shelf.sea();
        decay = sea.geostrophicDecay(sea.kelvinWavenumber(sea.depth()));
        step = 1 - shelf.depth() / sea.depth();
        correction = -step * Math.expm1(-2 * decay * shelf.width()) / 2;
    }

    static Wave solve(StepShelf shelf) {
        PerturbedWave wave = new PerturbedWave(shelf);
        Sea sea = shelf.sea();
        return new Wave(
                sea,
                sea.kelvinWavenumber(sea.depth()) * (1 + wave.correction),
                wave::elevation,
                distance -> wave.transport(distance) / shelf.depthAt(distance));
    }

    /** Returns hV, in m²/s. */
    private double transport(double distance) {
        return sea.frequency()
                / decay
                * (distance < shelf.width()
                        ? (2 * correction - step) * Math.sinh(decay * distance)
                        : -correction * Math.exp(-decay * distance));
    }

    private double elevation(double distance) {
        double onShelf = Math.min(distance, shelf.width());
        double weightedTransport =
                (2 * correction - step) * (Math.expm1(2 * decay * onShelf) / (4 * decay) - onShelf / 2)
                        - correction * (distance - onShelf);
        return Math.exp(-decay * distance)
                * (1 - correction * decay * distance - sea.decaySquared(0, sea.depth()) * weightedTransport / decay);
    }
}
