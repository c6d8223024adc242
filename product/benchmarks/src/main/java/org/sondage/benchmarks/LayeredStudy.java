package org.sondage.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.numerics.statistics.Quantiles;

/** How well {@code layered} recovers known earths: the reference suite, and fresh ones with other arrays and noise. */
public final class LayeredStudy implements Study {
    private static final int SOUNDINGS = 200;

    @Override
    public void run(Bench bench) {
        List<KnownSounding> suite = KnownSounding.suite(bench);
        score(bench, "`layered` on the suite, count given", suite, true, "fit ≥ 99 %, model error ≤ 0.35");
        score(bench, "`layered` on the suite, count chosen", suite, false, "fit ≥ 95 %");
        List<Geometry> schlumberger = survey(a -> Geometry.symmetric(a, a / 10));
        fresh(bench, "Schlumberger", schlumberger, 0.003);
        fresh(bench, "Schlumberger", schlumberger, 0.1);
        fresh(bench, "Wenner", survey(a -> Geometry.symmetric(1.5 * a, 0.5 * a)), 0.01);
        fresh(bench, "pole-pole", survey(a -> Geometry.of(Electrode.at(0), null, Electrode.at(a), null)), 0.03);
        fresh(
                bench,
                "dipole-dipole",
                survey(a ->
                        Geometry.of(Electrode.at(0), Electrode.at(-a / 2), Electrode.at(1.5 * a), Electrode.at(2 * a))),
                0.03);
        outliers(bench, suite);
    }

    /** Returns 25 readings with spacings from 1 to 500 m. */
    static List<Geometry> survey(DoubleFunction<Geometry> array) {
        return IntStream.range(0, 25)
                .mapToObj(i -> array.apply(Math.pow(500, i / 24.0)))
                .toList();
    }

    private static void fresh(Bench bench, String array, List<Geometry> survey, double noise) {
        Random random = new Random(array.hashCode() + Math.round(1000 * noise));
        List<KnownSounding> cases = new ArrayList<>();
        for (int i = 0; i < SOUNDINGS; i++) {
            cases.add(KnownSounding.of(bench, earth(2 + i % 5, random), survey, noise, random));
        }
        String name = "`layered`, 2 to 6 layers, " + array + ", " + Numbers.text(100 * noise) + " % noise, count ";
        score(bench, name + "given", cases, true, "");
        score(bench, name + "chosen", cases, false, "");
    }

    /** Returns 1 to 3000 ohm·m, with one interface in each of equal logarithmic parts of 1 to 100 m. */
    private static Earth earth(int layers, Random random) {
        double[] resistivities =
                random.doubles(layers).map(part -> Math.pow(3000, part)).toArray();
        double[] thicknesses = new double[layers - 1];
        double top = 0;
        for (int i = 0; i < thicknesses.length; i++) {
            thicknesses[i] = Math.pow(100, (i + random.nextDouble(0.1, 0.9)) / thicknesses.length) - top;
            top += thicknesses[i];
        }
        return Earth.of(resistivities, thicknesses);
    }

    private static void score(Bench bench, String name, List<KnownSounding> cases, boolean countGiven, String target) {
        double[] errors = new double[cases.size()];
        int fitted = 0;
        int tooMany = 0;
        int tooFew = 0;
        List<Boolean> held = new ArrayList<>();
        for (int i = 0; i < errors.length; i++) {
            KnownSounding known = cases.get(i);
            Result result = bench.engine().invert(known.sounding(), known.recipe(bench, countGiven), 1, Progress.NONE);
            fitted += known.fits(result) ? 1 : 0;
            errors[i] = known.modelError(result.earth());
            int excess = result.earth().layerCount() - known.truth().layerCount();
            tooMany += excess > 0 ? 1 : 0;
            tooFew += excess < 0 ? 1 : 0;
            if (excess == 0) {
                checkRanges(result.solution().equivalence().orElseThrow(), known.truth(), held);
            }
        }
        String counts = countGiven
                ? ""
                : "; too many layers " + percent(tooMany, errors.length) + ", too few "
                        + percent(tooFew, errors.length);
        bench.report(
                name,
                "fit " + percent(fitted, errors.length) + ", model error " + Numbers.text(Quantiles.median(errors), 3)
                        + ", ranges hold " + percent(Collections.frequency(held, true), held.size()) + counts,
                target);
    }

    /** Adds, for each resistivity, thickness and depth, whether its range holds the truth. */
    private static void checkRanges(Equivalence equivalence, Earth truth, List<Boolean> held) {
        for (Parameter parameter : truth.parameters()) {
            held.add(equivalence.range(parameter).contains(truth.value(parameter)));
        }
        IntStream.range(2, truth.layerCount())
                .forEach(layer ->
                        held.add(equivalence.rangeOf(model -> model.top(layer)).contains(truth.top(layer))));
    }

    private static void outliers(Bench bench, List<KnownSounding> suite) {
        Random random = new Random(1);
        Recipe recipe = bench.engine().defaultRecipe();
        int named = 0;
        int falseAlarms = 0;
        double[] errors = new double[suite.size()];
        for (int i = 0; i < errors.length; i++) {
            Sounding clean = suite.get(i).sounding();
            List<Reading> readings = new ArrayList<>(clean.readings());
            int bad = random.nextInt(readings.size());
            double factor = Math.pow(random.nextDouble(1.4, 2.4), random.nextBoolean() ? 1 : -1);
            readings.set(
                    bad,
                    readings.get(bad)
                            .withApparentResistivity(factor * readings.get(bad).apparentResistivity()));
            Result spoilt = bench.engine().invert(clean.withReadings(readings), recipe, 1, Progress.NONE);
            named += warns(spoilt, readings.get(bad).toString()) ? 1 : 0;
            errors[i] = suite.get(i).modelError(spoilt.earth());
            falseAlarms += warns(bench.engine().invert(clean, recipe, 1, Progress.NONE), "set aside") ? 1 : 0;
        }
        bench.report(
                "`layered` on the suite with one reading off by a factor of 1.4 to 2.4",
                "named in " + percent(named, errors.length) + ", model error "
                        + Numbers.text(Quantiles.median(errors), 3) + "; clean soundings that lose a reading "
                        + percent(falseAlarms, errors.length),
                "");
    }

    private static boolean warns(Result result, String phrase) {
        return result.solution().warnings().stream().anyMatch(warning -> warning.contains(phrase));
    }

    private static String percent(int part, int whole) {
        return Numbers.text(100.0 * part / whole, 3) + " %";
    }
}
