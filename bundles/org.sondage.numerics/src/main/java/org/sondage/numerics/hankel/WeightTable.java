package org.sondage.numerics.hankel;

import org.sondage.numerics.special.Lagrange;

/**
 * The weight w(x) of the sample at x = ln λr in rⁿ⁺¹·dⁿF/drⁿ, for a grid of step Δ:
 *
 * <pre>
 * w(x) = Δ/2π ∫ H(ω)·P(ω)·Dₙ(ω)·exp(−iωx) dω,   H(ω) = 2^(iω)·Γ((1 + iω)/2)/Γ((1 − iω)/2)
 * </pre>
 *
 * H is the Mellin transform of J0, the taper P falls from 1 to 0 about the Nyquist frequency π/Δ, and Dₙ is 1,
 * −(1 + iω) or (1 + iω)(2 + iω). Where J0 varies slowly, w is the trapezoidal rule Δ·t·J0(t) at t = λr.
 */
final class WeightTable {
    /** Above this x the weights are below rounding. */
    static final double END = 9.5;

    /** Below this x the weights are those of the trapezoidal rule, to rounding. */
    private static final double START = -3;

    /** About the period in x that sampling in ω imposes; the one image that matters is subtracted. */
    private static final double PERIOD = 24;

    private static final double TAPER_WIDTH = 2;
    private static final int OVERSAMPLING = 4;
    private static final int STENCIL = 12;
    private static final int SERIES_TERMS = 5;

    private final double step;
    private final int firstSample;
    private final double[] samples;
    private final double[] series = new double[SERIES_TERMS];

    WeightTable(double step, int derivative) {
        this.step = step;
        double coefficient = step;
        for (int k = 0; k < SERIES_TERMS; k++) {
            series[k] = coefficient * (derivative > 0 ? 2 * k : 1) * (derivative > 1 ? 2 * k - 1 : 1);
            coefficient /= -4.0 * (k + 1) * (k + 1);
        }
        double spacing = step / OVERSAMPLING;
        firstSample = (int) Math.floor(START / spacing) - STENCIL - OVERSAMPLING;
        samples = new double[(int) Math.ceil(END / spacing) + STENCIL - firstSample];
        int period = 4 * (int) (PERIOD / spacing / 4);
        synthesise(derivative, period * spacing, cosines(period));
        for (int i = 0; i < samples.length; i++) {
            samples[i] -= trapezoidal(Math.exp((firstSample + i - period) * spacing));
        }
    }

    /** Sums the Fourier integral from the highest frequency down, so that the taper is a running sum of a Gaussian. */
    private void synthesise(int derivative, double period, double[] cosines) {
        double frequencyStep = 2 * Math.PI / period;
        double nyquist = Math.PI / step;
        double taper = 0;
        for (int k = (int) ((nyquist + 6.5 * TAPER_WIDTH) / frequencyStep); k >= 0; k--) {
            double frequency = k * frequencyStep;
            double distance = (frequency + frequencyStep / 2 - nyquist) / TAPER_WIDTH;
            taper += Math.exp(-distance * distance) * frequencyStep / (TAPER_WIDTH * Math.sqrt(Math.PI));
            double amplitude = taper * step * frequencyStep / (k == 0 ? 2 * Math.PI : Math.PI);
            double phase = mellinPhase(frequency);
            for (int n = 1; n <= derivative; n++) {
                amplitude *= -Math.sqrt(n * n + frequency * frequency);
                phase += Math.atan(frequency / n);
            }
            addWave(amplitude * Math.cos(phase), amplitude * Math.sin(phase), k, cosines);
        }
    }

    /** Returns the cosine at so many points of a turn, and of a further quarter. Rotating by recurrence would drift. */
    private static double[] cosines(int count) {
        int quarter = count / 4;
        double[] cosines = new double[count + quarter + 1];
        for (int i = 0; i <= quarter; i++) {
            double cosine = Math.cos(2 * Math.PI * i / count);
            cosines[i] = cosine;
            cosines[2 * quarter - i] = -cosine;
            cosines[2 * quarter + i] = -cosine;
            cosines[count - i] = cosine;
            cosines[count + i] = cosine;
        }
        return cosines;
    }

    private void addWave(double real, double imaginary, int harmonic, double[] cosines) {
        int quarter = cosines.length / 5;
        int count = 4 * quarter;
        int angle = Math.floorMod(harmonic * firstSample, count);
        double[] sums = samples;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += real * cosines[angle] - imaginary * cosines[angle + quarter];
            angle += angle + harmonic < count ? harmonic : harmonic - count;
        }
    }

    /** Returns arg H = ω·ln 2 + 2·arg Γ((1 + iω)/2), by Stirling's series after a shift of the argument. */
    private static double mellinPhase(double frequency) {
        double x = 0.5;
        double y = frequency / 2;
        double argument = 0;
        for (; x * x + y * y < 200; x++) {
            argument -= Math.atan(y / x);
        }
        double angle = Math.atan(y / x);
        double modulus = Math.sqrt(x * x + y * y);
        argument += (x - 0.5) * angle + y * (Math.log(modulus) - 1);
        double[] stirling = {1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360};
        for (int k = 0; k < stirling.length; k++) {
            argument -= stirling[k] * Math.sin((2 * k + 1) * angle) / Math.pow(modulus, 2 * k + 1);
        }
        return frequency * Math.log(2) + 2 * argument;
    }

    private double trapezoidal(double t) {
        double sum = 0;
        for (int k = SERIES_TERMS - 1; k >= 0; k--) {
            sum = sum * t * t + series[k];
        }
        return sum * t;
    }

    /** Adds scale·w((node + shift)·Δ) for every node to its place in the row, or to the nearer end of the row. */
    void add(double shift, int firstNode, double scale, double[] row) {
        int last = row.length - 1;
        int firstTabulated = (int) Math.ceil(START / step - shift);
        int node = Math.min(firstNode, firstTabulated - 1);
        double t = Math.exp((node + shift) * step);
        row[0] += scale * sumBelow(t);
        double ratio = Math.exp(step);
        for (; node < firstTabulated; node++, t *= ratio) {
            row[Math.max(0, Math.min(last, node - firstNode))] += scale * trapezoidal(t);
        }
        double position = shift * OVERSAMPLING;
        int whole = (int) Math.floor(position);
        double[] stencil = Lagrange.weights(STENCIL, position - whole + (STENCIL / 2 - 1));
        for (; (node + shift) * step <= END; node++) {
            int start = node * OVERSAMPLING + whole - (STENCIL / 2 - 1) - firstSample;
            double weight = 0;
            for (int i = 0; i < STENCIL; i++) {
                weight += stencil[i] * samples[start + i];
            }
            row[Math.max(0, Math.min(last, node - firstNode))] += scale * weight;
        }
    }

    /** Sums the weights of all nodes below t, a geometric series for each power of t. */
    private double sumBelow(double t) {
        double sum = 0;
        for (int k = SERIES_TERMS - 1; k >= 0; k--) {
            sum = sum * t * t + series[k] / Math.expm1((2 * k + 1) * step);
        }
        return sum * t;
    }
}
