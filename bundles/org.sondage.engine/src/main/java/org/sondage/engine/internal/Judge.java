package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Prediction;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Segment;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;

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

        List<String> warnings = new ArrayList<>(solution.warnings());
        warnings.addAll(prediction.warnings());
        if (!refined.isEmpty()) {
            warnings.add(describe(refined));
        }
        if (fit.chiSquared() > POOR_CHI_SQUARED) {
            warnings.add("poor fit: the misfit of " + Numbers.text(fit.rmsPercent(), 2) + " % RMS is "
                    + Numbers.text(Math.sqrt(fit.chiSquared()), 2) + " times the error of the readings");
        }
        Optional<String> remark = Double.isNaN(depth) ? Optional.empty() : DepthOfInvestigation.remark(earth, depth);
        return Result.of(job, remark.map(solution::withNote).orElse(solution), fit)
                .withWarnings(warnings);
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

    private static String describe(List<Segment> segments) {
        List<String> factors = segments.stream()
                .map(segment ->
                        Numbers.text(segment.factor(), 3) + " at MN/2 = " + Numbers.text(segment.halfMn()) + " m")
                .toList();
        return "the MN segments disagree, so the model's response is multiplied by a factor for each, against the "
                + "longest MN: " + String.join(", ", factors) + " (--segments keep applies none)";
    }
}
