package org.sondage.cli.internal.forward;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Prediction;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.io.OutputFolder;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Figures;
import org.sondage.cli.internal.options.Assignments;
import org.sondage.cli.internal.options.DataOptions;
import org.sondage.cli.internal.options.RecipeOptions;
import org.sondage.cli.internal.options.Remedies;
import org.sondage.cli.internal.options.Selections;
import org.sondage.cli.internal.output.HelpText;
import org.sondage.cli.internal.output.SoundingText;
import org.sondage.export.OutputFiles;
import org.sondage.json.FindingJson;
import org.sondage.json.Json;
import org.sondage.json.SoundingJson;

/** {@code sondage forward}. */
@Component
public final class ForwardCommand implements Command {
    private static final Setting<String> FORWARD = Setting.text(
                    "forward", "one or more forward models; by default one that supports the case")
            .withPlaceholder("ID,...");
    private static final Setting<Double> NOISE = Setting.fraction(
                    "noise", "add log-normal noise of this relative standard deviation, to make test data")
            .withRange(0, 1);

    private record Response(Sounding curve, String forwardModel) {}

    private final Engine engine;

    @Activate
    public ForwardCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public String id() {
        return "forward";
    }

    @Override
    public String summary() {
        return "compute what a survey would read over a model, as a table that 'invert' takes";
    }

    @Override
    public String operands() {
        return "MODEL.json";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "sondage forward examples/gai-shan.json --array schlumberger --spacings 1:1000:30",
                "sondage forward examples/gai-shan.json --array wenner,pole-pole --spacings 1:1000:30 --out curves",
                "sondage forward examples/gai-shan.json --survey examples/gai-shan.csv --noise 3% --seed 7");
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(Layouts.SETTINGS);
        settings.addAll(List.of(FORWARD, Assignments.SET, NOISE, RecipeOptions.SEED));
        settings.addAll(DataOptions.settings(engine));
        // This command has an --array of its own, which takes a list.
        settings.remove(DataOptions.ARRAY);
        return settings;
    }

    @Override
    public List<String> details() {
        List<String> lines = HelpText.providers("Forward models", engine.catalog(), ForwardModel.class);
        lines.addAll(HelpText.providers("Arrays", engine.catalog(), ElectrodeArray.class));
        return lines;
    }

    @Override
    public Outcome run(Invocation invocation) throws IOException {
        if (invocation.operands().size() != 1) {
            throw new InputException("name one model file, as in: " + examples().get(0));
        }
        Settings flags = invocation.settings();
        Earth earth = engine.readModel(DataOptions.open(invocation.operands().get(0), invocation), null);
        Assignments assignments = new Assignments(flags);
        List<Sounding> surveys = Layouts.of(engine, invocation, assignments);
        List<Optional<Selection>> models = forwardModels(flags, assignments);
        assignments.requireAllTaken();

        RandomGenerator random = new SplittableRandom(RecipeOptions.seed(flags));
        List<Response> responses = new ArrayList<>();
        List<Finding> warnings = new ArrayList<>();
        for (Sounding survey : surveys) {
            for (Optional<Selection> model : models) {
                Prediction prediction = engine.forward(earth, survey.survey(), model.orElse(null));
                String name = models.size() == 1
                        ? survey.name()
                        : (surveys.size() == 1 ? "" : survey.name() + ", ") + model.orElseThrow();
                List<Reading> readings =
                        readings(survey, prediction, flags.find(NOISE).orElse(0.0), random);
                responses.add(new Response(survey.withName(name).withReadings(readings), prediction.forwardModel()));
                prediction.findings().stream()
                        .filter(finding -> !warnings.contains(finding))
                        .forEach(warnings::add);
            }
        }
        warnings.forEach(invocation::tell);
        deliver(invocation, earth, responses, warnings);
        return Outcome.DONE;
    }

    private List<Optional<Selection>> forwardModels(Settings flags, Assignments assignments) {
        if (!flags.has(FORWARD)) {
            return List.of(Optional.empty());
        }
        return Selections.list(flags.get(FORWARD)).stream()
                .map(model -> Optional.of(assignments.applyTo(
                        model,
                        engine.catalog().require(ForwardModel.class, model.id()).provider())))
                .toList();
    }

    private static List<Reading> readings(
            Sounding survey, Prediction prediction, double noise, RandomGenerator random) {
        double[] values = prediction.apparentResistivities();
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Reading exact = Reading.of(survey.readings().get(i).geometry(), values[i]);
            readings.add(
                    noise == 0
                            ? exact
                            : exact.withApparentResistivity(values[i] * Math.exp(noise * random.nextGaussian()))
                                    .withRelativeError(noise));
        }
        return readings;
    }

    private void deliver(Invocation invocation, Earth earth, List<Response> responses, List<Finding> warnings)
            throws IOException {
        List<Sounding> curves = responses.stream().map(Response::curve).toList();
        Optional<OutputFolder> folder = invocation.output();
        if (folder.isPresent()) {
            OutputFiles files = new OutputFiles(engine.catalog(), folder.get());
            folder.get().write("forward.csv", out -> csv().write(curves, out).forEach(invocation::warn));
            invocation.inform(
                    "Saved " + files.figure("forward", Figures.forward(earth, curves)) + ", with its table beside it");
        }
        if (invocation.json()) {
            printJson(invocation, responses, warnings);
        } else {
            SoundingText.convert(invocation, curves, csv());
        }
    }

    private SoundingWriter csv() {
        return engine.catalog().require(SoundingWriter.class, "csv").provider();
    }

    private static void printJson(Invocation invocation, List<Response> responses, List<Finding> warnings)
            throws IOException {
        Json.print(invocation.out(), json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("readings");
            for (Response response : responses) {
                for (Reading reading : response.curve().readings()) {
                    double value = reading.apparentResistivity();
                    json.writeStartObject();
                    Json.number(json, "rhoa", value);
                    Json.number(
                            json,
                            "resistance",
                            reading.geometry().isIdeal()
                                    ? Double.NaN
                                    : value / reading.geometry().geometricFactor());
                    json.writeStringField("curve", response.curve().name());
                    json.writeStringField("array", response.curve().array());
                    json.writeStringField("forward", response.forwardModel());
                    SoundingJson.writeGeometryFields(json, reading.geometry());
                    json.writeEndObject();
                }
            }
            json.writeEndArray();
            FindingJson.writeFields(json, warnings, Remedies::say);
            json.writeEndObject();
        });
    }
}
