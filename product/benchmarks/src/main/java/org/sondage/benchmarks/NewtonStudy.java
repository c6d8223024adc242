package org.sondage.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.json.EarthJson;
import org.sondage.numerics.statistics.Quantiles;

/** Sripanya and Yooyuanyong's two examples (§6), noise-free and in 100 copies with uniform noise of up to 3 %. */
public final class NewtonStudy implements Study {
    /** The true gradient of conductivity m over that of the overburden a, in 1/m. */
    private static final double RATE = 0.0261904761 / 0.1692857143;

    private static final int COPIES = 100;

    @Override
    public void run(Bench bench) {
        for (String method : List.of("newton", "quasi-newton")) {
            example(bench, method, "sripanya-1", 10, "m 2.3 %, 19 iterations");
            example(bench, method, "sripanya-2", 15, "h 4.3 %, m 8.0 %, 23 iterations");
        }
    }

    private static void example(Bench bench, String method, String name, double thickness, String paper) {
        Sounding exact = bench.read("examples/" + name + ".csv").get(0);
        Earth start = EarthJson.read(DataSource.of(bench.file("examples/" + name + "-start.json")));
        Recipe recipe = Recipe.of(Selection.of(method))
                .withConstraints(Constraints.none().withStart(start));
        Random random = new Random(1);
        List<Job> noisy = new ArrayList<>();
        for (int copy = 0; copy < COPIES; copy++) {
            List<Reading> readings = exact.readings().stream()
                    .map(reading -> reading.withApparentResistivity(
                            reading.apparentResistivity() * random.nextDouble(0.97, 1.03)))
                    .toList();
            noisy.add(new Job(exact.withReadings(readings), recipe));
        }
        String title = "`" + method + "` on " + name;
        bench.report(title, medians(bench, List.of(new Job(exact, recipe)), thickness), "0.01 %");
        bench.report(title + ", medians of 100 noisy copies", medians(bench, noisy, thickness), paper);
    }

    private static String medians(Bench bench, List<Job> jobs, double thickness) {
        double[] thicknessErrors = new double[jobs.size()];
        double[] rateErrors = new double[jobs.size()];
        double[] iterations = new double[jobs.size()];
        bench.engine().invertAll(jobs, Runtime.getRuntime().availableProcessors(), Progress.NONE, (result, index) -> {
            thicknessErrors[index] = 100 * Math.abs(result.earth().top(1) / thickness - 1);
            rateErrors[index] = 100 * Math.abs(result.earth().layer(1).profile().rate() / RATE - 1);
            iterations[index] = result.solution().iterations();
        });
        return "h " + Numbers.text(Quantiles.median(thicknessErrors), 2) + " %, m "
                + Numbers.text(Quantiles.median(rateErrors), 2) + " %, " + Numbers.text(Quantiles.median(iterations))
                + " iterations";
    }
}
