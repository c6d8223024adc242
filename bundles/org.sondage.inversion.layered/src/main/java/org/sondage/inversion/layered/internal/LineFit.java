package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sondage.numerics.leastsquares.DampedLeastSquares;
import org.sondage.numerics.leastsquares.Minimum;

/** Fits the stations of a line together, starting from the best model of each alone. */
final class LineFit {
    /** The fall in chi², for each station, that is too small to pursue. */
    private static final double TOLERANCE = 0.002;

    /** Tied stations pool their data, so about this many share one prior; a prior for each would bias them all. */
    private static final int SHARING = 10;

    private static final int MOST_ITERATIONS = 60;
    /** The rise in a station's score for which it still takes its start from its neighbour. */
    private static final double ACCEPTABLE = 6;
    /** The fall in cost for which an interface is taken to follow the ground. */
    private static final double DECISIVE = 4;

    private final List<Candidate> alone;
    private final List<Misfit> misfits = new ArrayList<>();
    private final boolean[] draped;
    private final LineMisfit line;
    private final DampedLeastSquares solver;
    private double[] best = {};
    private double leastCost = Double.POSITIVE_INFINITY;
    private int iterations;

    /**
     * Fits a line.
     *
     * @param alone the best model of each station by itself, all with the same layers
     * @param distances along the line, in metres
     * @param elevations of the ground, in metres
     * @param allDraped whether the interfaces follow the ground rather than lie level
     */
    LineFit(
            List<Candidate> alone,
            double[] distances,
            double[] elevations,
            Ties.Variation variation,
            boolean allDraped) {
        this.alone = alone;
        draped = new boolean[alone.get(0).layerCount() - 1];
        Arrays.fill(draped, allDraped);
        List<Ties> ties = new ArrayList<>();
        for (int s = 0; s < alone.size(); s++) {
            Candidate station = alone.get(s);
            misfits.add(
                    station.misfit(station.space.loosened(Math.sqrt(Math.min(alone.size(), SHARING))), station.errors));
            if (s > 0) {
                double distance = distances[s] - distances[s - 1];
                ties.add(new Ties(station.space, variation, distance, elevations[s] - elevations[s - 1], draped));
            }
        }
        line = new LineMisfit(misfits, ties);
        solver = new DampedLeastSquares(line);
        improve(line.join(alone.stream().map(station -> station.model).toList()), 0);
        improve(line.join(chain(1)), 0);
        improve(line.join(chain(-1)), 0);
    }

    /**
     * Returns models fitted one after another, forwards or backwards, each from the one before. Alone, neighbours may
     * give the same layer different roles; this way they keep its role for as long as that fits.
     */
    private List<double[]> chain(int direction) {
        double[][] models = new double[alone.size()][];
        int first = direction > 0 ? 0 : models.length - 1;
        models[first] = alone.get(first).model;
        for (int s = first + direction; s >= 0 && s < models.length; s += direction) {
            Candidate own = alone.get(s);
            double[] start = own.model.clone();
            System.arraycopy(models[s - direction], 0, start, 0, own.space.parameters.size());
            models[s] = own.model;
            if (Double.isFinite(misfits.get(s).cost(start))) {
                Candidate followed = new MinimumSearch(own.data, own.space).settle(start, own.errors, 0);
                models[s] = followed.score < own.score + ACCEPTABLE ? followed.model : own.model;
            }
        }
        return List.of(models);
    }

    /** Descends from a start, keeps the result if it gains more than a margin, and returns whether it did. */
    private boolean improve(double[] start, double margin) {
        Minimum minimum = solver.minimise(start, TOLERANCE * alone.size(), MOST_ITERATIONS);
        if (!(minimum.cost() < leastCost - margin)) {
            return false;
        }
        best = start;
        leastCost = minimum.cost();
        iterations = minimum.iterations();
        return true;
    }

    /** Lets each interface in turn, from the top, follow the ground if the line then fits decisively better. */
    void drapeWhereBetter() {
        for (int i = 0; i < draped.length; i++) {
            draped[i] = true;
            draped[i] = improve(best.clone(), DECISIVE);
        }
    }

    /** Returns whether the bottom of a layer follows the ground. */
    boolean isDraped(int layer) {
        return draped[layer];
    }

    /** Returns the model of a station as the line has it. */
    Candidate station(int index) {
        Candidate own = alone.get(index);
        return new Candidate(own.misfit(own.space, own.errors), line.model(best, index), iterations);
    }
}
