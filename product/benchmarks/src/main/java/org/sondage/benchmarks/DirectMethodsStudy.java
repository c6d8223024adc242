package org.sondage.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Sounding;
import org.sondage.numerics.statistics.Quantiles;

/** The ten direct methods: their misfits on the papers' data and on the suite, and their time on 31 readings. */
public final class DirectMethodsStudy implements Study {
    private static final List<String> METHODS = List.of(
            "coen-yu",
            "sis",
            "schur",
            "cholesky",
            "levinson",
            "kunetz-rocroi",
            "pekeris",
            "koefoed",
            "riccati",
            "perturbation");
    private static final Pattern SECONDS = Pattern.compile("\"seconds\"\\s*:\\s*([-+.0-9eE]+)");

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        List<Sounding> examples = new ArrayList<>();
        for (String name : List.of("murrell-smooth", "murrell-step", "csir", "gai-shan", "marajo")) {
            examples.addAll(bench.read("examples/" + name + ".csv"));
        }
        List<Sounding> suite = bench.read("product/reference/suite.csv").subList(0, 50);
        for (String method : METHODS) {
            reportFits(bench, "`" + method + "`", Selection.of(method), examples, suite);
        }
        reportFits(bench, "`coen-yu`, spectral expansion only", only("coen-yu", "spectral-expansion"), examples, suite);
        reportFits(bench, "`sis`, minimum norm only", only("sis", "minimum-norm"), examples, suite);
        reportProfile(bench, examples.get(0), "coen-yu", 200, "1 %");
        reportProfile(bench, examples.get(0), "riccati", 100, "5 %");
        for (String method : List.of("pekeris", "koefoed")) {
            Earth earth = invert(bench, examples.get(1), Selection.of(method)).earth();
            bench.report("`" + method + "` on `murrell-step`", earth.toString(), "1 for 50 m over 0.5, within 3 %");
        }
        for (String method : METHODS) {
            reportTime(bench, method);
        }
    }

    private static Selection only(String method, String frontEnd) {
        return Selection.of(method).with("front-end", frontEnd);
    }

    private static Result invert(Bench bench, Sounding sounding, Selection method) {
        Result result = bench.engine().invert(sounding, Recipe.of(method), 1, Progress.NONE);
        if (!result.isOk()) {
            throw new IllegalStateException(method + " failed on " + sounding + ": " + result.message());
        }
        return result;
    }

    private static void reportFits(
            Bench bench, String label, Selection method, List<Sounding> examples, List<Sounding> suite) {
        List<String> misfits = examples.stream()
                .map(sounding ->
                        Numbers.text(invert(bench, sounding, method).fit().rmsPercent(), 2))
                .toList();
        bench.report(
                label + ", RMS on smooth, step, CSIR, Gai-shan, SUV 1.2, SUV 2.2",
                String.join(", ", misfits) + " %",
                "");
        double[] onSuite = suite.stream()
                .mapToDouble(sounding -> invert(bench, sounding, method).fit().rmsPercent())
                .toArray();
        bench.report(
                label + ", RMS on 50 of the suite (3 % noise): median, worst",
                Numbers.text(Quantiles.median(onSuite), 2) + ", "
                        + Numbers.text(Arrays.stream(onSuite).max().orElseThrow(), 2) + " %",
                "");
    }

    private static void reportProfile(Bench bench, Sounding smooth, String method, int depth, String target) {
        Earth earth = invert(bench, smooth, Selection.of(method)).earth();
        double worst = 0;
        for (int centimetres = 0; centimetres <= 100 * depth; centimetres++) {
            double z = centimetres / 100.0;
            worst = Math.max(worst, Math.abs(earth.resistivityAt(z) * Math.pow(1 + 0.005 * z, 2) - 1));
        }
        bench.report("`" + method + "` on `murrell-smooth`, worst error to " + depth + " m", 100 * worst, "%", target);
    }

    private static void reportTime(Bench bench, String method) throws IOException, InterruptedException {
        String file = "examples/csir.csv";
        Sounding sounding = bench.read(file).get(0);
        double[] warm = new double[9];
        Arrays.setAll(warm, i -> invert(bench, sounding, Selection.of(method)).seconds());
        bench.launch("", "invert", bench.file(file).toAbsolutePath(), "--method", method, "--json");
        Matcher cold = SECONDS.matcher(Files.readString(bench.output()));
        if (!cold.find()) {
            throw new IllegalStateException("the result of " + method + " has no time");
        }
        bench.report(
                "`" + method + "` on 31 readings: warm, and as a new JVM's first",
                Numbers.text(Quantiles.median(warm), 2) + ", " + Numbers.text(Double.parseDouble(cold.group(1)), 2)
                        + " s",
                "1 s");
    }
}
