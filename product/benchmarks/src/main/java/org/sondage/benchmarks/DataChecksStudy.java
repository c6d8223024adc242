package org.sondage.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Counts the false alarms of the data checks on random layered earths with 3 % noise, and the faults that they find. */
public final class DataChecksStudy implements Study {
    private static final int SOUNDINGS = 2000;

    @Override
    public void run(Bench bench) {
        Engine engine = bench.engine();
        Random random = new Random(7);
        List<Sounding> clean = new ArrayList<>();
        for (int i = 0; i < SOUNDINGS; i++) {
            clean.add(sounding(engine, random));
        }
        long alarms = clean.stream()
                .filter(sounding -> !engine.check(sounding).isEmpty())
                .count();
        bench.report("Clean soundings that draw a warning", 100.0 * alarms / SOUNDINGS, "%", "few");

        for (double factor : new double[] {1.5, 2, 10, 1000}) {
            int found = 0;
            for (Sounding sounding : clean) {
                List<Reading> readings = new ArrayList<>(sounding.readings());
                int wrong = random.nextInt(readings.size());
                double value = readings.get(wrong).apparentResistivity() * (random.nextBoolean() ? factor : 1 / factor);
                readings.set(wrong, readings.get(wrong).withApparentResistivity(value));
                found += engine.check(sounding.withReadings(readings)).stream()
                                .anyMatch(finding -> finding.readings().contains(wrong))
                        ? 1
                        : 0;
            }
            bench.report(
                    "One reading wrong by a factor of " + factor + " is named", 100.0 * found / SOUNDINGS, "%", "");
        }

        int passes = 20;
        long start = System.nanoTime();
        for (int pass = 0; pass < passes; pass++) {
            clean.forEach(engine::check);
        }
        bench.report(
                "All checks of a sounding of 21 readings",
                (System.nanoTime() - start) / 1e3 / passes / SOUNDINGS,
                "µs",
                "");
    }

    /** Returns two to five layers of 1 to 1000 ohm·m, read at six spacings a decade with three MN. */
    private static Sounding sounding(Engine engine, Random random) {
        double[] resistivities = random.doubles(2 + random.nextInt(4))
                .map(part -> Math.pow(1000, part))
                .toArray();
        double[] thicknesses = new double[resistivities.length - 1];
        for (int layer = 0; layer < thicknesses.length; layer++) {
            thicknesses[layer] = Math.pow(3, layer) * Math.pow(10, random.nextDouble());
        }
        List<Geometry> survey = new ArrayList<>();
        for (int reading = 0; reading < 21; reading++) {
            double decade = Math.pow(10, Math.floorDiv(reading, 7));
            survey.add(Geometry.symmetric(1.5 * decade * Math.pow(10, reading % 7 / 6.0), 0.3 * decade));
        }
        double[] exact = engine.forward(Earth.of(resistivities, thicknesses), survey, null)
                .apparentResistivities();
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < exact.length; i++) {
            readings.add(Reading.of(survey.get(i), exact[i] * (1 + 0.03 * random.nextGaussian())));
        }
        return Sounding.of("1", "schlumberger", readings);
    }
}
