package org.sondage.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sondage.api.Progress;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.numerics.statistics.Quantiles;

/** Lateral constraints over an aquifer that dips under rolling ground, with a station every 25 m and 3 % noise. */
public final class LateralStudy implements Study {
    private static final double STATION_SPACING = 25;
    private static final int LINES = 10;
    private static final Recipe LATERAL = Recipe.of(Selection.of("lateral"))
            .withConstraints(Constraints.none().withLayerCount(4));

    @Override
    public void run(Bench bench) {
        double[] alone = new double[LINES];
        double[] together = new double[LINES];
        double[] cuts = new double[LINES];
        for (int seed = 0; seed < LINES; seed++) {
            List<KnownSounding> line = line(bench, 40, seed);
            alone[seed] = error(
                    line,
                    line.stream()
                            .map(known -> bench.engine()
                                    .invert(known.sounding(), known.recipe(bench, true), 1, Progress.NONE))
                            .toList());
            together[seed] = error(line, invert(bench, line));
            cuts[seed] = 100 * (1 - together[seed] / alone[seed]);
        }
        bench.report(
                "Error of the interface depths of 40 stations, each alone, median of 10 lines",
                Quantiles.median(alone),
                "m",
                "");
        bench.report("The same with `lateral`", Quantiles.median(together), "m", "");
        bench.report("Error cut by `lateral`, median", Quantiles.median(cuts), "%", "30 %");
        bench.report("The same on the worst line", Arrays.stream(cuts).min().orElseThrow(), "%", "30 %");
        double large = milliseconds(bench, 1000);
        double small = milliseconds(bench, 100);
        bench.report("`lateral` per station, 100 stations", small, "ms", "");
        bench.report("`lateral` per station, 1000 stations", large, "ms", "");
        bench.report("Time per station at 1000 against 100", large / small, "×", "linear");
    }

    /** Returns 2 m of soil over clay, and 25 m of sand over shale, whose top falls from 12 to 30 m along the line. */
    private static List<KnownSounding> line(Bench bench, int stations, long seed) {
        Random random = new Random(seed);
        List<Geometry> survey = LayeredStudy.survey(a -> Geometry.symmetric(a, a / 10));
        List<KnownSounding> line = new ArrayList<>();
        for (int s = 0; s < stations; s++) {
            double ground = 4 * Math.sin(s / 4.0);
            double aquiferTop = 12 + 18.0 * s / (stations - 1) + ground;
            Earth truth = Earth.of(new double[] {120, 25, 150, 10}, new double[] {2, aquiferTop - 2, 25});
            KnownSounding known = KnownSounding.of(bench, truth, survey, 0.03, random);
            Sounding placed = known.sounding().withStation(Station.unknown().withElevation(ground));
            line.add(new KnownSounding(placed, truth, known.trueChiSquared()));
        }
        return line;
    }

    private static List<Result> invert(Bench bench, List<KnownSounding> line) {
        double[] distances = IntStream.range(0, line.size())
                .mapToDouble(s -> s * STATION_SPACING)
                .toArray();
        return bench.engine()
                .invertLine(line.stream().map(KnownSounding::sounding).toList(), distances, LATERAL, 1, Progress.NONE);
    }

    /** Returns the RMS error of the depths of all interfaces, in metres. */
    private static double error(List<KnownSounding> line, List<Result> results) {
        double sum = 0;
        int count = 0;
        for (int s = 0; s < line.size(); s++) {
            Earth truth = line.get(s).truth();
            for (int layer = 1; layer < truth.layerCount(); layer++, count++) {
                sum += Math.pow(results.get(s).earth().top(layer) - truth.top(layer), 2);
            }
        }
        return Math.sqrt(sum / count);
    }

    private static double milliseconds(Bench bench, int stations) {
        double[] times = new double[3];
        for (int round = 0; round < times.length; round++) {
            List<KnownSounding> line = line(bench, stations, round);
            long start = System.nanoTime();
            invert(bench, line);
            times[round] = (System.nanoTime() - start) / 1e6 / stations;
        }
        return Quantiles.median(times);
    }
}
