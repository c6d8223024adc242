package org.sondage.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.tests.PluginJar;
import org.sondage.tests.Product;

/** {@code plugins check} tells an author which rules a plugin breaks. */
class PluginCheckTest {
    @Test
    void aMethodThatIgnoresItsStartModelAndItsCancellationFailsThoseRules(@TempDir Path folder) {
        Path jar = PluginJar.inversion("heedless", """
                        double[] observed = request.observed();
                        double[] computed = new double[observed.length];
                        var simulation = request.simulation();
                        Earth best = null;
                        double least = Double.POSITIVE_INFINITY;
                        for (double thickness = 1; thickness < 50; thickness *= 1.2) {
                            Earth earth = Earth.of(
                                    Layer.of(observed[0], thickness), Layer.halfSpace(observed[observed.length - 1]));
                            simulation.respond(earth, computed);
                            double misfit = 0;
                            for (int i = 0; i < observed.length; i++) {
                                misfit += Math.abs(computed[i] / observed[i] - 1);
                            }
                            if (misfit < least) {
                                least = misfit;
                                best = earth;
                            }
                        }
                        return Solution.of(best);""", """
                        public java.util.Set<Constraints.Kind> obeys() {
                            return java.util.Set.of(Constraints.Kind.START);
                        }""")
                .importing("org.sondage.api.forward")
                .write(folder.resolve("heedless.jar"));

        JsonNode rules = Product.in(folder)
                .run("plugins", "check", jar, "--json")
                .exited(1)
                .json()
                .get("rules");

        assertThat(rules)
                .extracting(rule ->
                        rule.get("status").asText() + ": " + rule.get("rule").asText())
                .contains(
                        "passed: explains a two-layer Schlumberger sounding",
                        "failed: obeys a start model",
                        "failed: reports progress from 0 to 1 and ends cleanly when cancelled");
    }
}
