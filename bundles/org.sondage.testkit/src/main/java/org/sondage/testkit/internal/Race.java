package org.sondage.testkit.internal;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Phaser;
import java.util.function.BooleanSupplier;

/**
 * Finds state that two threads share. One quick call would be over before the other thread had begun, so both start
 * together and repeat their calls for long enough to be interleaved many times, even on one core.
 */
final class Race {
    private static final Duration LENGTH = Duration.ofMillis(250);

    private Race() {}

    /** Returns whether both conditions hold each time while two threads test them. */
    static boolean bothHold(BooleanSupplier first, BooleanSupplier second) {
        Phaser start = new Phaser(2);
        FutureTask<Boolean> rival = new FutureTask<>(() -> keepsHolding(second, start));
        Thread thread = new Thread(rival, "sondage-contract");
        thread.setDaemon(true);
        thread.start();
        try {
            boolean held = keepsHolding(first, start);
            return rival.get() && held;
        } catch (ExecutionException thrown) {
            throw Check.failure("on a second thread it threw " + thrown.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw Check.failure("the check was interrupted");
        } finally {
            awaitEnd(thread);
        }
    }

    private static boolean keepsHolding(BooleanSupplier condition, Phaser start) {
        start.arriveAndAwaitAdvance();
        long began = System.nanoTime();
        while (condition.getAsBoolean()) {
            if (System.nanoTime() - began > LENGTH.toNanos()) {
                return true;
            }
        }
        return false;
    }

    /** A thread that ran on would disturb the next rule. */
    private static void awaitEnd(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
