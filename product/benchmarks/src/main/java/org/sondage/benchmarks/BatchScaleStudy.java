package org.sondage.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Large batches through the command line in a 1 GB heap: the suite's soundings over and over, with fresh noise. */
public final class BatchScaleStudy implements Study {
    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        List<Sounding> suite = bench.read("product/reference/suite.csv");
        double small = invert(bench, suite, 10_000);
        double large = invert(bench, suite, 100_000);
        bench.report("10⁴ soundings, `invert --layers 4 --out`, 1 GB heap", small, "s", "");
        bench.report("10⁵ soundings, the same", large, "s", "");
        bench.report("Time per sounding at 10⁵ against 10⁴", large / small / 10, "×", "linear");
    }

    private static double invert(Bench bench, List<Sounding> suite, int count)
            throws IOException, InterruptedException {
        Path table = bench.scratch().resolve("batch.csv");
        SplittableRandom random = new SplittableRandom(count);
        try (Writer out = Files.newBufferedWriter(table)) {
            out.write("sounding,ab2,mn2,rhoa\n");
            for (int s = 0; s < count; s++) {
                for (Reading reading : suite.get(s % suite.size()).readings()) {
                    out.write("S" + s + "," + (float) reading.geometry().spacing() + ","
                            + (float) (reading.geometry().potential().length() / 2) + ","
                            + (float) (reading.apparentResistivity() * Math.exp(0.01 * random.nextGaussian())) + "\n");
                }
            }
        }
        Path folder = bench.scratch().resolve("batch-" + count);
        double seconds = bench.launch("-Xmx1g", "invert", table, "--layers", 4, "--out", folder);
        try (Stream<String> results = Files.lines(folder.resolve("journal.jsonl"))) {
            if (results.count() != count) {
                throw new IllegalStateException("the batch did not deliver " + count + " results");
            }
        }
        return seconds;
    }
}
