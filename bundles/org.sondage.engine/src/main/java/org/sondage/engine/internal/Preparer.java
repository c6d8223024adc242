package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Turns a job into what a method is given: the used readings, levelled across MN segments, and a forward model. */
final class Preparer {
    /** Stands for the models that a method will try, where there is no start model. */
    private static final Earth PLAIN_EARTH = Earth.of(new double[] {100, 90}, new double[] {10});

    /** The segments' indices here are those of the whole sounding, and in the request those of the used readings. */
    record Prepared(
            Job job,
            InversionRequest request,
            List<Segment> segments,
            Catalog.Entry<ForwardModel> forwardModel,
            LongAdder forwardCalls) {}

    private record Levelling(Sounding sounding, double assumedError, List<Segment> segments) {}

    private final ForwardChoice forwardModels;
    /** A comparison or a drag asks about one sounding many times over. */
    private volatile @Nullable Levelling latest;

    Preparer(ForwardChoice forwardModels) {
        this.forwardModels = forwardModels;
    }

    Prepared prepare(Job job) {
        Sounding sounding = job.sounding();
        Recipe recipe = job.recipe();
        if (sounding.readings().stream().noneMatch(Reading::isUsed)) {
            // A file that could not be read comes as a sounding with no readings that carries the reason.
            throw InputException.of(
                    sounding.readings().isEmpty() && !sounding.findings().isEmpty()
                            ? sounding.findings().get(0)
                            : Finding.error(
                                    "no-usable-readings", "no usable readings: each is masked or not positive"));
        }
        Earth example = recipe.constraints().start().orElse(PLAIN_EARTH);
        GuardedForward forward = forwardModels.pick(
                example, sounding.survey(), recipe.forwardModel().orElse(null));
        if (recipe.forwardModel().isPresent()) {
            // Tried once, so that a NaN from it is not blamed on the method.
            forward.predict(example, sounding.survey());
        }
        List<Segment> segments =
                recipe.segments() == Recipe.Segments.FIT ? segments(sounding, recipe.assumedError()) : List.of();
        LongAdder calls = new LongAdder();
        InversionRequest request = InversionRequest.of(
                        level(sounding, segments), survey -> forward.prepare(survey, calls))
                .withAssumedError(recipe.assumedError())
                .withSegments(amongUsed(sounding, segments))
                .withSettings(recipe.method().settings())
                .withConstraints(recipe.constraints())
                .withSeed(recipe.seed());
        return new Prepared(job, request, segments, forward.entry(), calls);
    }

    private List<Segment> segments(Sounding sounding, double assumedError) {
        Levelling known = latest;
        if (known == null
                || known.assumedError() != assumedError
                || !known.sounding().equals(sounding)) {
            known = new Levelling(
                    sounding,
                    assumedError,
                    SegmentFit.of(
                            sounding,
                            assumedError,
                            survey -> forwardModels
                                    .pick(PLAIN_EARTH, survey, null)
                                    .prepare(survey)));
            latest = known;
        }
        return known.segments();
    }

    private static Sounding level(Sounding sounding, List<Segment> segments) {
        if (segments.isEmpty()) {
            return sounding;
        }
        List<Reading> readings = new ArrayList<>(sounding.readings());
        for (Segment segment : segments) {
            for (int i : segment.readings()) {
                Reading reading = readings.get(i);
                readings.set(i, reading.withApparentResistivity(reading.apparentResistivity() / segment.factor()));
            }
        }
        return sounding.withReadings(readings);
    }

    private static List<Segment> amongUsed(Sounding sounding, List<Segment> segments) {
        List<Reading> readings = sounding.readings();
        int[] usedBefore = new int[readings.size()];
        for (int i = 1; i < usedBefore.length; i++) {
            usedBefore[i] = usedBefore[i - 1] + (readings.get(i - 1).isUsed() ? 1 : 0);
        }
        return segments.stream()
                .map(segment -> new Segment(
                        segment.halfMn(),
                        segment.readings().stream()
                                .filter(i -> readings.get(i).isUsed())
                                .map(i -> usedBefore[i])
                                .toList(),
                        segment.factor()))
                .toList();
    }
}
