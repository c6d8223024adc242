package org.sondage.testkit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Term;

/**
 * An earth and a survey whose response is known by a route of the test kit's own, in ohm·m.
 *
 * @param oversight what a model gives that overlooks the point of the case, which a loose accuracy must not excuse
 */
record ForwardCase(Earth earth, List<Geometry> survey, Supplier<double[]> expected, Optional<Oversight> oversight) {
    /** The response with something left out, such as {@code the layers below the first}. */
    record Oversight(String overlooked, Supplier<double[]> response) {}

    private ForwardCase(
            Earth earth,
            List<Geometry> survey,
            Supplier<double[]> expected,
            String overlooked,
            Supplier<double[]> without) {
        this(earth, survey, expected, Optional.of(new Oversight(overlooked, without)));
    }

    /** Weak enough for a perturbation. Thicknesses are multiples of one length, as an image series needs. */
    private static final Earth WEAK = Earth.of(new double[] {100, 103, 98}, new double[] {5, 10});

    private static final Earth STRONG = Earth.of(new double[] {120, 15, 400, 60}, new double[] {5, 10, 20});

    private static final int READINGS = 6;

    static List<ForwardCase> uniform() {
        List<List<Geometry>> surveys = new ArrayList<>(surfaceSurveys());
        surveys.add(Surveys.buried());
        return surveys.stream()
                .map(survey -> new ForwardCase(
                        Earth.of(Layer.halfSpace(37)), survey, () -> constant(37, survey), Optional.empty()))
                .toList();
    }

    static List<ForwardCase> layered() {
        return Stream.of(STRONG, WEAK)
                .flatMap(earth -> surfaceSurveys().stream()
                        .map(survey -> new ForwardCase(
                                earth,
                                survey,
                                () -> respond(earth, survey),
                                "the layers below the first",
                                () -> constant(earth.layer(0).resistivity(), survey))))
                .toList();
    }

    static List<ForwardCase> graded() {
        List<Geometry> survey = Surveys.wenner(READINGS);
        return Stream.of(Profile.linear(0.1), Profile.binomial(-0.03, 1.5), Profile.exponential(0.003))
                .map(profile -> Earth.of(Layer.of(100, 5), Layer.of(102, 10).withProfile(profile), Layer.halfSpace(98)))
                .map(earth -> new ForwardCase(
                        earth,
                        survey,
                        () -> respondSliced(earth, survey),
                        "the grading",
                        () -> respond(Earth.of(earth.resistivities(), earth.thicknesses()), survey)))
                .toList();
    }

    static List<ForwardCase> buried() {
        return Stream.of(20.0, 103.0)
                .map(below -> Earth.of(Layer.of(100, 10), Layer.halfSpace(below)))
                .map(earth -> new ForwardCase(
                        earth,
                        Surveys.buried(),
                        () -> Surveys.buried().stream()
                                .mapToDouble(reading -> sumImages(earth, reading))
                                .toArray(),
                        "the depth of the electrodes",
                        () -> respond(earth, Surveys.aboveBuried())))
                .toList();
    }

    private static double[] constant(double resistivity, List<Geometry> survey) {
        return survey.stream().mapToDouble(reading -> resistivity).toArray();
    }

    private static List<List<Geometry>> surfaceSurveys() {
        return List.of(
                Surveys.schlumberger(READINGS),
                Surveys.wenner(READINGS),
                Surveys.polePole(READINGS),
                Surveys.dipoleDipole(READINGS));
    }

    private static double[] respond(Earth earth, List<Geometry> survey) {
        double[] response = new double[survey.size()];
        new ReferenceSimulation(survey).respond(earth, response);
        return response;
    }

    /** Slicing errs as the square of the slice, which Richardson's extrapolation removes. */
    private static double[] respondSliced(Earth earth, List<Geometry> survey) {
        double[] coarse = respond(slice(earth, 50), survey);
        double[] fine = respond(slice(earth, 100), survey);
        Arrays.setAll(fine, i -> (4 * fine[i] - coarse[i]) / 3);
        return fine;
    }

    /** Cuts each graded layer into so many uniform ones; a graded half-space is followed for a kilometre. */
    static Earth slice(Earth earth, int count) {
        List<Layer> slices = new ArrayList<>();
        for (Layer layer : earth.layers()) {
            if (!layer.isGraded()) {
                slices.add(layer);
                continue;
            }
            double extent = layer.isHalfSpace() ? 1000 : layer.thickness();
            for (int i = 0; i < count; i++) {
                slices.add(Layer.of(layer.resistivityAt((i + 0.5) * extent / count), extent / count));
            }
            if (layer.isHalfSpace()) {
                slices.add(Layer.halfSpace(layer.resistivityAt(extent)));
            }
        }
        return Earth.of(slices);
    }

    /** The method of images, for electrodes in the upper of two layers. */
    private static double sumImages(Earth earth, Geometry reading) {
        double upper = earth.layer(0).resistivity();
        double lower = earth.layer(1).resistivity();
        double reflection = (lower - upper) / (lower + upper);
        double sum = 0;
        for (Term term : reading.terms()) {
            for (int image = -80; image <= 80; image++) {
                double depth = term.receiverDepth() + 2 * image * earth.top(1);
                sum += term.weight()
                        * Math.pow(reflection, Math.abs(image))
                        * (0.5 / Math.hypot(term.offset(), depth - term.sourceDepth())
                                + 0.5 / Math.hypot(term.offset(), depth + term.sourceDepth()));
            }
        }
        return upper * sum;
    }
}
