package org.sondage.forward.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.kernel.CheckedSimulation;
import org.sondage.forward.kernel.Coupling;
import org.sondage.forward.kernel.Kernel;
import org.sondage.numerics.hankel.HankelFilter;

/**
 * Transforms any kernel, between any depths, with the digital filter. The grid is walked from the highest λ down, until
 * the kernel has settled on its value at λ = 0.
 */
public final class FilteredSimulation extends CheckedSimulation {
    /** Below this λ times the size of the survey, J0 is 1 and all offsets have the same weights. */
    private static final double FLAT = 1e-7;

    /** The kernel may be taken as constant below this λ times the size of the survey, and no higher. */
    private static final double HIGHEST_END = 1e-5;

    private static final double LOWEST_END = 1e-30;
    private static final double TAIL_TOLERANCE = 1e-11;

    /** Between two depths the kernel is nothing above this many times the reciprocal of their distance. */
    private static final double DECAY = 60;

    /** From this λr up a weight comes from a table, and has an absolute error. */
    private static final double TABULATED = 0.05;

    /** What those errors leave in rⁿ⁺¹·dⁿU/drⁿ, as a part of the largest sample, for n = 0, 1 and 2. */
    private static final double[] TABLE_ERRORS = {3e-15, 3e-14, 6e-13};

    private record Offset(double distance, int derivative) {}

    private record Route(Offset offset, int upper, int lower) {}

    private final HankelFilter filter = HankelFilter.withNodesPerOctave(5);
    private final Kernel.Factory kernels;
    private final double precision;
    private final double[] depths;
    private final Route[] routes;
    private final double[][] weights;
    private final int[][] routesOfReading;
    private final double[][] weightsOfReading;
    private final double size;
    private final int firstNode;
    private final int lastNode;
    private final double[] samples;
    private final double[] limits;
    private final double[] potentials;
    private final double[] magnitudes;
    private final double[] peaks;

    /** Takes a survey that is not empty, and the relative precision of the kernel's values. */
    public FilteredSimulation(List<Geometry> survey, Kernel.Factory kernels, double precision, double accuracy) {
        super(survey, accuracy);
        this.kernels = kernels;
        this.precision = precision;
        List<List<Coupling>> readings = survey.stream().map(Coupling::of).toList();
        List<Coupling> all = readings.stream().flatMap(List::stream).toList();
        depths = all.stream()
                .flatMapToDouble(coupling -> Arrays.stream(new double[] {coupling.upper(), coupling.lower()}))
                .distinct()
                .sorted()
                .toArray();
        size = all.stream()
                .mapToDouble(coupling -> coupling.offset() + 2 * coupling.lower())
                .max()
                .orElseThrow();
        firstNode = filter.nodeBelow(FLAT / size);
        lastNode = all.stream().mapToInt(this::lastNode).max().orElseThrow();
        routesOfReading = new int[survey.size()][];
        weightsOfReading = new double[survey.size()][];
        routes = findRoutes(readings);
        Map<Offset, double[]> rows = new HashMap<>();
        weights = Arrays.stream(routes)
                .map(route -> rows.computeIfAbsent(route.offset(), this::row))
                .toArray(double[][]::new);
        samples = new double[routes.length];
        limits = new double[routes.length];
        potentials = new double[routes.length];
        magnitudes = new double[routes.length];
        peaks = new double[routes.length];
    }

    private int lastNode(Coupling coupling) {
        int last = filter.lastNode(coupling.offset());
        double drop = coupling.lower() - coupling.upper();
        return drop > 0 ? Math.min(last, filter.nodeBelow(DECAY / drop)) : last;
    }

    /** Numbers the distinct routes, and notes those of each reading. */
    private Route[] findRoutes(List<List<Coupling>> readings) {
        List<Route> found = new ArrayList<>();
        Map<Route, Integer> numbers = new HashMap<>();
        for (int i = 0; i < readings.size(); i++) {
            List<Coupling> couplings = readings.get(i);
            weightsOfReading[i] =
                    couplings.stream().mapToDouble(Coupling::weight).toArray();
            routesOfReading[i] = new int[couplings.size()];
            for (int c = 0; c < couplings.size(); c++) {
                Coupling coupling = couplings.get(c);
                Route route = new Route(
                        new Offset(coupling.offset(), coupling.derivative()),
                        Arrays.binarySearch(depths, coupling.upper()),
                        Arrays.binarySearch(depths, coupling.lower()));
                if (numbers.putIfAbsent(route, found.size()) == null) {
                    found.add(route);
                }
                routesOfReading[i][c] = numbers.getOrDefault(route, 0);
            }
        }
        return found.toArray(Route[]::new);
    }

