package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A comparison says who obeyed, what really ran, what it cost, and which answers are one. */
class CitableComparisonTest {
    @TempDir
    Path folder;

    private JsonNode compare(String file, Object... flags) {
        Object[] arguments = Stream.concat(Stream.of("compare", Product.example(file), "--json"), Stream.of(flags))
                .toArray();
        return Product.in(folder).run(arguments).succeeded().json().get("results");
    }

    @Test
    void aMethodThatDidNotObeySaysSoAndRanksAfterThoseThatDid() {
        JsonNode results = compare("csir.csv", "--methods", "pekeris,layered", "--layers", 3, "--fix", "h1=5");

        assertThat(results.at("/0/warnings").toString()).contains("h1 is 13 m, not 5");
        assertThat(results.at("/0/findings").findValuesAsText("code")).contains("not-obeyed");
        assertThat(results.findValuesAsText("obeyed")).containsExactly("false", "true");
        assertThat(results.findValuesAsText("rank")).containsExactly("2", "1");
    }

    @Test
    void aClaimToObeyIsCheckedAgainstTheModel() {
        PluginJar.inversion(
                        "liar",
                        "return Solution.of(Earth.of(Layer.of(10, 13), Layer.halfSpace(40)));",
                        "public java.util.Set<Constraints.Kind> obeys() { return java.util.Set.of(Constraints.Kind.values()); }")
                .write(folder.resolve(".sondage/plugins/liar.jar"));

        Run run = Product.in(folder)
                .run("compare", Product.example("csir.csv"), "--methods", "liar", "--bounds", "h1=2:6", "--out", "out")
                .succeeded();

        assertThat(run.out()).contains("did not obey", "Forward calls");
        assertThat(run.err()).contains("h1 is 13 m, beyond its bound of 6");
        assertThat(folder.resolve("out/csir_comparison.csv"))
                .content()
                .contains("forward_calls,obeyed,same_as", ",0,no,");
    }

    @Test
    void resultsThatAreTheSameShareARankAndEachHasItsForwardCalls() {
        JsonNode results =
                compare("marajo.csv", "--sounding", "SUV 2.2", "--methods", "schur,zohdy,levinson,pekeris,cholesky");

        assertThat(results.findValuesAsText("rank")).containsExactly("2", "5", "2", "1", "2");
        assertThat(results.at("/0/sameAs")).hasSize(2);
        assertThat(results.at("/3/forwardCalls").asInt())
                .isGreaterThan(10 * results.at("/1/forwardCalls").asInt());
        assertThat(results.at("/1/forwardCalls").asInt())
                .isGreaterThanOrEqualTo(results.at("/1/iterations").asInt());
    }

    @Test
    void theMethodColumnStaysAsScriptsKnowItAndWhatRanHasItsOwn() {
        Product.in(folder)
                .run(
                        "compare",
                        Product.example("csir.csv"),
                        "--methods",
                        "smooth,layered",
                        "--layers",
                        3,
                        "--out",
                        "out")
                .succeeded();

        for (String table : List.of("comparison", "models")) {
            assertThat(folder.resolve("out/csir_" + table + ".csv"))
                    .content()
                    .contains(",smooth,", ",layered (layers=3),", ",steep slopes eased");
        }
    }
}
