package org.sondage.engine.internal;

import java.time.Duration;
import java.util.Optional;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.engine.Catalog;

/** One run of a provider: its clock, and the progress that it reports to until it is abandoned. */
final class Watch implements Progress {
    /** How often a supervisor checks. */
    static final long POLL_MILLISECONDS = 20;

    private final Catalog.Entry<?> provider;
    private final Optional<Duration> limit;
    private final Progress outer;
    private final long start = System.nanoTime();
    private volatile boolean abandoned;

    Watch(Catalog.Entry<?> provider, Optional<Duration> limit, Progress outer) {
        this.provider = provider;
        this.limit = limit;
        this.outer = outer;
    }

    Catalog.Entry<?> provider() {
        return provider;
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Throws if the provider has been removed, the work is cancelled or the time is up. */
    void check() {
        requirePresent();
        outer.checkCancelled();
        if (limit.isPresent() && System.nanoTime() - start > limit.get().toNanos()) {
            throw Guard.blame(
                    provider,
                    "overran its timeout of " + Numbers.text(limit.get().toMillis() / 1e3) + " s");
        }
    }

    void requirePresent() {
        if (!provider.isPresent()) {
            throw Guard.removed(provider);
        }
    }

    void abandon() {
        abandoned = true;
    }

    @Override
    public void report(double fraction, String stage) {
        if (!abandoned) {
            outer.report(fraction, stage);
        }
    }

    @Override
    public boolean cancelled() {
        return abandoned || outer.cancelled();
    }
}
