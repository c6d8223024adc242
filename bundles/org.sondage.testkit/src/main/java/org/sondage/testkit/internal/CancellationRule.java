package org.sondage.testkit.internal;

import java.util.concurrent.CancellationException;
import org.sondage.api.Numbers;
import org.sondage.testkit.internal.WorkMeter.Work;

/**
 * An inversion is run whole, then cancelled before it begins, and then a third of the way through. After a cancel it
 * may throw {@link CancellationException} or return what it has, but not do half of its whole work.
 */
final class CancellationRule {
    /** A method with no loop may still look at a model or two. */
    private static final Work UNNOTICED_AT_START = new Work(3, 0.25);

    /** An iteration that has begun may be finished. */
    private static final Work UNNOTICED_MIDWAY = new Work(20, 0.25);

    /** A busy machine may hold up any one run, so only a method that is late each time fails by the clock. */
    private static final int ATTEMPTS = 3;

    private CancellationRule() {}

    static void check(InversionTrial trial) {
        WorkMeter meter = new WorkMeter(Work.ENDLESS);
        run(trial, meter, 1);
        Work whole = meter.total();
        requireStop(trial, whole, new Work(0, 0), UNNOTICED_AT_START, "before it began");
        requireStop(trial, whole, aThirdOf(whole), UNNOTICED_MIDWAY, "a third of the way through");
        if (!meter.wasAsked()) {
            throw Check.notApplicable("it has no loop, and ends before a cancel could matter");
        }
    }

    /** Calls mark the same moment in every run, so the clock serves only where they are too few. */
    private static Work aThirdOf(Work whole) {
        Work third = whole.times(1 / 3.0);
        return whole.forwardCalls() > UNNOTICED_MIDWAY.forwardCalls()
                ? new Work(third.forwardCalls(), Double.POSITIVE_INFINITY)
                : third;
    }

    private static void requireStop(InversionTrial trial, Work whole, Work beforeCancel, Work unnoticed, String when) {
        Work half = whole.times(0.5);
        String remedy = " after a cancel " + when + "; call progress().checkCancelled() in each loop";
        for (int attempt = 1; ; attempt++) {
            WorkMeter meter = new WorkMeter(beforeCancel);
            run(trial, meter, 2);
            Work late = meter.afterCancel();
            Check.require(
                    late.forwardCalls() <= Math.max(half.forwardCalls(), unnoticed.forwardCalls()),
                    "it makes " + late.forwardCalls() + " of its " + whole.forwardCalls() + " forward calls" + remedy);
            if (late.seconds() <= Math.max(half.seconds(), unnoticed.seconds())) {
                return;
            }
            Check.require(attempt < ATTEMPTS, "it runs on for " + Numbers.text(late.seconds(), 2) + " s" + remedy);
        }
    }

    private static void run(InversionTrial trial, WorkMeter meter, int threads) {
        try {
            trial.solve(trial.measuredBy(meter).withThreads(threads));
        } catch (CancellationException cancelled) {
            Check.require(meter.hasCancelled(), "it stops although nobody cancelled");
        }
        Check.require(!meter.reportedOutOfRange(), "it reports a fraction outside 0 to 1");
    }
}
