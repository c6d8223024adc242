package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.launcher.Platform;

/** What an administrator does to an unpacked distribution. */
class SiteTest {
    @TempDir
    Path folder;

    private Path home;

    @BeforeEach
    void unpack() throws IOException {
        home = Distribution.unpack(folder.resolve("site"));
    }

    private Product product() {
        return Product.in(folder).launcher(home.resolve("bin/sondage"));
    }

    private List<String> idsOf(String feature) {
        try (Platform platform =
                Platform.at(home).userFolder(folder).feature(feature).start()) {
            return platform.service(Engine.class).catalog().everything().stream()
                    .map(Catalog.Entry::id)
                    .toList();
        }
    }

    @Test
    void eachFeatureHoldsWhatItPromises() {
        assertThat(idsOf("core")).contains("layered", "invert").doesNotContain("smooth", "workbench");
        assertThat(idsOf("field")).contains("layered", "smooth", "bayes").doesNotContain("schur");
        assertThat(idsOf("research")).contains("layered", "schur", "newton", "image-series");
        assertThat(idsOf("default")).contains("smooth", "schur").doesNotContain("tides");
        assertThat(idsOf("tides")).contains("tides");
    }

    @Test
    void aSiteAddsItsOwnFeatureAndDefaults() throws IOException {
        PluginJar.inversion(
                        "house", "return Solution.of(Earth.of(Layer.halfSpace(request.settings().get(LEVEL))));", """
                        static final org.sondage.api.Setting<Double> LEVEL = org.sondage.api.Setting.number("level", "ohm m");
                        public java.util.List<org.sondage.api.Setting<?>> settings() { return java.util.List.of(LEVEL); }
                        """)
                .write(home.resolve("bundles/house.jar"));
        Files.writeString(home.resolve("features/survey-office.properties"), "includes = core\nbundles = house\n");
        Files.writeString(home.resolve("conf/site.properties"), """
                feature = survey-office
                default.method = house
                default.error = 5%
                default.set.house.level = 17
                """);

        JsonNode result = product()
                .run("invert", Product.example("csir.csv"), "--json")
                .succeeded()
                .json()
                .at("/results/0");

        assertThat(result.at("/model/layers/0/resistivity").asDouble()).isEqualTo(17);
        assertThat(result.at("/recipe/error").asDouble()).isEqualTo(0.05);
    }

    @Test
    void aDefaultMethodStartsItsBundle() throws IOException {
        Files.writeString(home.resolve("conf/site.properties"), "default.method = zohdy\n");

        Run run = product().run("invert", Product.example("csir.csv"), "--json").succeeded();

        assertThat(run.json().at("/results/0/method").asText()).isEqualTo("zohdy");
    }

    @Test
    void aMistakeInTheSitesFilesIsNamed() throws IOException {
        product().run("plugins", "--feature", "feld").refused("unknown feature 'feld'", "field");
        Files.writeString(home.resolve("features/loop.properties"), "includes = loop core\nbundles = absent\n");
        assertThatThrownBy(() -> idsOf("loop")).hasMessageContainingAll("loop.properties", "absent.jar");
        Files.writeString(home.resolve("conf/allowed.sha256"), "# ours\n12ab  short.jar\n");
        assertThatThrownBy(() -> idsOf("core")).hasMessageContainingAll("line 2", "12ab");
        Files.writeString(home.resolve("conf/site.properties"), "default.metod = smooth\n");
        assertThatThrownBy(() -> idsOf("core")).hasMessageContainingAll("site.properties", "default.metod");
    }

    @Test
    void aLockedInstallationRunsNoCodeThatIsNotOnItsList() throws IOException, NoSuchAlgorithmException {
        Path approved = PluginJar.uniform("approved", "1").write(home.resolve("plugins/approved.jar"));
        Path trace = folder.resolve("trace");
        Path stranger = PluginJar.uniform("stranger", "1")
                .activator(PluginJar.literal(trace) + ".toFile().mkdir();")
                .write(folder.resolve(".sondage/plugins/stranger.jar"));
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(approved));
        Path list = Files.writeString(
                home.resolve("conf/allowed.sha256"), HexFormat.of().formatHex(digest) + "  approved.jar\n");

        JsonNode listing = product().run("plugins", "--json").succeeded().json();
        assertThat(listing.findValuesAsText("id")).contains("approved").doesNotContain("stranger");
        assertThat(listing.at("/problems/0/message").asText()).contains("not on the allow-list");
        product().run("plugins", "check", stranger).refused("not on the allow-list");
        assertThat(trace).doesNotExist();

        Files.write(home.resolve("bundles/org.sondage.arrays.jar"), new byte[1], StandardOpenOption.APPEND);
        assertThatThrownBy(() -> idsOf("core")).hasMessageContainingAll("org.sondage.arrays.jar", "allow-list");

        Files.delete(list);
        product().run("plugins").succeeded();
        assertThat(trace).exists();
    }
}
