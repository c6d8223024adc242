package org.sondage.testkit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;

/** An honest forward model, and bad ones that differ from the reference in one fault each. */
final class PlantedForwardModels {
    private static final ForwardModel REFERENCE = new ReferenceModel();
    private static final Setting<Boolean> QUICK = Setting.flag("quick", "be quick");
    private static final double LOOSE = 0.2;

    record Model(
            BiFunction<List<Geometry>, Settings, Simulation> preparation,
            double accuracy,
            BiFunction<Earth, List<Geometry>, Optional<String>> limits)
            implements ForwardModel {
        @Override
        public String id() {
            return "planted";
        }

        @Override
        public String summary() {
            return "a model under test";
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(QUICK);
        }

        @Override
        public Optional<String> limitation(Earth earth, List<Geometry> survey) {
            return limits.apply(earth, survey);
        }

        @Override
        public Simulation prepare(List<Geometry> survey, Settings settings) {
            return preparation.apply(survey, settings);
        }

        Model limitedBy(BiFunction<Earth, List<Geometry>, Optional<String>> other) {
            return new Model(preparation, accuracy, other);
        }
    }

    /** The base of a simulation whose fault lies in another method than the plain response. */
    private static class Exact implements Simulation {
        final Simulation exact;

        Exact(Simulation exact) {
            this.exact = exact;
        }

        @Override
        public void respond(Earth earth, double[] response) {
            exact.respond(earth, response);
        }
    }

    private PlantedForwardModels() {}

    static Model rough() {
        return scaled(0.01, value -> 1.005 * value);
    }

    private static Simulation exact(List<Geometry> survey) {
        return REFERENCE.prepare(survey, Settings.none());
    }

    private static Model preparing(double accuracy, BiFunction<List<Geometry>, Settings, Simulation> preparation) {
        return new Model(preparation, accuracy, REFERENCE::limitation);
    }

    private static Model wrapping(double accuracy, UnaryOperator<Simulation> fault) {
        return preparing(accuracy, (survey, settings) -> fault.apply(exact(survey)));
    }

    private static Model scaled(double accuracy, DoubleUnaryOperator fault) {
        return wrapping(accuracy, exact -> (earth, response) -> {
            exact.respond(earth, response);
            Arrays.setAll(response, i -> fault.applyAsDouble(response[i]));
        });
    }

    private static Model mistaking(double accuracy, UnaryOperator<Earth> mistake) {
        return wrapping(accuracy, exact -> (earth, response) -> exact.respond(mistake.apply(earth), response));
    }

    private static Earth ungraded(Earth earth) {
        return Earth.of(earth.resistivities(), earth.thicknesses());
    }

    private static Optional<String> only(boolean supported) {
        return supported ? Optional.empty() : Optional.of("it is not made for that");
    }

    private static Optional<String> weakOnly(Earth earth, List<Geometry> survey) {
        return REFERENCE
                .limitation(earth, survey)
                .or(() -> only(earth.layerCount() == 1 || earth.layer(0).resistivity() < 110));
    }

    private static Simulation alwaysWarning() {
        return new Exact((earth, response) -> Arrays.fill(response, 1)) {
            @Override
            public List<String> warnings(Earth earth) {
                return List.of("this model is experimental");
            }
        };
    }

    private static Simulation cachingByResistivity(Simulation exact) {
        Map<String, Earth> seen = new HashMap<>();
        return (earth, response) ->
                exact.respond(seen.computeIfAbsent(Arrays.toString(earth.resistivities()), key -> earth), response);
    }

    private static Simulation readingPastTheLayers(Simulation exact) {
        return new Exact(exact) {
            @Override
            public void respond(int layers, double[] resistivities, double[] thicknesses, double[] response) {
                exact.respond(resistivities.length, resistivities, thicknesses, response);
            }
        };
    }

    private static Simulation cachingByArray(Simulation exact) {
        Map<Object, Earth> seen = new HashMap<>();
        return new Exact(exact) {
            @Override
            public void respond(int layers, double[] resistivities, double[] thicknesses, double[] response) {
                Earth earth = Earth.of(Arrays.copyOf(resistivities, layers), Arrays.copyOf(thicknesses, layers - 1));
                exact.respond(seen.computeIfAbsent(resistivities, key -> earth), response);
            }
        };
    }

    private static Simulation withFlatDerivatives(Simulation exact) {
        return new Exact(exact) {
            @Override
            public void differentiate(Earth earth, List<Parameter> parameters, double[] response, double[][] jacobian) {
                exact.respond(earth, response);
                Arrays.stream(jacobian).forEach(row -> Arrays.fill(row, 0));
            }
        };
    }

    private static Simulation withItsOwnOrderOfParameters(Simulation exact) {
        return new Exact(exact) {
            @Override
            public void differentiate(Earth earth, List<Parameter> parameters, double[] response, double[][] jacobian) {
                exact.differentiate(earth.layerCount(), earth.resistivities(), earth.thicknesses(), response, jacobian);
            }
        };
    }

