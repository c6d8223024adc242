package org.sondage.inversion.direct.internal.search;

import java.util.Arrays;
import org.sondage.api.earth.Earth;

/** Cells over a half-space, as a recursion finds them: an {@link Earth} that is cheap to make by the hundred. */
public final class CellStack {
    /** Interpolation leaves steps of this size in ln ρ, as far as {@link #MOST_PIECES} to a cell allow. */
    private static final double INTERPOLATION_STEP = 0.0025;

    private static final int MOST_PIECES = 32;

    // The last of each belongs to the half-space.
    private double[] tops = new double[16];
    private double[] resistivities = new double[16];
    private int count = 1;

    /** Begins as uniform ground, in ohm·m. */
    CellStack(double surfaceResistivity) {
        resistivities[0] = surfaceResistivity;
    }

    /** Puts a new half-space below a depth in metres, or in place of the one that begins there. For makers only. */
    void add(double top, double resistivity) {
        if (top <= depth()) {
            resistivities[count - 1] = resistivity;
            return;
        }
        if (count == tops.length) {
            tops = Arrays.copyOf(tops, 2 * count);
            resistivities = Arrays.copyOf(resistivities, 2 * count);
        }
        tops[count] = top;
        resistivities[count++] = resistivity;
    }

    /** Returns the number of cells, the half-space included. */
    int count() {
        return count;
    }

    double top(int cell) {
        return tops[cell];
    }

    double resistivity(int cell) {
        return resistivities[cell];
    }

    /** Returns the depth of the half-space in metres. */
    double depth() {
        return tops[count - 1];
    }

    double[] resistivities() {
        return Arrays.copyOf(resistivities, count);
    }

    double[] thicknesses() {
        double[] thicknesses = new double[count - 1];
        Arrays.setAll(thicknesses, cell -> tops[cell + 1] - tops[cell]);
        return thicknesses;
    }

    Earth earth() {
        return Earth.of(resistivities(), thicknesses());
    }

    /** Returns the stack in which the cell at this depth in metres becomes the half-space. */
    CellStack closedAt(double depth) {
        CellStack closed = new CellStack(resistivities[0]);
        for (int cell = 1; cell < count && tops[cell] <= depth; cell++) {
            closed.add(tops[cell], resistivities[cell]);
        }
        return closed;
    }

    /** Returns the sum of the changes of ln ρ, without sign, down to a depth in metres. */
    double variation(double depth) {
        double sum = 0;
        for (int cell = 1; cell < count && tops[cell] <= depth; cell++) {
            sum += Math.abs(Math.log(resistivities[cell] / resistivities[cell - 1]));
        }
        return sum;
    }

    /** Takes the cells for samples at their centres, and returns thinner ones along straight lines in ln ρ. */
    CellStack interpolated() {
        if (count < 3) {
            return this;
        }
        double slope = Math.log(resistivities[1] / resistivities[0]) / (centre(1) - centre(0));
        double depth = 0;
        double resistivity = resistivities[0] * Math.exp(-slope * centre(0));
        CellStack thin = new CellStack(resistivity);
        for (int cell = 0; cell < count; cell++) {
            double change = Math.log(resistivities[cell] / resistivity);
            int pieces = Math.min(MOST_PIECES, 1 + (int) (Math.abs(change) / INTERPOLATION_STEP));
            double ratio = Math.exp(change / pieces);
            double thickness = (centre(cell) - depth) / pieces;
            for (int piece = 0; piece < pieces; piece++) {
                resistivity *= ratio;
                thin.add(depth + (piece + 0.5) * thickness, resistivity);
            }
            depth = centre(cell);
        }
        return thin;
    }

    /** The half-space counts as thick as the cell above it. */
    private double centre(int cell) {
        return cell < count - 1 ? (tops[cell] + tops[cell + 1]) / 2 : 1.5 * tops[cell] - 0.5 * tops[cell - 1];
    }

    /**
     * Joins neighbours that are alike into layers of resistivity √(T/S), from their transverse resistance and their
     * conductance, which keeps both to second order.
     *
     * @param spread how far the resistivities within a layer may differ, as a fraction
     * @param effect the most that the spread times (thickness/depth)² may be, which bounds the change in the response
     * @param resolvedDepth the depth in metres below which the spread may grow with the square of depth
     */
    CellStack merged(double spread, double effect, double resolvedDepth) {
        CellStack merged = new CellStack(resistivities[0]);
        for (int first = 0, next; first < count; first = next) {
            double least = resistivities[first];
            double most = least;
            double transverse = 0;
            double conductance = 0;
            for (next = first; next < count; next++) {
                least = Math.min(least, resistivities[next]);
                most = Math.max(most, resistivities[next]);
                double share = next == count - 1 ? 1 : 1 - tops[first] / tops[next + 1];
                double deep = Math.max(1, tops[first] / resolvedDepth);
                double found = most / least - 1;
                if (found > spread * deep * deep || found * share * share > effect) {
                    break;
                }
                double thickness = next == count - 1 ? 0 : tops[next + 1] - tops[next];
                transverse += thickness * resistivities[next];
                conductance += thickness / resistivities[next];
            }
            double resistivity = next == count ? resistivities[count - 1] : Math.sqrt(transverse / conductance);
            merged.add(tops[first], resistivity);
        }
        return merged;
    }
}
