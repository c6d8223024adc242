package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On soundings with the errors of the field, the stated certainty is true and is said in plain words. */
class RealErrorsTest {
    @TempDir
    Path folder;

    private JsonNode invert(Object... arguments) {
        Object[] all = Stream.concat(Stream.of("invert", "--json"), Stream.of(arguments))
                .toArray();
        return Product.in(folder).optimised().run(all).succeeded().json().get("results");
    }

    private static JsonNode truths(String name) throws IOException {
        return new ObjectMapper().readTree(Product.reference(name).toFile());
    }

    private static double[] tops(JsonNode model) {
        double[] tops = new double[model.get("layers").size()];
        for (int i = 1; i < tops.length; i++) {
            tops[i] = tops[i - 1]
                    + model.get("layers").get(i - 1).get("thickness").asDouble();
        }
        return tops;
    }

    private static double resistivityAt(JsonNode model, double depth) {
        return model.get("layers")
                .get((int) Arrays.stream(tops(model))
                                .filter(top -> top <= depth)
                                .count()
                        - 1)
                .get("resistivity")
                .asDouble();
    }

    private static boolean holds(JsonNode range, double value) {
        return range.get(0).asDouble() <= value && value <= range.get(1).asDouble();
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private Path sheet(String text) throws IOException {
        return Files.writeString(folder.resolve("sheet.csv"), text.replace(' ', '\n'));
    }

    @Test
    void theRangesOfLayeredHoldTheTruth() throws IOException {
        JsonNode results = invert(Product.reference("rough.csv"));
        JsonNode truths = truths("rough.json");
        List<Double> spans = new ArrayList<>();
        int interfaces = 0;
        int topLayers = 0;
        for (int n = 0; n < results.size(); n++) {
            JsonNode truth = truths.get(n);
            for (JsonNode range : results.get(n).findValues("bottomRange")) {
                spans.add(range.get(1).asDouble() / range.get(0).asDouble());
                interfaces += Arrays.stream(tops(truth.get("units"))).anyMatch(top -> holds(range, top)) ? 1 : 0;
            }
            JsonNode top = results.get(n).at("/layers/0");
            double mean = IntStream.range(0, 100)
                    .mapToDouble(k -> Math.log(
                            resistivityAt(truth.get("model"), top.path("bottom").asDouble(100) * (k + 0.5) / 100)))
                    .average()
                    .orElseThrow();
            topLayers += holds(top.get("resistivityRange"), Math.exp(mean)) ? 1 : 0;
            assertThat(results.get(n).findValues("resistivityRange"))
                    .allMatch(range -> range.get(0).asDouble() > 0.04);
        }
        assertThat(interfaces / (double) spans.size()).isBetween(0.82, 0.95);
        assertThat(median(spans)).isLessThanOrEqualTo(3.3);
        assertThat(topLayers / (double) results.size()).isBetween(0.8, 0.95);
    }

    @Test
    void justAboveTheResolvedDepthTheModelIsMostlyRight() throws IOException {
        JsonNode results = invert(Product.reference("deep.csv"));
        JsonNode truths = truths("deep.json");
        List<Double> depths = new ArrayList<>();
        int near = 0;
        for (int n = 0; n < results.size(); n++) {
            depths.add(results.get(n).get("resolvedDepth").asDouble());
            for (int k = 0; k < 10; k++) {
                double depth = depths.get(n) * Math.pow(2, -(k + 0.5) / 10);
                near += Math.abs(Math.log(resistivityAt(results.get(n).get("model"), depth)
                                        / resistivityAt(truths.get(n).get("model"), depth)))
                                <= Math.log(3)
                        ? 1
                        : 0;
            }
        }
        assertThat(near / (10.0 * results.size())).isGreaterThanOrEqualTo(0.72);
        assertThat(median(depths)).isBetween(0.3 * 300, 300.0);
    }

    @Test
    void theBandOfBayesHoldsAtTheTopAndOpensBelowTheReach() throws IOException {
        Files.write(
                folder.resolve("some.csv"),
                Files.readAllLines(Product.reference("rough.csv")).subList(0, 1 + 30 * 23));
        JsonNode results = invert("some.csv", "--method", "bayes:steps=6000");
        JsonNode truths = truths("rough.json");
        int held = 0;
        int all = 0;
        List<Double> deepWidths = new ArrayList<>();
        for (int n = 0; n < results.size(); n++) {
            JsonNode posterior = results.get(n).get("posterior");
            int last = posterior.get("depths").size() - 1;
            for (int i = 0; posterior.get("depths").get(i).asDouble() < 2; i++, all++) {
                double truth = resistivityAt(
                        truths.get(n).get("model"),
                        posterior.get("depths").get(i).asDouble());
                held += posterior.get("p05").get(i).asDouble() <= truth
                                && truth <= posterior.get("p95").get(i).asDouble()
                        ? 1
                        : 0;
            }
            assertThat(posterior.get("depths").get(last).asDouble()).isGreaterThan(600);
            deepWidths.add(Math.log10(posterior.get("p95").get(last).asDouble()
                    / posterior.get("p05").get(last).asDouble()));
        }
        assertThat(held / (double) all).isGreaterThan(0.8);
        assertThat(median(deepWidths)).isGreaterThan(2);
    }

    @Test
    void independentErrorsGiveNarrowerRangesAndNoShifts() {
        JsonNode usual = invert(Product.reference("rough.csv"), "--sounding", "R1", "--layers", 3)
                .get(0);
        JsonNode independent = invert(
                        Product.reference("rough.csv"), "--sounding", "R1", "--layers", 3, "--independent-errors")
                .get(0);
        ToDoubleFunction<JsonNode> span =
                result -> result.at("/layers/0/resistivityRange/1").asDouble()
                        / result.at("/layers/0/resistivityRange/0").asDouble();
        assertThat(span.applyAsDouble(independent)).isLessThan(span.applyAsDouble(usual));
        assertThat(independent.get("segments")).isEmpty();
        assertThat(independent.at("/recipe/independentErrors").asBoolean()).isTrue();
    }

    @Test
    void oneMisfitIsShownWithTheShiftFirstAndWhatWasSetAsideMarked() throws IOException {
        Run run = Product.in(folder)
                .run("invert", Product.example("field-sheet.csv"), "--reference-segment", "last", "--out", "out")
                .succeeded();
        JsonNode result = new ObjectMapper()
                .readTree(folder.resolve("out/field-sheet_fit.json").toFile());

        assertThat(run.out())
                .contains("Verdict usable", "resolved to a depth of", "9 times in 10")
                .doesNotContain("investigation");
        assertThat(run.err()).startsWith("warning: the MN segments disagree").doesNotContain("fit to", "poor fit");
        assertThat(result.at("/segments/0/factor").asDouble()).isCloseTo(1.25, within(0.06));
        assertThat(result.at("/segments/2/factor").asDouble()).isEqualTo(1);
        assertThat(result.get("setAside").toString()).isEqualTo("[12]");
        assertThat(result.get("depthOfInvestigation").asDouble())
                .isGreaterThan(result.get("resolvedDepth").asDouble());
        assertThat(Files.readAllLines(folder.resolve("out/field-sheet_fit.csv")).get(13))
                .endsWith("yes,yes");
    }

    @Test
    void everyMethodThatUsesTheErrorModelSetsTheBlunderAside() {
        for (String method : List.of("smooth", "bayes:steps=4000")) {
            assertThat(invert(Product.example("field-sheet.csv"), "--method", method)
                            .at("/0/setAside")
                            .toString())
                    .as(method)
                    .isEqualTo("[12]");
        }
    }

    @Test
    void readingsThatNoLayersExplainGetNoLayerTable() throws IOException {
        Path data = sheet("ab2,rhoa 1,50 2,3 3,400 5,8 8,900 12,2 20,300 30,6 50,700 80,4");
        Run run = Product.in(folder).run("invert", data, "--out", "out").succeeded();
        assertThat(run.out()).contains("Verdict not layered").doesNotContain("Thickness");

        Product.in(folder).run("report", data, "--out", "out").succeeded();
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("Verdict not layered")
                .doesNotContain("Thickness (m)");
    }

    @Test
    void aMethodThatMissesGoodReadingsIsDoubtfulAndTheGroundIsNot() {
        JsonNode result = invert(Product.example("gai-shan.csv"), "--layers", 1).get(0);
        assertThat(result.at("/verdict/grade").asText()).isEqualTo("doubtful");
        assertThat(result.at("/verdict/advice").asText()).contains("more layers");
        assertThat(invert(Product.example("gai-shan.csv"))
                        .at("/0/verdict/grade")
                        .asText())
                .isEqualTo("good");
    }

    @Test
    void theLastTurnIsKeptByAFurtherLayerAndHintedAtWithoutOne() throws IOException {
        Path data = sheet("ab2,rhoa 1,310 1.5,240 2.5,230 4,105 6,62 9,24 14,21 22,15 35,16.5 55,24");
        assertThat(invert(data, "--layers", 2).findValuesAsText("code")).contains("unproven-turn");
        JsonNode layers = invert(data, "--layers", 3).at("/0/layers");
        assertThat(layers.at("/2/resistivity").asDouble())
                .isGreaterThan(2 * layers.at("/1/resistivity").asDouble());
    }

    @Test
    void driftDoesNotPassForTheWholeOfAGentleCurve() throws IOException {
        // The response of 190, 390, 38 and 717 ohm·m, with thicknesses of 5.4, 6.9 and 10 m.
        double[] curve = {
            190.5, 191.1, 192.5, 195.3, 200.4, 208.5, 218.1, 224.6, 221, 204.3, 180.4, 163.7, 167.3, 193.4, 235.2
        };
        Random random = new Random(5);
        StringBuilder table = new StringBuilder("sounding,ab2,rhoa");
        for (int n = 0; n < 24; n++) {
            for (int i = 0; i < curve.length; i++) {
                table.append(" S" + n + "," + 1.8 * Math.pow(100 / 1.8, i / 14.0) + ","
                        + (n % 2 == 0 ? curve[i] : 200) * Math.exp(0.03 * random.nextGaussian()));
            }
        }
        JsonNode results = invert(sheet(table.toString()));
        int uniform = 0;
        for (int n = 0; n < 24; n += 2) {
            assertThat(results.get(n).get("layers").size()).isGreaterThanOrEqualTo(3);
            uniform += results.get(n + 1).get("layers").size() == 1 ? 1 : 0;
        }
        assertThat(uniform).isGreaterThanOrEqualTo(11);
    }

    @Test
    void aSegmentCannotHaveTwoFactors() {
        Path data = Product.example("field-sheet.csv");
        Product.in(folder)
                .run("invert", data, "--reference-segment", 1, "--segment-factor", "1=2")
                .refused("is the reference");
        Product.in(folder).run("invert", data, "--segment-factor", "3=2,last=3").refused("two factors");
    }

    @Test
    void aSoundingBeyondTheLimitIsRefused() throws IOException {
        Path data = sheet("ab2,rhoa "
                + IntStream.range(0, 10_001)
                        .mapToObj(i -> (1 + i / 10.0) + ",50")
                        .collect(Collectors.joining(" ")));
        Product.in(folder).run("invert", data, "--json").refused("10001 readings", "limit is 10000");
    }
}
