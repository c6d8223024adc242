package org.sondage.inversion.direct.internal.front;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Term;

/**
 * The readings as the front ends see them: in order of spacing, and with those that a layered earth cannot tell apart
 * pooled into one. Pooling leaves a weighted sum of squared relative residuals unchanged but for a constant.
 */
public final class Observations {
    /** A term to seven digits. */
    private record Path(float offset, float weight, int derivative) {}

    /** Readings of one geometry, with the sums of (weight/ρa)² and of weight²/ρa. */
    private record Pool(Geometry geometry, double precision, double weightedSum) {
        Pool plus(Pool other) {
            return new Pool(geometry, precision + other.precision, weightedSum + other.weightedSum);
        }
    }

    private final List<Pool> pools;
    private final double shortest;

    /** Takes surface readings: apparent resistivities in ohm·m, and weights whose mean square is one. */
    public Observations(List<Geometry> survey, double[] observed, double[] weights) {
        Map<List<Path>, Pool> byPaths = new LinkedHashMap<>();
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < observed.length; i++) {
            List<Path> paths = new ArrayList<>();
            for (Term term : survey.get(i).terms()) {
                paths.add(new Path((float) term.offset(), (float) term.weight(), term.derivative()));
                nearest = Math.min(nearest, term.offset());
            }
            paths.sort(Comparator.comparingDouble(Path::offset));
            double scale = weights[i] / observed[i];
            byPaths.merge(paths, new Pool(survey.get(i), scale * scale, scale * weights[i]), Pool::plus);
        }
        pools = new ArrayList<>(byPaths.values());
        pools.sort(Comparator.comparingDouble(pool -> pool.geometry.spacing()));
        shortest = nearest;
    }

    /** Returns the least distance from a current to a potential electrode, in metres. */
    public double shortest() {
        return shortest;
    }

    /** Returns the longest spacing, in metres. */
    public double longest() {
        return spacing(count() - 1);
    }

    /** Returns the geometric mean of the apparent resistivities, in ohm·m. */
    public double level() {
        double sum = 0;
        for (int i = 0; i < count(); i++) {
            sum += Math.log(value(i));
        }
        return Math.exp(sum / count());
    }

    /** Returns the apparent resistivity around a spacing, smoothed over about an octave, in ohm·m. */
    double levelAt(double spacing) {
        double within = Math.max(spacing(0), Math.min(longest(), spacing));
        double sum = 0;
        double total = 0;
        for (int i = 0; i < count(); i++) {
            double distance = Math.log(spacing(i) / within) / 0.4;
            double weight = Math.pow(1 + distance * distance, -3);
            sum += weight * Math.log(value(i));
            total += weight;
        }
        return Math.exp(sum / total);
    }

    int count() {
        return pools.size();
    }

    double spacing(int index) {
        return pools.get(index).geometry.spacing();
    }

    List<Term> terms(int index) {
        return pools.get(index).geometry.terms();
    }

    /** Returns the apparent resistivity in ohm·m. */
    double value(int index) {
        return pools.get(index).weightedSum / pools.get(index).precision;
    }

    /** Returns what turns a residual in ohm·m into a weighted relative one. */
    double scale(int index) {
        return Math.sqrt(pools.get(index).precision);
    }

    /**
     * Returns the apparent resistivity that a unit image at a depth in metres adds. This is L of Murrell 1982, eq. 10.3,
     * and G of Niwas and de Lima 2006, eq. 5, for any surface array.
     */
    double imageResponse(int index, double depth) {
        double sum = 0;
        for (Term term : terms(index)) {
            double offset = term.offset();
            double inverseSquare = 1 / (offset * offset + depth * depth);
            double factor = switch (term.derivative()) {
                case 0 -> 1;
                case 1 -> -offset * inverseSquare;
                default -> (3 * offset * offset * inverseSquare - 1) * inverseSquare;
            };
            sum += term.weight() * factor * Math.sqrt(inverseSquare);
        }
        return sum;
    }
}
