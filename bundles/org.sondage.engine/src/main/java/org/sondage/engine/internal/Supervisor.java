package org.sondage.engine.internal;

import java.util.function.Supplier;

/**
 * Runs a provider so that its caller can walk away when the watch finds a fault. Java cannot kill a thread: work that
 * ignores its cancellation runs on as a daemon, and is no longer heard.
 */
interface Supervisor {
    <T> T supervise(Watch watch, Supplier<T> work);
}
