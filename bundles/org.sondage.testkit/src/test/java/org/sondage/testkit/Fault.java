package org.sondage.testkit;

import java.util.concurrent.locks.LockSupport;
import org.sondage.api.Provider;

/**
 * A deliberately bad provider.
 *
 * @param rule words from the name of the one rule that must catch it
 * @param reason words from the reason, which show that the planted fault was caught and not some accident
 */
record Fault(String rule, String description, Provider provider, String reason) {
    static void letOtherThreadsRun() {
        LockSupport.parkNanos(1000);
    }

    @Override
    public String toString() {
        return rule + ": " + description;
    }
}
