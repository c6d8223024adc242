package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sondage.api.Selection;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Prediction;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Geometry;
import org.sondage.json.EarthJson;
import org.sondage.json.JsonTree;
import org.sondage.launcher.Platform;

/** The forward models against the reference answers: every model in one Felix, and the hardest by the command. */
class ForwardModelsTest {
    @TempDir
    Path folder;

    private static JsonNode cases(String set) {
        return JsonTree.parse(DataSource.of(Product.reference(set + ".json")));
    }

    private static void assertAgree(String what, double[] actual, double[] expected, double tolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i] / expected[i]).as("row %d, %s", i + 1, what).isCloseTo(1, within(tolerance));
        }
    }

    private static double[] curve(JsonNode answer, String forwardModel) {
        return answer.get("readings")
                .valueStream()
                .filter(reading -> reading.get("forward").asText().equals(forwardModel))
                .mapToDouble(reading -> reading.get("rhoa").asDouble())
                .toArray();
    }

    @Test
    void everyRowOfEveryReferenceAgrees() {
        try (Platform platform = Platform.at(Product.home()).userFolder(folder).start()) {
            Engine engine = platform.service(Engine.class);
            for (String set : List.of("layered-surface", "graded-surface", "buried")) {
                assertReference(engine, set, "filter", 1e-6);
                assertReference(engine, set, "quadrature", 1e-7);
            }
            assertReference(engine, "layered-surface", "runge-kutta", 1e-5);
            assertReference(engine, "graded-surface", "runge-kutta", 1e-5);
            assertReference(engine, "layered-surface", "image-series", 1e-4);
        }
    }

    private static void assertReference(Engine engine, String set, String forwardModel, double tolerance) {
        List<Geometry> survey = engine.read(
                        DataSource.of(Product.reference(set + ".csv")),
                        ReadOptions.none().surveyOnly())
                .soundings()
                .get(0)
                .survey();
        assertThat(cases(set)).isNotEmpty();
        for (JsonNode entry : cases(set)) {
            Prediction prediction =
                    engine.forward(EarthJson.read(entry.get("model")), survey, Selection.of(forwardModel));
            String what = forwardModel + " over " + entry.get("model");
            assertAgree(what, prediction.apparentResistivities(), JsonTree.numbers(entry, "rhoa"), tolerance);
            assertThat(prediction.warnings()).as(what).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"layered-surface, 1", "buried, 16"})
    void theCommandAgrees(String set, int index) throws IOException {
        JsonNode entry = cases(set).get(index);
        Path model = Files.writeString(
                folder.resolve("model.json"), entry.get("model").toString());
        JsonNode answer = Product.in(folder)
                .run(
                        "forward",
                        model,
                        "--survey",
                        Product.reference(set + ".csv"),
                        "--forward",
                        "filter,quadrature",
                        "--set",
                        "summation=continued-fraction",
                        "--json")
                .succeeded()
                .json();
        assertAgree("filter", curve(answer, "filter"), JsonTree.numbers(entry, "rhoa"), 1e-6);
        assertAgree("quadrature", curve(answer, "quadrature"), JsonTree.numbers(entry, "rhoa"), 1e-7);
    }

    @Test
    void onGaiShanImagesAgreeForEachArrayAndPerturbationWarns() throws IOException {
        Path model = Files.writeString(
                folder.resolve("gai-shan.json"),
                cases("layered-surface").get(5).get("model").toString());
        String arrays = "wenner,schlumberger,pole-pole,pole-dipole,"
                + "radial-dipole,perpendicular-dipole,parallel-dipole,azimuthal-dipole";
        Run run = Product.in(folder)
                .run(
                        "forward",
                        model,
                        "--array",
                        arrays,
                        "--spacings",
                        "2:800:10",
                        "--forward",
                        "image-series,filter,perturbation",
                        "--json")
                .succeeded();
        assertThat(curve(run.json(), "filter")).hasSize(80);
        assertAgree("images", curve(run.json(), "image-series"), curve(run.json(), "filter"), 1e-4);
        assertThat(run.err()).contains("out of its range");
    }
}
