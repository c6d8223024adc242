package org.sondage.api;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/** Tells the user how far long work has come, and the work whether to stop. Any thread may call it. */
@ConsumerType
public interface Progress {
    /** Reports to nobody and is never cancelled. */
    Progress NONE = (fraction, stage) -> {};

    /** Reports the fraction done, from 0 to 1, and a few words on the current stage. */
    void report(double fraction, String stage);

    /** Returns whether the work is no longer wanted. */
    default boolean cancelled() {
        return false;
    }

    /** Throws {@link CancellationException} if the work is no longer wanted. Call it in every long loop. */
    default void checkCancelled() {
        if (cancelled()) {
            throw new CancellationException("cancelled");
        }
    }
}
