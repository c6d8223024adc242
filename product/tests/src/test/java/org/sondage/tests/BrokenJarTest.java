package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every way in which a jar can be broken, side by side in one folder with a good one. */
class BrokenJarTest {
    @TempDir
    static Path folder;

    private static Path plugins;
    private static Run listing;
    private static final Map<String, String> PROBLEMS = new HashMap<>();

    @BeforeAll
    static void listAFolderOfBrokenJars() throws IOException {
        plugins = folder.resolve("drop in 100%");
        byte[] good = Files.readAllBytes(PluginJar.uniform("good", "42")
                .activator("System.out.println(\"chatter\");")
                .write(plugins.resolve("good.jar")));
        Files.write(plugins.resolve("twin.jar"), good);
        Files.write(plugins.resolve("half.jar"), Arrays.copyOf(good, good.length / 2));
        Files.write(plugins.resolve("empty.jar"), new byte[0]);
        Files.writeString(plugins.resolve("text.jar"), "<html>404</html>");
        try (JarOutputStream plain = new JarOutputStream(Files.newOutputStream(plugins.resolve("plain.jar")))) {
            plain.putNextEntry(new JarEntry("readme.txt"));
        }
        PluginJar.named("api")
                .header("Import-Package", "org.sondage.api;version=\"[1.99,2)\"")
                .write(plugins.resolve("api.jar"));
        PluginJar.named("java")
                .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                .write(plugins.resolve("java.jar"));
        PluginJar.uniform("classes", "1").javaRelease(98).write(plugins.resolve("classes.jar"));
        PluginJar.named("package").header("Import-Package", "lab.absent").write(plugins.resolve("package.jar"));
        PluginJar.named("manifest").header("Import-Package", "a;version=x").write(plugins.resolve("manifest.jar"));
        PluginJar.named("idle").write(plugins.resolve("idle.jar"));
        PluginJar.uniform("activator", "1")
                .activator("throw new IllegalStateException(\"no licence server\");")
                .write(plugins.resolve("activator.jar"));
        PluginJar.inversion("constructor", "return null;", "public Method() { throw new Error(\"no table\"); }")
                .write(plugins.resolve("constructor.jar"));
        PluginJar.uniform("waiting", "1")
                .component("<reference name=\"source\" interface=\"java.util.RandomAccess\"/>")
                .write(plugins.resolve("waiting.jar"));
        PluginJar.uniform("layered", "1").write(plugins.resolve("taken.jar"));
        // The engine quotes this id, and so has the words of a failed component in its message on another service.
        PluginJar.inversion("both", "return null;", "public Method() { throw new Error(\"no table\"); }")
                .activator("""
                        context.registerService(org.sondage.api.inversion.Inversion.class, new Other(), null);""")
                .source("lab.Other", """
                        import org.sondage.api.inversion.*;
                        public class Other implements Inversion {
                            public String id() { return "as lab.Method could not be created"; }
                            public String summary() { return "A stand-in"; }
                            public Solution invert(InversionRequest request) { return null; }
                        }""")
                .write(plugins.resolve("both.jar"));

        listing = Product.in(folder)
                .run("plugins", "list", "--json", "--plugins", plugins)
                .succeeded();
        for (JsonNode problem : listing.json().get("problems")) {
            Path file = Path.of(problem.get("file").asText());
            assertThat(file).hasParentRaw(plugins);
            PROBLEMS.merge(file.getFileName().toString(), problem.get("message").asText(), String::concat);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text.jar        | it is not a jar
            plain.jar       | not a bundle
            half.jar        | half copied
            empty.jar       | half copied
            api.jar         | newer API: it needs org.sondage.api 1.99.0
            java.jar        | newer Java: it needs Java 99
            classes.jar     | newer Java: it needs Java 98
            package.jar     | missing: nothing installed provides lab.absent
            manifest.jar    | not a valid bundle
            idle.jar        | offers nothing
            activator.jar   | activator threw java.lang.IllegalStateException: no licence server
            constructor.jar | could not be created: java.lang.Error: no table
            both.jar        | could not be created: java.lang.Error: no table
            both.jar        | use lower-case words joined by hyphens
            waiting.jar     | a service that nothing provides: java.util.RandomAccess
            taken.jar       | already taken by org.sondage.inversion.layered
            twin.jar        | already taken: lab.good 1.0.0 is loaded from
            """)
    void isExplainedInPlainWords(String file, String phrase) {
        assertThat(PROBLEMS.get(file)).contains(phrase);
    }

    @Test
    void aComponentThatCannotBeCreatedIsNamedOnce() {
        assertThat(PROBLEMS.get("constructor.jar")).containsOnlyOnce("could not be created");
    }

    /** The command starts few bundles, so some of our own components wait for services, as they should. */
    @Test
    void noneOfOurOwnIsListed() {
        assertThat(Product.in(folder)
                        .run("plugins", "list", "--json")
                        .succeeded()
                        .json()
                        .get("problems"))
                .isEmpty();
    }

    @Test
    void leavesTheGoodOneAndOurOwnWorking() {
        assertThat(PROBLEMS).doesNotContainKey("good.jar");
        assertThat(listing.json().get("services"))
                .extracting(JsonNode::toString)
                .contains("{\"kind\":\"inversion\",\"id\":\"good\",\"bundle\":\"lab.good\",\"version\":\"1.0.0\"}")
                .filteredOn(service -> service.contains("\"id\":\"layered\""))
                .singleElement()
                .asString()
                .contains("org.sondage.inversion.layered");
        assertThat(listing.err()).doesNotContain("\tat ");
    }

    @Test
    void drawsAWarningFromOtherCommandsAndDoesNotStopThem() {
        Run run = Product.in(folder)
                .run("--plugins=" + plugins, "invert", Product.example("csir.csv"), "--method", "good", "--json")
                .succeeded();
        assertThat(run.json().at("/results/0/model/layers/0/resistivity").asDouble())
                .isEqualTo(42);
        assertThat(run.err()).contains("half.jar is not working");
    }

    @Test
    void isNotInstalled() {
        Product.in(folder)
                .run("plugins", "install", plugins.resolve("taken.jar"))
                .refused("already taken");
        assertThat(folder.resolve(".sondage/plugins/taken.jar")).doesNotExist();
    }
}
