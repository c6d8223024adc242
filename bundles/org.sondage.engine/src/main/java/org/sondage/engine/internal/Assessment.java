package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.Remedy;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Result;
import org.sondage.api.engine.Verdict;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Reading;

/**
 * The verdict on a result, and the findings on its fit. The limits are those of raw field soundings, which a layered fit
 * misses by 7 %, with quartiles of 5 and 12 %. A few blunders do not count against a model, and a method's own failure
 * does not count against the ground: the flexible earth of the {@link Levelling} shows what layers can reach.
 */
final class Assessment {
    private static final double CLOSE = 0.05;
    private static final double POOR = 0.15;
    private static final double NOT_LAYERED = 0.4;

    /** A model misses what layers can fit if it is this many times as far off as the flexible earth, or as 3 %. */
    private static final double NEEDLESS = 2.5;

    /** Uniform ground has no depth ranges to show doubt in, so it is allowed less. */
    private static final double NEEDLESS_IF_UNIFORM = 1.6;

    private static final double USUAL_ERROR = 0.03;

    /** The ratios of the largest factor to the smallest at which shifts are worth a word, and are large. */
    private static final double NOTABLE_SHIFT = 1.15;

    private static final double LARGE_SHIFT = 1.6;

    /** A reading whose own stated error is larger than this counts for less in the verdict. */
    private static final double WEAK_READING = 0.1;

    private static final int FEWEST_READINGS = 7;
    private static final double MANY_BLUNDERS = 0.1;

    /** The checks that find what no layered earth gives, or what is not one sounding. */
    private static final Map<String, String> UNLAYERED_SIGNS = Map.of(
            "whole-line", "the readings are a whole line, which one layered model can only average",
            "restarts", "the spacings start again, as if several soundings were joined");

    private final Result result;
    private final Fit fit;
    private final List<Finding> onData;
    private final int readings;
    private final int blunders;

    /** The RMS misfit without the blunders, as fractions: of the model, and of the flexible earth. */
    private final double misfit;

    private final double leastMisfit;

    private final double shiftRatio;

    Assessment(Result result, Levelling levelling, List<Finding> onData) {
        this.result = result;
        this.onData = onData;
        fit = result.fit();
        List<Reading> all = result.sounding().readings();
        int[] used =
                IntStream.range(0, all.size()).filter(i -> all.get(i).isUsed()).toArray();
        Set<Integer> gross = new HashSet<>(fit.setAside());
        if (gross.isEmpty()) {
            levelling.errors().grossReadings().forEach(i -> gross.add(used[i]));
        }
        int[] kept = IntStream.range(0, used.length)
                .filter(i -> !gross.contains(used[i]))
                .toArray();
        double[] predicted = fit.predicted();
        readings = used.length;
        blunders = readings - kept.length;
        IntToDoubleFunction weight =
                i -> Math.min(1, WEAK_READING / all.get(used[i]).relativeError().orElse(WEAK_READING));
        misfit = rootMeanSquare(IntStream.of(kept)
                .mapToDouble(i -> weight.applyAsDouble(i)
                        * (predicted[used[i]] / all.get(used[i]).apparentResistivity() - 1)));
        leastMisfit = rootMeanSquare(IntStream.of(kept)
                .mapToDouble(i -> weight.applyAsDouble(i) * levelling.leastMisfits()[i]));
        DoubleSummaryStatistics factors =
                fit.segments().stream().mapToDouble(Segment::factor).summaryStatistics();
        shiftRatio = fit.segments().isEmpty() ? 1 : factors.getMax() / factors.getMin();
    }

