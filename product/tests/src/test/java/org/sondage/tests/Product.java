package org.sondage.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs the assembled product through its real launcher, as a user would. It never sees the real user's plugins.
 *
 * <pre>{@code
 * JsonNode answer = Product.in(folder).run("invert", Product.example("csir.csv"), "--json").succeeded().json();
 * }</pre>
 */
public final class Product {
    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private Path launcher = home().resolve("bin/sondage");
    private byte[] input = {};

    private Product(Path folder) {
        this.folder = folder;
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        // Most runs end before the optimising compiler pays, and take half the processor time without it.
        environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        environment.put("SONDAGE_USER_DIR", folder.resolve(".sondage").toString());
    }

    /** Returns the product with a working folder, which also stands in for the user's home. */
    public static Product in(Path folder) {
        return new Product(folder);
    }

    /** Returns the root of the checkout. */
    public static Path checkout() {
        return Path.of(System.getProperty("sondage.checkout"));
    }

    /** Returns the installation that the build assembled. */
    public static Path home() {
        return checkout().resolve("product/distribution/target/sondage");
    }

    /** Returns a file of the examples. */
    public static Path example(String name) {
        return checkout().resolve("examples").resolve(name);
    }

    /** Returns a file of the reference answers. */
    public static Path reference(String name) {
        return checkout().resolve("product/reference").resolve(name);
    }

    /** Returns a file that was made with release 1.0. */
    public static Path released(String name) {
        return checkout().resolve("product/tests/src/test/resources/released").resolve(name);
    }

    /** Sets a variable of the environment. */
    public Product environment(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Runs with Java's options as shipped, for a command that computes a lot. */
    public Product optimised() {
        return environment("JAVA_OPTS", "");
    }

    /** Gives text on standard input. */
    public Product input(String text) {
        input = text.getBytes(StandardCharsets.UTF_8);
        return this;
    }

    /** Runs another program, such as the launcher of an unpacked distribution. */
    public Product launcher(Path program) {
        launcher = program;
        return this;
    }

    /** Runs a command to its end. Each argument is given as its {@code toString()}. */
    public Run run(Object... arguments) {
        try (Running running = start(arguments)) {
            return running.finish();
        }
    }

    /** Starts a command and leaves it running. */
    public Running start(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        try {
            // Asks for the class-data archive that ./sondage runs with, which shortens every launch.
            Files.createDirectories(home().resolve("lib/class-data"));
            Path streams = Files.createTempDirectory("product-streams");
            builder.redirectInput(Files.write(streams.resolve("in"), input).toFile());
            return new Running(builder, streams);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
