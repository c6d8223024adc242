package org.sondage.testkit.internal;

import org.sondage.api.InputException;
import org.sondage.testkit.Rule;
import org.sondage.testkit.Verdict;

/** A rule written as code that returns if the provider passes, and the means by which it says otherwise. */
record Check(String name, Runnable body) implements Rule {
    /** Ends a check early with its verdict. */
    private static final class Ruling extends RuntimeException {
        private final Verdict.Status status;

        Ruling(Verdict.Status status, String reason) {
            super(reason, null, false, false);
            this.status = status;
        }
    }

    @Override
    public Verdict check() {
        try {
            body.run();
            return new Verdict(Verdict.Status.PASSED, "");
        } catch (Ruling ruling) {
            return new Verdict(ruling.status, String.valueOf(ruling.getMessage()));
        } catch (RuntimeException | Error thrown) {
            StackTraceElement[] trace = thrown.getStackTrace();
            return new Verdict(
                    Verdict.Status.FAILED, "it threw " + thrown + (trace.length > 0 ? " at " + trace[0] : ""));
        }
    }

    static RuntimeException failure(String reason) {
        return new Ruling(Verdict.Status.FAILED, reason);
    }

    static RuntimeException notApplicable(String reason) {
        return new Ruling(Verdict.Status.NOT_APPLICABLE, reason);
    }

    static void require(boolean kept, String otherwise) {
        if (!kept) {
            throw failure(otherwise);
        }
    }

    /** Returns whether the call refused its input in the proper way; any other exception fails the rule. */
    static boolean refuses(Runnable call) {
        try {
            call.run();
            return false;
        } catch (InputException refused) {
            require(refused.getMessage() != null && !refused.getMessage().isBlank(), "it refuses with no message");
            return true;
        }
    }
}
