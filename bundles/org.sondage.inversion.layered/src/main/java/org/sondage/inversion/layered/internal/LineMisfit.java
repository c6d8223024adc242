package org.sondage.inversion.layered.internal;

import java.util.Arrays;
import java.util.List;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/** The cost of a whole line: the misfit of each station and the ties between neighbours. Its vector joins theirs. */
final class LineMisfit implements LeastSquaresProblem {
    private final List<Misfit> stations;
    private final List<Ties> ties;
    private final int[] offsets;
    private final double[][] models;
    private final double[] lower;
    private final double[] upper;

    /** Takes one set of ties fewer than stations. */
    LineMisfit(List<Misfit> stations, List<Ties> ties) {
        this.stations = stations;
        this.ties = ties;
        offsets = new int[stations.size() + 1];
        models = new double[stations.size()][];
        for (int s = 0; s < models.length; s++) {
            models[s] = new double[stations.get(s).space.size];
            offsets[s + 1] = offsets[s] + models[s].length;
        }
        lower = join(stations.stream().map(station -> station.space.lower).toList());
        upper = join(stations.stream().map(station -> station.space.upper).toList());
    }

    /** Returns the vector of the line for one of each station. */
    double[] join(List<double[]> parts) {
        double[] line = new double[offsets[models.length]];
        for (int s = 0; s < models.length; s++) {
            System.arraycopy(parts.get(s), 0, line, offsets[s], models[s].length);
        }
        return line;
    }

    double[] model(double[] line, int station) {
        return Arrays.copyOfRange(line, offsets[station], offsets[station + 1]);
    }

    @Override
    public SymmetricMatrix newCurvature() {
        return SymmetricMatrix.blockTridiagonal(
                Arrays.stream(models).mapToInt(model -> model.length).toArray());
    }

    @Override
    public double lowerBound(int parameter) {
        return lower[parameter];
    }

    @Override
    public double upperBound(int parameter) {
        return upper[parameter];
    }

    @Override
    public double cost(double[] line) {
        double cost = splitAndTie(line);
        for (int s = 0; s < models.length; s++) {
            cost += stations.get(s).cost(models[s]);
        }
        return cost;
    }

    @Override
    public double linearise(double[] line, SymmetricMatrix curvature, double[] gradient) {
        double cost = splitAndTie(line);
        for (int s = 0; s < models.length; s++) {
            cost += stations.get(s).linearise(models[s], curvature, gradient, offsets[s]);
        }
        for (int s = 0; s < ties.size(); s++) {
            ties.get(s).linearise(models[s], models[s + 1], curvature, gradient, offsets[s]);
        }
        return cost;
    }

    /** Fills in the model of each station, and returns the cost of the ties. */
    private double splitAndTie(double[] line) {
        double cost = 0;
        for (int s = 0; s < models.length; s++) {
            System.arraycopy(line, offsets[s], models[s], 0, models[s].length);
            cost += s == 0 ? 0 : ties.get(s - 1).cost(models[s - 1], models[s]);
        }
        return cost;
    }
}
