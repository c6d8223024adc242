package org.sondage.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A command that has been started. Closing it kills the process if it still runs. */
public final class Running implements AutoCloseable {
    /** Only a hang takes this long, however busy the machine. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final String command;
    private final Path streams;
    private final Process process;

    Running(ProcessBuilder builder, Path streams) throws IOException {
        this.streams = streams;
        command = String.join(" ", builder.command());
        process = builder.redirectOutput(streams.resolve("out").toFile())
                .redirectError(streams.resolve("err").toFile())
                .start();
    }

    /** Polls until a condition holds. */
    public static void await(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("waited in vain until " + what);
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    /** Returns the process, to signal it. */
    public Process process() {
        return process;
    }

    /** Returns what it has written to standard error so far. */
    public String err() {
        return read("err");
    }

    /** Waits for the end. */
    public Run finish() {
        try {
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                throw new AssertionError(command + " did not end:\n" + err());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(command + " was interrupted", e);
        }
        return new Run(command, process.exitValue(), read("out"), err());
    }

    private String read(String stream) {
        try {
            return new String(Files.readAllBytes(streams.resolve(stream)), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
        for (String name : List.of("in", "out", "err", "")) {
            streams.resolve(name).toFile().delete();
        }
    }
}
