package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Prediction;
import org.sondage.api.engine.Result;
import org.sondage.api.engine.Verdict;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Segment;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Sounding;

/** Turns any method's solution into a result, by the exact response of its model. */
final class Judge {
    private final ForwardChoice forwardModels;

    Judge(ForwardChoice forwardModels) {
        this.forwardModels = forwardModels;
    }

    /** Returns a solution with its fit, to be {@link #assess assessed}. */
    Result fit(Job job, Preparer.Prepared prepared, Solution solution) {
        Earth earth = solution.earth();
        List<Geometry> survey = job.sounding().survey();
        GuardedForward exact = forwardModels.pick(earth, survey, null);
        Prediction prediction = exact.predict(earth, survey);
        double[] predicted = prediction.apparentResistivities();
        List<Segment> refined = refine(prepared.levelling().segmentsOf(job.sounding()), solution.segmentFactors());
        for (Segment segment : refined) {
            segment.readings().forEach(i -> predicted[i] *= segment.factor());
        }
        List<Finding> own = new ArrayList<>(amongAllReadings(solution.findings(), job.sounding()));
        own.addAll(prediction.findings());
        InversionRequest request = prepared.request();
        Fit fit = Fit.of(job.sounding(), predicted, job.recipe().assumedError())
                .withSegments(refined)
                .withSetAside(own.stream()
                        .filter(finding -> finding.code().equals(ErrorModel.SET_ASIDE))
                        .flatMap(finding -> finding.readings().stream())
                        .sorted()
                        .distinct()
                        .toList())
                .withDepthOfInvestigation(depth(() -> DepthOfInvestigation.of(
                        earth, request.survey(), request.relativeErrors(), exact.prepare(request.survey()))));
        return Result.of(job, solution.withFindings(own), fit);
    }

    /** Returns a result that has a model with its resolved depth, its verdict, and its findings beside those on its data. */
    Result assess(Result fitted, Preparer.Prepared prepared, List<Finding> onData) {
        Assessment assessment = new Assessment(fitted, prepared.levelling(), onData);
        Verdict verdict = assessment.verdict();
        List<Geometry> survey = prepared.request().survey();
        // What thin layers fit very closely is still no better known than the stated errors allow, within a factor.
        ErrorModel learned = prepared.levelling().errors();
        ErrorModel errors = learned.times(Math.max(1, 0.3 / learned.scale())).withBeds();
        double resolved = verdict.grade() == Verdict.Grade.NOT_LAYERED
                ? 0
                : depth(() -> ResolvedDepth.of(
                        fitted.earth(),
                        survey,
                        errors,
                        forwardModels.pick(fitted.earth(), survey, null).prepare(survey)));
        return fitted.withFit(fitted.fit().withResolvedDepth(resolved))
                .withVerdict(verdict)
                .withFindings(Stream.concat(
                                assessment.findings().stream(), ResolvedDepth.remark(fitted.earth(), resolved).stream())
                        .toList());
    }

    private static double depth(DoubleSupplier computation) {
        try {
            return computation.getAsDouble();
        } catch (InputException beyondTheForwardModel) {
            // A steep gradient, followed far down, leaves the range of resistivities that can be modelled.
            return Double.NaN;
        }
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
}
