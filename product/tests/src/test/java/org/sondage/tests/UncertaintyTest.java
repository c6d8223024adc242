package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The many-layer and Bayesian inversions, through the launcher. */
class UncertaintyTest {
    @TempDir
    Path folder;

    @Test
    void smoothAndZohdyFitGaiShan() {
        JsonNode results = Product.in(folder)
                .optimised()
                .run("compare", Product.example("gai-shan.csv"), "--methods", "smooth,zohdy", "--json")
                .succeeded()
                .json()
                .get("results");
        assertThat(results.get(0).get("chi2").asDouble()).isBetween(0.95, 1.0);
        assertThat(results.get(1).get("rmsPercent").asDouble()).isLessThan(3);
    }

    @Test
    void bayesKeepsABoreholeAnswersAQuestionAndRepeatsOnAnyThreads() {
        IntFunction<JsonNode> onThreads = threads -> Product.in(folder)
                .optimised()
                .run(
                        "invert",
                        Product.example("csir.csv"),
                        "--method",
                        "bayes",
                        "--fix",
                        "h1=13",
                        "--set",
                        "steps=3000",
                        "--set",
                        "first-above=40",
                        "--seed",
                        7,
                        "--threads",
                        threads,
                        "--json")
                .succeeded()
                .json()
                .at("/results/0");
        JsonNode result = onThreads.apply(1);
        assertThat(result.at("/model/layers/0/thickness").asDouble()).isEqualTo(13);
        assertThat(result.get("chi2").asDouble()).isLessThan(1);
        assertThat(result.toString()).contains("layer of over 40 ohm·m");

        JsonNode posterior = result.get("posterior");
        int middle = IntStream.range(0, posterior.get("depths").size())
                .filter(i -> posterior.get("depths").get(i).asDouble() > 40)
                .findFirst()
                .orElseThrow();
        assertThat(23.0)
                .isBetween(
                        posterior.get("p05").get(middle).asDouble(),
                        posterior.get("p95").get(middle).asDouble());
        assertThat(onThreads.apply(3).get("posterior")).isEqualTo(posterior);
    }
}
