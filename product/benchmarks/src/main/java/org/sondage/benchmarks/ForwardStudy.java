package org.sondage.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.sondage.api.Numbers;

/** The speed of the filter by JMH, beside the textbook baseline, and beside SimPEG if $PYTHON or python3 imports it. */
public final class ForwardStudy implements Study {
    @Override
    public void run(Bench bench) throws IOException, InterruptedException, RunnerException {
        Map<String, Double> scores = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(ForwardBenchmark.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            scores.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        ToDoubleFunction<String> time = name -> Objects.requireNonNull(scores.get(name), name);
        double curve = time.applyAsDouble("curve");
        double constant = time.applyAsDouble("threeConstantLayers");
        bench.report("One curve: 5 layers, 30 Schlumberger spacings", curve, "µs", "");
        bench.report("The same at a contrast of 10⁴", time.applyAsDouble("steepCurve"), "µs", "");
        bench.report("Its Jacobian", time.applyAsDouble("jacobian"), "µs", "");
        bench.report("Preparing a new geometry", time.applyAsDouble("newGeometry"), "µs", "");
        bench.report("Preparing a known geometry", time.applyAsDouble("knownGeometry"), "µs", "");
        bench.report("The textbook filter's curve", time.applyAsDouble("textbookCurve"), "µs", "");
        bench.report("Speed over the textbook filter", time.applyAsDouble("textbookCurve") / curve, "×", "≥ 50 ×");
        bench.report(
                "Cost of 3 layers, one graded, over constant ones",
                time.applyAsDouble("oneGradedLayer") / constant,
                "×",
                "≤ 50 ×");
        bench.report(
                "Cost of 3 layers, all graded, over constant ones",
                time.applyAsDouble("threeGradedLayers") / constant,
                "×",
                "≤ 50 ×");
        ForwardBenchmark cases = new ForwardBenchmark();
        double[] response = cases.curve().clone();
        bench.report("The textbook filter's curve differs by", difference(cases.textbookCurve(), response), "", "");
        compareWithSimpeg(bench, time, response);
    }

    private static void compareWithSimpeg(Bench bench, ToDoubleFunction<String> time, double[] response)
            throws IOException, InterruptedException {
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        Path script =
                bench.file("product/benchmarks/src/main/python/time_simpeg.py").toAbsolutePath();
        try {
            bench.time(List.of(python, script.toString()), Map.of());
        } catch (IOException failure) {
            String cause = String.valueOf(failure.getMessage()).strip().lines().reduce("", (earlier, last) -> last);
            bench.report("SimPEG", "not measured: " + cause, "");
            return;
        }
        String[] words = Files.readString(bench.output()).strip().split(" ", -1);
        double[] numbers =
                Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
        String peer = "SimPEG " + words[0];
        reportRatio(bench, "Curve, speed over " + peer, numbers[0], time.applyAsDouble("curve"), 25);
        reportRatio(bench, "Jacobian, speed over " + peer, numbers[1], time.applyAsDouble("jacobian"), 20);
        reportRatio(bench, "New geometry, speed over " + peer, numbers[2], time.applyAsDouble("newGeometry"), 40);
        bench.report(
                peer + "'s curve differs by",
                difference(Arrays.copyOfRange(numbers, 3, numbers.length), response),
                "",
                "");
    }

    private static void reportRatio(Bench bench, String what, double theirs, double ours, int target) {
        bench.report(what + " (" + Numbers.text(theirs, 3) + " µs)", theirs / ours, "×", "≥ " + target + " ×");
    }

    /** Returns the largest relative difference. */
    static double difference(double[] actual, double[] expected) {
        double largest = 0;
        for (int i = 0; i < expected.length; i++) {
            largest = Math.max(largest, Math.abs(actual[i] / expected[i] - 1));
        }
        return largest;
    }
}
