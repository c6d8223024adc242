package org.sondage.forward.filter.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sondage.api.survey.Geometry;
import org.sondage.numerics.hankel.HankelFilter;

/** The matrix W of a survey on the surface, with ρa = W·T, and the wavenumbers at which T is sampled. Immutable. */
final class WeightMatrix {
    /** Neighbours in this order have weights at nearly the same nodes. */
    private static final class ByFirstNode implements Comparator<WeightRow> {
        @Override
        public int compare(WeightRow one, WeightRow other) {
            return Integer.compare(one.firstNode(), other.firstNode());
        }
    }

    private final Resolution resolution;
    private final double[] wavenumbers;
    private final Band[] bands;
    private final double gain;
    private final double cancellation;
    private final double farthest;

    WeightMatrix(List<Geometry> survey, Resolution resolution) {
        this.resolution = resolution;
        HankelFilter filter = HankelFilter.withNodesPerOctave(resolution.nodesPerOctave);
        List<WeightRow> rows = new ArrayList<>(survey.size());
        int last = Integer.MIN_VALUE;
        double largestGain = 0;
        double worst = 0;
        double far = 0;
        for (Geometry geometry : survey) {
            WeightRow row = new WeightRow(rows.size(), geometry, filter, resolution);
            rows.add(row);
            last = Math.max(last, row.lastNode());
            largestGain = Math.max(largestGain, row.gain());
            worst = Math.max(worst, row.cancellation());
            far = Math.max(far, row.farthest());
        }
        gain = largestGain;
        cancellation = worst;
        farthest = far;
        Collections.sort(rows, new ByFirstNode());
        int origin = rows.get(0).firstNode();
        int octave = resolution.nodesPerOctave;
        wavenumbers = new double[((last - origin) / octave + 1) * octave];
        for (int j = 0; j < wavenumbers.length; j++) {
            wavenumbers[j] = j < octave ? filter.wavenumber(origin + j) : 2 * wavenumbers[j - octave];
        }
        bands = new Band[(rows.size() + Band.ROWS - 1) / Band.ROWS];
        for (int b = 0; b < bands.length; b++) {
            bands[b] = new Band(rows.subList(b * Band.ROWS, Math.min(rows.size(), (b + 1) * Band.ROWS)), origin);
        }
    }

    int nodesPerOctave() {
        return resolution.nodesPerOctave;
    }

    /** Returns λ in 1/m at the nodes, which fill whole octaves. The array is shared and must not be changed. */
    double[] wavenumbers() {
        return wavenumbers;
    }

    /** Returns how many nodes, in whole octaves, see an interface at a depth in metres. */
    int nodesSeeing(double depth) {
        long octaves = Math.getExponent(resolution.reach / (depth * wavenumbers[0])) + 1L;
        return (int) Math.max(0, Math.min(wavenumbers.length, octaves * resolution.nodesPerOctave));
    }

    /** Returns the most that a row magnifies an error in the samples. */
    double gain() {
        return gain;
    }

    /** Returns the most times that the terms of a reading are larger than their sum. */
    double cancellation() {
        return cancellation;
    }

    /** Returns the largest distance from a current to a potential electrode, in metres. */
    double farthest() {
        return farthest;
    }

    /** Multiplies by a vector that has so many samples and is constant beyond them. */
    void multiply(double[] samples, int count, double beyond, double[] result) {
        for (Band band : bands) {
            band.multiply(samples, count, beyond, result);
        }
    }

    /** Multiplies by two vectors that have so many samples and are 0 beyond them. */
    void multiplyPair(double[] left, double[] right, int count, double[] leftResult, double[] rightResult) {
        for (Band band : bands) {
            band.multiplyPair(left, right, count, leftResult, rightResult);
        }
    }
}
