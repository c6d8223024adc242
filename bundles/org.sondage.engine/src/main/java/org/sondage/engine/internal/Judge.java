package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Remedy;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Prediction;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Segment;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Sounding;

/** Turns any method's solution into a result, by the exact response of its model. */
final class Judge {
    /** A misfit of more than 2.5 standard errors. */
    private static final double POOR_CHI_SQUARED = 6.25;

    private final ForwardChoice forwardModels;

    Judge(ForwardChoice forwardModels) {
        this.forwardModels = forwardModels;
    }

    /** Judges a solution; the segments' indices are those of the job's whole sounding. */
    Result judge(Job job, InversionRequest request, List<Segment> segments, Solution solution) {
        Earth earth = solution.earth();
        List<Geometry> survey = job.sounding().survey();
        GuardedForward exact = forwardModels.pick(earth, survey, null);
        Prediction prediction = exact.predict(earth, survey);
        double[] predicted = prediction.apparentResistivities();
        List<Segment> refined = refine(segments, solution.segmentFactors());
        for (Segment segment : refined) {
            segment.readings().forEach(i -> predicted[i] *= segment.factor());
        }
        double depth = depthOfInvestigation(earth, request, exact);
        Fit fit = Fit.of(job.sounding(), predicted, job.recipe().assumedError())
                .withSegments(refined)
                .withDepthOfInvestigation(depth);

        List<Finding> own = new ArrayList<>(amongAllReadings(solution.findings(), job.sounding()));
        own.addAll(prediction.findings());
        if (!Double.isNaN(depth)) {
            DepthOfInvestigation.remark(earth, depth).ifPresent(own::add);
        }
        return withFindings(Result.of(job, solution.withFindings(own), fit), List.of());
    }

    /** Returns a result that has a model with these findings on its data, then its method's, then those on its fit. */
    static Result withFindings(Result result, List<Finding> onData) {
        Fit fit = result.fit();
        List<Finding> findings = new ArrayList<>(onData);
        findings.addAll(result.solution().findings());
        if (!fit.segments().isEmpty()) {
            findings.add(describe(fit.segments()));
        }
        if (fit.chiSquared() > POOR_CHI_SQUARED) {
            findings.add(Finding.warning(
                            "poor-fit",
                            "poor fit: the misfit of " + Numbers.text(fit.rmsPercent(), 2) + " % RMS is "
                                    + Numbers.text(Math.sqrt(fit.chiSquared()), 2) + " times the error of the readings")
                    .withValue("rmsPercent", fit.rmsPercent())
                    .withValue("chi2", fit.chiSquared()));
        }
        return result.withFindings(findings);
    }

    /** A method counts only the readings that it was given, and everyone else the masked ones too. */
    private static List<Finding> amongAllReadings(List<Finding> findings, Sounding sounding) {
        int[] used = IntStream.range(0, sounding.readings().size())
                .filter(i -> sounding.readings().get(i).isUsed())
                .toArray();
        return findings.stream()
                .map(finding -> finding.withReadings(finding.readings().stream()
                        .filter(i -> i >= 0 && i < used.length)
                        .map(i -> used[i])
                        .toList()))
                .toList();
    }

    private static double depthOfInvestigation(Earth earth, InversionRequest request, GuardedForward exact) {
        try {
            return DepthOfInvestigation.of(
                    earth, request.survey(), request.relativeErrors(), exact.prepare(request.survey()));
        } catch (InputException beyondTheForwardModel) {
            // A steep gradient, followed far down, leaves the range of resistivities that can be modelled.
            return Double.NaN;
        }
    }

    private static List<Segment> refine(List<Segment> segments, List<Double> further) {
        if (further.isEmpty()) {
            return segments;
        }
        List<Segment> refined = new ArrayList<>();
        for (int s = 0; s < segments.size(); s++) {
            Segment segment = segments.get(s);
            refined.add(new Segment(segment.halfMn(), segment.readings(), segment.factor() * further.get(s)));
        }
        return refined;
    }

    private static Finding describe(List<Segment> segments) {
        List<String> factors = segments.stream()
                .map(segment ->
                        Numbers.text(segment.factor(), 3) + " at MN/2 = " + Numbers.text(segment.halfMn()) + " m")
                .toList();
        Finding finding = Finding.warning(
                        "segments-shifted",
                        "the MN segments disagree, so the model's response is multiplied by a factor for each, against the "
                                + "longest MN: " + String.join(", ", factors))
                .withReadings(segments.stream()
                        .flatMap(segment -> segment.readings().stream())
                        .toList())
                .withRemedy(Remedy.of("to apply none", "segments").withValue("keep"));
        for (int s = 0; s < segments.size(); s++) {
            finding = finding.withValue("factor" + (s + 1), segments.get(s).factor());
        }
        return finding;
    }
}
