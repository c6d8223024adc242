package org.sondage.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.engine.Prediction;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.json.EarthJson;
import org.sondage.json.JsonTree;

/** The worst errors of the forward models: on the reference sets, and of the filter on random hard cases. */
public final class ForwardAccuracyStudy implements Study {
    private static final Selection FILTER = Selection.of("filter");
    private static final Selection QUADRATURE = Selection.of("quadrature");
    private static final int TRIALS = 300;

    @Override
    public void run(Bench bench) {
        for (String set : List.of("layered-surface", "graded-surface", "buried")) {
            reportReference(bench, set, FILTER, "≤ 1e-6");
            reportReference(bench, set, QUADRATURE, "≤ 1e-7");
            reportReference(bench, set, QUADRATURE.with("summation", "continued-fraction"), "≤ 1e-7");
            reportReference(bench, set, Selection.of("runge-kutta"), "≤ 1e-5");
        }
        reportReference(bench, "layered-surface", Selection.of("image-series"), "≤ 1e-4");
        for (double contrast : new double[] {1e2, 1e4, 1e6, 1e9}) {
            reportRandom(bench, contrast);
        }
        reportMillion(bench);
    }

    private static void reportReference(Bench bench, String set, Selection model, String target) {
        String stem = "product/reference/" + set;
        List<Geometry> survey = bench.engine()
                .read(
                        DataSource.of(bench.file(stem + ".csv")),
                        ReadOptions.none().surveyOnly())
                .soundings()
                .get(0)
                .survey();
        double worst = 0;
        for (JsonNode entry : JsonTree.parse(DataSource.of(bench.file(stem + ".json")))) {
            Prediction prediction = bench.engine().forward(EarthJson.read(entry.get("model")), survey, model);
            worst = Math.max(
                    worst,
                    ForwardStudy.difference(prediction.apparentResistivities(), JsonTree.numbers(entry, "rhoa")));
        }
        bench.report(model + " on " + set + ", worst error", Numbers.text(worst, 2), target);
    }

    private static void reportRandom(Bench bench, double contrast) {
        Random random = new Random(1);
        double worst = 0;
        int flagged = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Earth earth = earth(random, contrast);
            List<Geometry> survey = survey(random, earth);
            try {
                Prediction filtered = bench.engine().forward(earth, survey, FILTER);
                if (filtered.warnings().isEmpty()) {
                    double[] expected =
                            bench.engine().forward(earth, survey, QUADRATURE).apparentResistivities();
                    worst = Math.max(worst, ForwardStudy.difference(filtered.apparentResistivities(), expected));
                } else {
                    flagged++;
                }
            } catch (InputException lostInRounding) {
                flagged++;
            }
        }
        bench.report(
                "filter against quadrature, " + TRIALS + " random earths, contrast " + Numbers.text(contrast),
                Numbers.text(worst, 2) + "; " + flagged + " warned of or refused",
                "≤ 1e-6");
    }

    /** Returns 2 to 7 layers from 0.1 mm to 100 km thick, many at an end of the contrast, and a quarter graded. */
    private static Earth earth(Random random, double contrast) {
        List<Layer> layers = new ArrayList<>();
        for (int remaining = 1 + random.nextInt(6); remaining >= 0; remaining--) {
            double resistivity = Math.pow(contrast, Math.max(0, Math.min(1, random.nextDouble(-0.5, 1.5))));
            double thickness = random.nextInt(4) == 0 ? logUniform(random, 1e-4, 1e5) : logUniform(random, 0.3, 300);
            Layer layer = Layer.of(resistivity, remaining == 0 ? Double.POSITIVE_INFINITY : thickness);
            if (remaining > 0 && random.nextInt(4) == 0) {
                double stretch = logUniform(random, 0.2, 5);
                layer = layer.withProfile(
                        random.nextBoolean()
                                ? Profile.exponential(Math.log(stretch) / thickness)
                                : Profile.binomial((stretch - 1) / thickness, random.nextDouble(-3, 3)));
            }
            layers.add(layer);
        }
        return Earth.of(layers);
    }

    private static List<Geometry> survey(Random random, Earth earth) {
        double r = logUniform(random, 0.3, 3000);
        Electrode origin = Electrode.at(0);
        if (random.nextInt(4) == 0) {
            Electrode source = new Electrode(0, 0, earth.top(1));
            return List.of(
                    Geometry.of(source, null, new Electrode(0, 0, earth.top(1) + r / 10), null),
                    Geometry.of(source, null, new Electrode(r / 10, 0, logUniform(random, 0.1, 300)), null));
        }
        double dipole = r * logUniform(random, 1e-3, 1);
        return List.of(
                Geometry.symmetric(r, 0),
                Geometry.symmetric(r, r * logUniform(random, 1e-6, 0.9)),
                Geometry.of(origin, null, Electrode.at(r), null),
                Geometry.of(Electrode.at(-dipole), origin, Electrode.at(r), Electrode.at(r + dipole)),
                Geometry.of(Dipole.ideal(origin, 0), Dipole.ideal(Electrode.at(r), 0)));
    }

    private static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static void reportMillion(Bench bench) {
        List<Geometry> survey = IntStream.range(0, 1_000_000)
                .mapToObj(i -> Geometry.symmetric(1 + i * 1e-3, 0.25))
                .toList();
        Earth earth = Earth.of(new double[] {100, 20, 300}, new double[] {2, 30});
        long start = System.nanoTime();
        bench.engine().forward(earth, survey, FILTER);
        bench.report("filter on a million distinct readings", (System.nanoTime() - start) / 1e9, "s", "");
    }
}