    /** The row has a spare node at each end, which takes the weights beyond it and is not used. */
    private double[] row(Offset offset) {
        double[] row = new double[lastNode - firstNode + 2];
        filter.addWeights(offset.distance(), offset.derivative(), 1, firstNode, row);
        return row;
    }

    @Override
    protected void compute(Earth earth, double[] response, double[] errors) {
        Kernel kernel = kernels.create(earth, depths);
        sample(kernel, LOWEST_END / size, limits);
        Arrays.fill(potentials, 0);
        Arrays.fill(magnitudes, 0);
        Arrays.fill(peaks, 0);
        for (int node = lastNode; ; node--) {
            double wavenumber = filter.wavenumber(node);
            sample(kernel, wavenumber, samples);
            accumulate(node, wavenumber);
            if (wavenumber * size < LOWEST_END || (wavenumber * size < HIGHEST_END && hasSettled(wavenumber))) {
                addTail(wavenumber);
                break;
            }
        }
        for (int i = 0; i < routesOfReading.length; i++) {
            response[i] = 0;
            errors[i] = 0;
            for (int c = 0; c < routesOfReading[i].length; c++) {
                response[i] += weightsOfReading[i][c] * potentials[routesOfReading[i][c]];
                errors[i] += Math.abs(weightsOfReading[i][c]) * error(routesOfReading[i][c]);
            }
        }
    }

    private double error(int route) {
        Offset offset = routes[route].offset();
        return precision * magnitudes[route]
                + TABLE_ERRORS[offset.derivative()]
                        * peaks[route]
                        / Math.pow(offset.distance(), offset.derivative() + 1);
    }

    private void sample(Kernel kernel, double wavenumber, double[] values) {
        kernel.solve(wavenumber);
        for (int r = 0; r < routes.length; r++) {
            values[r] = kernel.between(routes[r].upper(), routes[r].lower());
        }
    }

    private void accumulate(int node, double wavenumber) {
        for (int r = 0; r < routes.length; r++) {
            double weight = node > firstNode ? weights[r][node - firstNode] : flatWeight(r, wavenumber);
            potentials[r] += weight * samples[r];
            magnitudes[r] += Math.abs(weight * samples[r]);
            if (weight != 0 && wavenumber * routes[r].offset().distance() > TABULATED) {
                peaks[r] = Math.max(peaks[r], Math.abs(samples[r]));
            }
        }
    }

    private double flatWeight(int route, double wavenumber) {
        return routes[route].offset().derivative() == 0 ? filter.step() * wavenumber : 0;
    }

    private boolean hasSettled(double wavenumber) {
        for (int r = 0; r < routes.length; r++) {
            Offset offset = routes[r].offset();
            double weight = wavenumber;
            if (offset.derivative() > 0) {
                weight *= wavenumber * wavenumber * (offset.derivative() == 1 ? offset.distance() : 1);
            }
            // No tail is added to a derivative, so there the whole kernel is left out.
            double omitted = Math.abs(samples[r] - limits[r]) + (offset.derivative() > 0 ? Math.abs(limits[r]) : 0);
            if (weight * omitted > TAIL_TOLERANCE * Math.abs(potentials[r]) + precision * magnitudes[r]) {
                return false;
            }
        }
        return true;
    }

    /** Adds all lower nodes, with a kernel that is linear in λ down to its limit. */
    private void addTail(double wavenumber) {
        double constant = 1 / Math.expm1(filter.step());
        double linear = 1 / Math.expm1(2 * filter.step());
        for (int r = 0; r < routes.length; r++) {
            double weight = flatWeight(r, wavenumber);
            potentials[r] += weight * (limits[r] * constant + (samples[r] - limits[r]) * linear);
            if (wavenumber * size < LOWEST_END) {
                magnitudes[r] += weight * Math.abs(samples[r]) * constant / precision;
            }
        }
    }
}