    private static double rootMeanSquare(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).average().orElse(0));
    }

    private boolean isNotLayered() {
        return misfit > NOT_LAYERED && leastMisfit > NOT_LAYERED;
    }

    private boolean missesNeedlessly() {
        double allowed = result.earth().layerCount() == 1 ? NEEDLESS_IF_UNIFORM : NEEDLESS;
        return misfit > allowed * Math.max(USUAL_ERROR, leastMisfit);
    }

    Verdict verdict() {
        String misses = "misses the readings by " + Numbers.text(fit.rmsPercent(), 2) + " %";
        if (isNotLayered()) {
            return Verdict.of(
                    Verdict.Grade.NOT_LAYERED,
                    "no layered earth explains these readings, and the model " + misses,
                    result.recipe().hasIndependentErrors()
                            ? "do not use it, but try again without taking the errors as independent"
                            : "do not use it, but check the sheet, the units and the contacts, or sound again in another direction");
        }
        if (missesNeedlessly()) {
            return doubtful(
                    "the model " + misses + ", though layers can fit them much better",
                    "try more layers, fewer constraints or another method");
        }
        if (shiftRatio > LARGE_SHIFT) {
            return doubtful(
                    "the MN segments disagree by a factor of " + Numbers.text(shiftRatio, 2)
                            + ", so the level of every resistivity is uncertain",
                    "check MN on the sheet, and read the overlaps again");
        }
        if (misfit > POOR) {
            return doubtful(
                    "the model " + misses + ", as the curve is rougher than layers can make it",
                    "trust only its broad shape, and repeat the readings that stand off");
        }
        for (Finding finding : onData) {
            if (finding.code().equals("steep-rise") && misfit > 2 * CLOSE) {
                return doubtful(
                        "the curve rises more steeply than any layered earth can make it",
                        "check the cable for leakage, and look for a change of the ground along the spread");
            }
            if (UNLAYERED_SIGNS.containsKey(finding.code())) {
                return doubtful(UNLAYERED_SIGNS.get(finding.code()), "take one sounding at a time");
            }
        }
        if (blunders > 1 && blunders > MANY_BLUNDERS * readings) {
            return doubtful(
                    blunders + " of the " + readings + " readings are far off the curve",
                    "check them on the sheet, or read them again");
        }
        if (readings < FEWEST_READINGS) {
            return doubtful("so few readings cannot test a model", "measure more spacings, about six in each decade");
        }
        List<String> flaws = new ArrayList<>();
        if (misfit > CLOSE) {
            flaws.add("the readings are " + (misfit > 2 * CLOSE ? "rougher than" : "as rough as")
                    + " is usual in the field");
        }
        if (shiftRatio > NOTABLE_SHIFT) {
            flaws.add("the MN segments are shifted");
        }
        if (blunders > 0) {
            flaws.add(
                    blunders == 1 ? "one reading is far off the curve" : blunders + " readings are far off the curve");
        }
        return flaws.isEmpty()
                ? Verdict.of(
                        Verdict.Grade.GOOD,
                        "layers explain the readings closely",
                        "other models fit as well, so go by ranges and not by single values")
                : Verdict.of(
                        Verdict.Grade.USABLE,
                        "layers explain the curve, but " + String.join(", and ", flaws),
                        (blunders > 0 ? "check those on the sheet, " : "")
                                + "go by ranges, and tie depths to a borehole if you can");
    }

    private static Verdict doubtful(String reason, String advice) {
        return Verdict.of(Verdict.Grade.DOUBTFUL, reason, advice);
    }

    /** Returns the findings on the data, the method's own and those on the fit. A large shift is the first thing said. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(onData);
        findings.addAll(result.solution().findings());
        if (!fit.segments().isEmpty()) {
            findings.add(shiftRatio > NOTABLE_SHIFT ? 0 : findings.size(), shifts());
        }
        if (misfit > POOR || missesNeedlessly()) {
            findings.add(Finding.warning(
                            "poor-fit",
                            "poor fit: the model misses the readings by " + Numbers.text(fit.rmsPercent(), 2)
                                    + " % RMS")
                    .withValue("rmsPercent", fit.rmsPercent())
                    .withValue("chi2", fit.chiSquared()));
        }
        return findings;
    }

    private Finding shifts() {
        List<Segment> segments = fit.segments();
        List<String> factors = new ArrayList<>();
        for (Segment segment : segments) {
            DoubleSummaryStatistics span = segment.readings().stream()
                    .mapToDouble(
                            i -> result.sounding().readings().get(i).geometry().spacing())
                    .summaryStatistics();
            factors.add(Numbers.text(segment.factor(), 3)
                    + (segment.halfMn() > 0
                            ? " at MN/2 = " + Numbers.text(segment.halfMn())
                            : " at spacings from " + Numbers.text(span.getMin()) + " to " + Numbers.text(span.getMax()))
                    + " m");
        }
        boolean set = !result.recipe().segmentFactors().isEmpty();
        // A stored result may have a reference that no recipe names.
        String level = set
                ? "against those that were set"
                : segments.stream().anyMatch(segment -> segment.factor() == 1)
                        ? "against the one whose factor is 1"
                        : "about a common level";
        Finding finding = Finding.warning(
                        "segments-shifted",
                        "the MN segments disagree by up to a factor of " + Numbers.text(shiftRatio, 3)
                                + ", so the model's response is multiplied by a factor for each, "
                                + level + ": "
                                + String.join(", ", factors))
                .withValue("ratio", shiftRatio);
        for (int s = 0; s < segments.size(); s++) {
            finding = finding.withValue("factor" + (s + 1), segments.get(s).factor());
        }
        return set
                ? finding
                : finding.withRemedy(Remedy.of("to join the others to one, however far", "reference-segment"))
                        .withRemedy(Remedy.of("to apply none", "segments").withValue("keep"));
    }
}
