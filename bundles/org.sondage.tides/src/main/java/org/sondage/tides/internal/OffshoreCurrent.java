package org.sondage.tides.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;

/**
 * The offshore current v over the abyssal plain beside an irregular shelf, for a tide of 1 m at the shelf edge (Lu
 * 1974, eqs. 34–38): that of the mean step shelf, plus a correction that continuity gives at the edge and the
 * Helmholtz equation carries offshore. The factor exp i(ωt − Kx) is left out, so phases refer to the tide at the edge.
 */
final class OffshoreCurrent {
    /**
     * The current at one place.
     *
     * @param along metres along the coast, as in the table
     * @param offshore metres beyond the shelf edge
     * @param current v in m/s
     * @param correction the part of v that is due to the irregularity
     */
    record Point(double along, double offshore, Complex current, Complex correction) {
        /** Returns how many degrees, from 0 to 360, the current follows high water. */
        double phaseLag() {
            return (360 - Math.toDegrees(current.getArgument())) % 360;
        }
    }

    private static final int FEWEST_SAMPLES = 256;
    private static final int MOST_SAMPLES = 4096;

    /** A lone stretch is padded to so many times its length, so that the FFT's copies of it lie far apart. */
    private static final int PADDING = 32;

    private static final FastFourierTransformer FFT = new FastFourierTransformer(DftNormalization.STANDARD);

    private final StepShelf meanShelf;
    private final Wave wave;
    private final double start;
    private final double step;
    private final int samples;
    private final Complex[] spectrum;

    OffshoreCurrent(Sea sea, ShelfTable table, Anomaly.Ends ends) {
        for (ShelfTable.Section section : table.sections()) {
            if (section.area() > section.width() * sea.depth()) {
                throw new InputException(
                        "at " + Numbers.text(section.distance()) + " m along the coast the shelf (area/width = "
                                + Numbers.text(section.area() / section.width(), 4)
                                + " m) must not be deeper than the ocean (" + Numbers.text(sea.depth()) + " m)");
            }
        }
        Anomaly width = new Anomaly(table, ends, ShelfTable.Section::width);
        Anomaly area = new Anomaly(table, ends, ShelfTable.Section::area);
        meanShelf = new StepShelf(sea, width.mean(), Math.min(sea.depth(), area.mean() / width.mean()));
        wave = ExactWave.solve(meanShelf);
        start = table.start();
        samples = Math.max(
                FEWEST_SAMPLES,
                Math.min(
                        MOST_SAMPLES, 4 * Integer.highestOneBit(table.sections().size())));
        step = Anomaly.length(table, ends) / samples;

        double alongshore = wave.alongshoreCurrent(meanShelf.width()) / edgeElevation();
        Complex[] atEdge = new Complex[ends == Anomaly.Ends.PERIODIC ? samples : PADDING * samples];
        for (int i = 0; i < atEdge.length; i++) {
            double along = step * (ends == Anomaly.Ends.PERIODIC ? i : signed(i, atEdge.length));
            // Eq. 34, less its mean.
            atEdge[i] = new Complex(
                            -alongshore * area.slope(along),
                            alongshore * wave.wavenumber() * area.value(along) - sea.frequency() * width.value(along))
                    .divide(sea.depth());
        }
        spectrum = FFT.transform(atEdge, TransformType.FORWARD);
    }

    private static int signed(int index, int count) {
        return index < count / 2 ? index : index - count;
    }

    private double edgeElevation() {
        return wave.elevation().applyAsDouble(meanShelf.width());
    }

    StepShelf meanShelf() {
        return meanShelf;
    }

    /** Returns the current along a line at so many metres beyond the shelf edge, at evenly spaced places. */
    List<Point> line(double offshore) {
        Sea sea = meanShelf.sea();
        Complex[] carried = new Complex[spectrum.length];
        for (int n = 0; n < carried.length; n++) {
            // Eq. 37. Wavenumbers are signed, and where the root is imaginary the wave runs outward.
            double wavenumber = 2 * Math.PI * signed(n, carried.length) / (step * carried.length) - wave.wavenumber();
            double squared = sea.decaySquared(wavenumber, sea.depth());
            Complex decay = squared >= 0 ? new Complex(Math.sqrt(squared)) : new Complex(0, Math.sqrt(-squared));
            carried[n] = spectrum[n].multiply(decay.multiply(-offshore).exp());
        }
        Complex[] correction = FFT.transform(carried, TransformType.INVERSE);
        Complex mean =
                new Complex(0, wave.offshoreCurrent().applyAsDouble(meanShelf.width() + offshore) / edgeElevation());
        return IntStream.rangeClosed(0, samples / 2)
                .mapToObj(i -> new Point(
                        start + 2 * i * step,
                        offshore,
                        mean.add(correction[2 * i % correction.length]),
                        correction[2 * i % correction.length]))
                .toList();
    }
}
