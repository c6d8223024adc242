package org.sondage.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.json.EarthJson;
import org.sondage.json.JsonTree;

/**
 * Makes soundings with the errors of the field over known earths. An earth has 3 to 5 units, cut into beds that scatter
 * by 0.1 decades. The error in ln ρa has three parts, whose sizes vary between soundings by a factor of 1.6: 3 % for each
 * reading (Student's t, 4 degrees), 10 % for each MN, and 7 % that drifts along ln AB/2.
 */
final class RoughGround {
    /** A sounding, its earth, and the units of that earth without their beds. */
    record Case(Sounding sounding, Earth truth, Earth units) {}

    private static final double BEDDING = 0.1 * Math.log(10);
    private static final double BED_RATIO = 1.35;

    private RoughGround() {}

    /** Reads a reference set, whose units are its models unless it lists both. */
    static List<Case> reference(Bench bench, String name) {
        List<Sounding> soundings = bench.read("product/reference/" + name + ".csv");
        List<Case> cases = new ArrayList<>();
        for (JsonNode entry : JsonTree.parse(DataSource.of(bench.file("product/reference/" + name + ".json")))) {
            cases.add(new Case(
                    soundings.get(cases.size()),
                    EarthJson.read(entry.get("model")),
                    EarthJson.read(entry.get(entry.has("units") ? "units" : "model"))));
        }
        return cases;
    }

    /** Returns schedules other than the reference's, by name. */
    static Map<String, List<Geometry>> schedules() {
        Map<String, List<Geometry>> schedules = new LinkedHashMap<>();
        schedules.put("Schlumberger, five MN with one overlap", segmented(Geometry::symmetric, 8, 1, 4));
        schedules.put(
                "Schlumberger, MN not stated", segmented((halfAb, halfMn) -> Geometry.symmetric(halfAb, 0), 6, 1, 5));
        schedules.put("Schlumberger, no overlap", segmented(Geometry::symmetric, 7, 0, 5));
        schedules.put(
                "Wenner",
                IntStream.range(0, 18)
                        .mapToDouble(i -> Math.pow(200, i / 17.0))
                        .mapToObj(a -> Geometry.symmetric(1.5 * a, 0.5 * a))
                        .toList());
        schedules.put(
                "pole-dipole, four MN",
                segmented(
                        (r, half) -> Geometry.of(Electrode.at(0), null, Electrode.at(r - half), Electrode.at(r + half)),
                        7,
                        2,
                        5));
        return schedules;
    }

    /** Spacings from 1.3 to about 350 m, so many in a decade, with MN changed after so many and so many read again. */
    private static List<Geometry> segmented(
            BiFunction<Double, Double, Geometry> array, int perDecade, int overlap, int each) {
        List<Geometry> survey = new ArrayList<>();
        int count = (int) Math.round(2.43 * perDecade) + 1;
        for (int first = 0; first < count; first += each) {
            int from = Math.max(0, first - overlap);
            double halfMn = 1.3 * Math.pow(10, (double) from / perDecade) / 4;
            for (int i = from; i < Math.min(count, first + each); i++) {
                survey.add(array.apply(1.3 * Math.pow(10, (double) i / perDecade), halfMn));
            }
        }
        return survey;
    }

    /** Draws cases. The truth is computed by another forward model than the one that the methods ask. */
    static List<Case> draw(Bench bench, List<Geometry> survey, int count, long seed) {
        Random random = new Random(seed);
        List<Case> cases = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            Earth units = units(random);
            Earth truth = withBeds(units, random);
            double[] exact = bench.engine()
                    .forward(truth, survey, Selection.of("quadrature"))
                    .apparentResistivities();
            double[] errors = errors(survey, random);
            List<Reading> readings = IntStream.range(0, exact.length)
                    .mapToObj(i -> Reading.of(survey.get(i), exact[i] * Math.exp(errors[i])))
                    .toList();
            cases.add(new Case(Sounding.of("R" + n, "general", readings), truth, units));
        }
        return cases;
    }

    /** Returns 1 to 3000 ohm·m, neighbours a factor of 2 or more apart, and interfaces a factor of 1.8 apart in 1 to 100 m. */
    private static Earth units(Random random) {
        int count = random.nextInt(3, 6);
        double[] resistivities = spaced(
                () -> random.doubles(count).map(part -> Math.pow(3000, part)).toArray(), 2);
        double[] depths = spaced(
                () -> random.doubles(count - 1)
                        .sorted()
                        .map(part -> Math.pow(100, part))
                        .toArray(),
                1.8);
        return Earth.of(
                resistivities,
                IntStream.range(0, count - 1)
                        .mapToDouble(i -> depths[i] - (i == 0 ? 0 : depths[i - 1]))
                        .toArray());
    }

    private static double[] spaced(Supplier<double[]> draw, double ratio) {
        return Stream.generate(draw)
                .filter(values -> IntStream.range(1, values.length)
                        .allMatch(i -> Math.abs(Math.log(values[i] / values[i - 1])) >= Math.log(ratio)))
                .findFirst()
                .orElseThrow();
    }

    private static Earth withBeds(Earth units, Random random) {
        double[] tops = DoubleStream.concat(
                        IntStream.range(0, units.layerCount()).mapToDouble(units::top),
                        DoubleStream.iterate(0.7, top -> top < 200, top -> top * BED_RATIO))
                .sorted()
                .toArray();
        return Earth.of(
                Arrays.stream(tops)
                        .map(top -> units.resistivityAt(top) * Math.exp(BEDDING * random.nextGaussian()))
                        .toArray(),
                IntStream.range(1, tops.length)
                        .mapToDouble(i -> tops[i] - tops[i - 1])
                        .toArray());
    }

    private static double[] errors(List<Geometry> survey, Random random) {
        DoubleUnaryOperator varied = size -> size * Math.pow(1.6, random.nextGaussian());
        double scatter = varied.applyAsDouble(0.03);
        double shift = varied.applyAsDouble(0.1);
        double drift = varied.applyAsDouble(0.07);
        double length = random.nextDouble(0.3, 1.2);
        Map<Double, Double> drifts = new HashMap<>();
        double level = 0;
        double before = 0;
        for (double spacing : survey.stream()
                .mapToDouble(Geometry::spacing)
                .sorted()
                .distinct()
                .toArray()) {
            double memory = Math.pow(before / spacing, 1 / length);
            level = memory * level + Math.sqrt(1 - memory * memory) * drift * random.nextGaussian();
            drifts.put(spacing, level);
            before = spacing;
        }
        double[] errors = new double[survey.size()];
        double ofSegment = 0;
        for (int i = 0; i < errors.length; i++) {
            Geometry geometry = survey.get(i);
            if (i == 0
                    || geometry.spacing() <= survey.get(i - 1).spacing()
                    || Math.abs(geometry.potential().length()
                                    - survey.get(i - 1).potential().length())
                            > 1e-9) {
                ofSegment = shift * random.nextGaussian();
            }
            double student =
                    random.nextGaussian() / Math.sqrt((random.nextExponential() + random.nextExponential()) / 2);
            errors[i] = scatter * student + ofSegment + drifts.getOrDefault(geometry.spacing(), 0.0);
        }
        return errors;
    }
}
