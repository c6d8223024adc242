package org.sondage.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.Sounding;

/** Shows that reading takes time and memory in proportion to the file, and that a large survey fits a small heap. */
public final class ReadingStudy implements Study {
    private static final int READINGS = 25;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        Engine engine = bench.engine();
        Path file = bench.scratch().resolve("survey.csv");
        write(file, 4_000);
        read(engine, file);
        for (int soundings : new int[] {10_000, 40_000, 100_000}) {
            write(file, soundings);
            measure(bench, file, soundings * READINGS + " readings of CSV");
        }
        bench.report(
                "`read --sounding` of one among 100,000 soundings of 25 readings, with a heap of 512 MB",
                bench.launch("-Xmx512m", "read", file, "--sounding", "S99999"),
                "s",
                "within 1 GB");

        write(file, 40_000);
        Path workbook = bench.scratch().resolve("survey.xlsx");
        try (OutputStream out = Files.newOutputStream(workbook)) {
            engine.catalog().require(SoundingWriter.class, "xlsx").provider().write(read(engine, file), out);
        }
        measure(bench, workbook, "1000000 readings of .xlsx");
    }

    private static void measure(Bench bench, Path file, String what) {
        long before = heapInUse();
        long start = System.nanoTime();
        List<Sounding> soundings = read(bench.engine(), file);
        double nanoseconds = System.nanoTime() - start;
        double count = (double) soundings.size() * READINGS;
        bench.report("Time per reading, " + what, nanoseconds / 1e3 / count, "µs", "the same at every size");
        try {
            bench.report(
                    "Memory kept per reading, " + what,
                    (heapInUse() - before) / count,
                    "bytes",
                    "the same at every size");
        } finally {
            Reference.reachabilityFence(soundings);
        }
    }

    private static List<Sounding> read(Engine engine, Path file) {
        return engine.read(DataSource.of(file), ReadOptions.none()).soundings();
    }

    private static long heapInUse() {
        // The serial collector leaves dead space in all but every fourth full collection.
        for (int collection = 0; collection < 4; collection++) {
            ManagementFactory.getMemoryMXBean().gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void write(Path file, int soundings) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("sounding,ab2,mn2,rhoa\n");
            for (int sounding = 0; sounding < soundings; sounding++) {
                for (int reading = 0; reading < READINGS; reading++) {
                    float halfAb = (float) Math.pow(10, reading / 8.0);
                    float resistivity = (float) (100 + 3 * random.nextGaussian());
                    out.write("S" + sounding + "," + halfAb + "," + halfAb / 10 + "," + resistivity + "\n");
                }
            }
        }
    }
}