    private static Simulation writingNoJacobianForArrays(Simulation exact) {
        return new Exact(exact) {
            @Override
            public void differentiate(
                    int layers, double[] resistivities, double[] thicknesses, double[] response, double[][] jacobian) {
                exact.respond(layers, resistivities, thicknesses, response);
            }
        };
    }

    static List<Fault> faults() {
        AtomicInteger calls = new AtomicInteger();
        AtomicReference<Earth> earthField = new AtomicReference<>();
        AtomicReference<List<Geometry>> surveyField = new AtomicReference<>();
        Model topOnly = preparing(
                LOOSE,
                (survey, settings) -> (earth, response) ->
                        Arrays.fill(response, earth.layer(0).resistivity()));
        Model sorting = preparing(
                LOOSE,
                (survey, settings) -> exact(survey.stream()
                        .sorted(Comparator.comparingDouble(Geometry::spacing))
                        .toList()));
        return List.of(
                new Fault("states its accuracy", "states none", scaled(0, value -> value), "accuracy"),
                new Fault(
                        "states its accuracy",
                        "states one that anything meets",
                        scaled(0.99, value -> value),
                        "accuracy"),
                new Fault(
                        "states its accuracy",
                        "supports nothing",
                        rough().limitedBy((earth, survey) -> only(false)),
                        "every test case"),
                new Fault("uniform ground", "answers NaN", scaled(1e-3, value -> Double.NaN), "NaN"),
                new Fault(
                        "uniform ground",
                        "hides behind a standing warning",
                        wrapping(1e-3, exact -> alwaysWarning()),
                        "error allowed"),
                new Fault(
                        "layered ground",
                        "is less accurate than it states",
                        scaled(1e-3, value -> 1.005 * value),
                        "error allowed"),
                new Fault(
                        "layered ground",
                        "sees only the top layer, within a loose accuracy",
                        topOnly.limitedBy(PlantedForwardModels::weakOnly),
                        "overlooks the layers"),
                new Fault(
                        "graded layers",
                        "drops the grading",
                        mistaking(1e-3, PlantedForwardModels::ungraded).limitedBy((earth, survey) -> only(true)),
                        "error allowed"),
                new Fault(
                        "graded layers",
                        "drops the grading, within a loose accuracy",
                        mistaking(LOOSE, PlantedForwardModels::ungraded).limitedBy((earth, survey) -> only(true)),
                        "overlooks the grading"),
                new Fault(
                        "buried electrodes",
                        "sees only the top layer",
                        topOnly.limitedBy((earth, survey) -> only(true)),
                        "error allowed"),
                new Fault(
                        "limitation",
                        "answers for graded layers all the same",
                        mistaking(1e-6, PlantedForwardModels::ungraded),
                        "error allowed"),
                new Fault("order", "sorts the readings", sorting, "error allowed"),
                new Fault(
                        "order",
                        "sorts the readings, within a loose accuracy",
                        sorting.limitedBy(PlantedForwardModels::weakOnly),
                        "error allowed"),
                new Fault(
                        "no state",
                        "drifts",
                        scaled(1e-3, value -> value + 1e-5 * calls.incrementAndGet()),
                        "error allowed"),
                new Fault(
                        "no state",
                        "misses a change of thickness",
                        wrapping(1e-6, PlantedForwardModels::cachingByResistivity),
                        "gets the response of"),
                new Fault(
                        "two threads",
                        "keeps the earth in a field",
                        mistaking(1e-6, earth -> {
                            earthField.set(earth);
                            Fault.letOtherThreadsRun();
                            return earthField.get();
                        }),
                        "simulation runs"),
                new Fault(
                        "two threads",
                        "keeps the survey in a field while it prepares",
                        preparing(1e-6, (survey, settings) -> {
                            surveyField.set(survey);
                            exact(survey).respond(Earth.of(Layer.halfSpace(1)), new double[survey.size()]);
                            Fault.letOtherThreadsRun();
                            return exact(surveyField.get());
                        }),
                        "is prepared"),
                new Fault(
                        "for arrays",
                        "reads past the layers",
                        wrapping(1e-6, PlantedForwardModels::readingPastTheLayers),
                        "error allowed"),
                new Fault(
                        "for arrays",
                        "misses that an array was refilled",
                        wrapping(1e-6, PlantedForwardModels::cachingByArray),
                        "error allowed"),
                new Fault(
                        "derivatives",
                        "gives zeros, within a loose accuracy",
                        wrapping(LOOSE, PlantedForwardModels::withFlatDerivatives),
                        "differences give"),
                new Fault(
                        "derivatives",
                        "ignores which parameters are asked for",
                        wrapping(1e-6, PlantedForwardModels::withItsOwnOrderOfParameters),
                        "differences give"),
                new Fault(
                        "derivatives",
                        "writes none for arrays",
                        wrapping(1e-6, PlantedForwardModels::writingNoJacobianForArrays),
                        "is NaN"),
                new Fault(
                        "each choice",
                        "answers nonsense on a flag",
                        preparing(
                                1e-6,
                                (survey, settings) -> settings.get(QUICK)
                                        ? (earth, response) -> Arrays.fill(response, 1)
                                        : exact(survey)),
                        "quick=true"));
    }
}
