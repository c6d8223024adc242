package org.sondage.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Numbers;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Sounding;
import org.sondage.launcher.Platform;

/** What a study works with: the assembled product, in this process or as a command, and the table of figures. */
public final class Bench implements AutoCloseable {
    private final Path checkout = Path.of(System.getProperty("sondage.checkout", "."));
    private final Path scratch;
    private @Nullable Platform platform;

    Bench() throws IOException {
        scratch = Files.createTempDirectory("sondage-benchmarks");
    }

    /** Returns a path in the checkout, such as {@code examples/csir.csv}. */
    public Path file(String relative) {
        return checkout.resolve(relative);
    }

    /** Returns the assembled installation. */
    public Path home() {
        return file("product/distribution/target/sondage");
    }

    /** Returns a folder that is removed when the benchmarks end. */
    public Path scratch() {
        return scratch;
    }

    /** Returns the engine of the installation, in a Felix inside this process. */
    public Engine engine() {
        if (platform == null) {
            platform = Platform.at(home()).userFolder(scratch.resolve("user")).start();
        }
        return platform.service(Engine.class);
    }

    /** Reads the soundings of a file in the checkout. */
    public List<Sounding> read(String relative) {
        return engine().read(DataSource.of(file(relative)), ReadOptions.none()).soundings();
    }

    /** Runs the product's launcher with options for Java, and returns the wall time in seconds. */
    public double launch(String javaOptions, Object... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(home().resolve("bin/sondage").toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return time(
                command,
                Map.of(
                        "JAVA_OPTS",
                        javaOptions,
                        "SONDAGE_USER_DIR",
                        scratch.resolve("user").toString()));
    }

    /** Runs a program that must succeed, and returns the wall time in seconds; {@link #output()} has what it printed. */
    public double time(List<String> command, Map<String, String> environment) throws IOException, InterruptedException {
        Path errors = scratch.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectOutput(output().toFile())
                .redirectError(errors.toFile());
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException(
                    command + " ended with " + status + ": " + Files.readString(errors, StandardCharsets.UTF_8));
        }
        return seconds;
    }

    /** Returns the file that holds the standard output of the last program. */
    public Path output() {
        return scratch.resolve("output");
    }

    /** Prints one figure as a row of a Markdown table, to three digits; the target may be empty. */
    public void report(String what, double value, String unit, String target) {
        report(what, (Numbers.text(value, 3) + " " + unit).strip(), target);
    }

    /** Prints one row of a Markdown table. */
    public void report(String what, String measured, String target) {
        System.out.println("| " + what + " | " + measured + " | " + target + " |");
    }

    @Override
    public void close() throws IOException {
        if (platform != null) {
            platform.close();
        }
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
