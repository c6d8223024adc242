package org.sondage.engine.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Turns a job into what a method is given: the used readings, levelled across MN segments, their errors and a forward model. */
final class Preparer {
    /** A sounding has tens of readings, and a multi-electrode line taken as one a few thousand. */
    static final int MOST_READINGS = 10_000;

    /** Stands for the models that a method will try, where there is no start model. */
    private static final Earth PLAIN_EARTH = Earth.of(new double[] {100, 90}, new double[] {10});

    record Prepared(
            Job job,
            InversionRequest request,
            Levelling levelling,
            Catalog.Entry<ForwardModel> forwardModel,
            LongAdder forwardCalls) {}

    /** All that a levelling depends on. */
    private record Question(
            List<Reading> readings,
            double assumedError,
            Recipe.Segments segments,
            Map<Integer, Double> factors,
            boolean independent) {}

    private record Answer(Question question, Levelling levelling) {}

    private final ForwardChoice forwardModels;

    /** A comparison or a drag asks about one sounding many times over. */
    private volatile @Nullable Answer latest;

    Preparer(ForwardChoice forwardModels) {
        this.forwardModels = forwardModels;
    }

    Prepared prepare(Job job) {
        Sounding sounding = job.sounding();
        Recipe recipe = job.recipe();
        Sounding used = used(sounding);
        Earth example = recipe.constraints().start().orElse(PLAIN_EARTH);
        GuardedForward forward = forwardModels.pick(
                example, sounding.survey(), recipe.forwardModel().orElse(null));
        if (recipe.forwardModel().isPresent()) {
            // Tried once, so that a NaN from it is not blamed on the method.
            forward.predict(example, sounding.survey());
        }
        Levelling levelling = level(used, recipe);
        LongAdder calls = new LongAdder();
        InversionRequest request = InversionRequest.of(
                        Levelling.divide(used, levelling.segments()), survey -> forward.prepare(survey, calls))
                .withAssumedError(recipe.assumedError())
                .withErrorModel(levelling.errors())
                .withSegments(levelling.segments())
                .withSettings(recipe.method().settings())
                .withConstraints(recipe.constraints())
                .withSeed(recipe.seed());
        return new Prepared(job, request, levelling, forward.entry(), calls);
    }

    private static Sounding used(Sounding sounding) {
        List<Reading> used =
                sounding.readings().stream().filter(Reading::isUsed).toList();
        if (used.isEmpty()) {
            // A file that could not be read comes as a sounding with no readings that carries the reason.
            throw InputException.of(
                    sounding.readings().isEmpty() && !sounding.findings().isEmpty()
                            ? sounding.findings().get(0)
                            : Finding.error(
                                    "no-usable-readings", "no usable readings: each is masked or not positive"));
        }
        if (used.size() > MOST_READINGS) {
            throw InputException.of(Finding.error(
                            "too-many-readings",
                            "the sounding has " + used.size() + " readings, and the limit is " + MOST_READINGS
                                    + "; if it is many soundings, name them in a column 'sounding'")
                    .withValue("readings", used.size())
                    .withValue("limit", MOST_READINGS)
                    .withRemedy(Remedy.of("if it is a line", "midpoint")));
        }
        return sounding.withReadings(used);
    }

    private Levelling level(Sounding used, Recipe recipe) {
        Question question = new Question(
                used.readings(),
                recipe.assumedError(),
                recipe.segments(),
                recipe.segmentFactors(),
                recipe.hasIndependentErrors());
        Answer known = latest;
        if (known == null || !known.question().equals(question)) {
            known = new Answer(
                    question,
                    Levelling.of(
                            used,
                            recipe,
                            forwardModels.pick(PLAIN_EARTH, used.survey(), null).prepare(used.survey())));
            latest = known;
        }
        return known.levelling();
    }
}
