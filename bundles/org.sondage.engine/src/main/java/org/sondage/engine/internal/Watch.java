package org.sondage.engine.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.ProviderException;

/** One run of providers: its clock, whose turn it is, and the progress that it reports to until it is abandoned. */
final class Watch implements Progress {
    /** How often a supervisor checks. */
    static final long POLL_MILLISECONDS = 20;

    /** The method, whose removal ends the run; none for work that is no method's. */
    private final Catalog.@Nullable Entry<?> owner;

    private final Optional<Duration> limit;
    private final Progress outer;
    private final long start = System.nanoTime();

    private final Turn turn = new Turn();
    private volatile boolean abandoned;

    Watch(Catalog.@Nullable Entry<?> owner, Optional<Duration> limit, Progress outer) {
        this.owner = owner;
        this.limit = limit;
        this.outer = outer;
    }

    /** Does the watched work on this thread. */
    <T> T run(Supplier<T> work) {
        turn.follow();
        try {
            return owner == null ? work.get() : Guard.call(owner, work::get);
        } finally {
            Turn.stopFollowing();
        }
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Throws if the method has been removed, the work is cancelled or the time is up. */
    void check() {
        requirePresent();
        outer.checkCancelled();
        if (limit.isPresent() && System.nanoTime() - start > limit.get().toNanos()) {
            Catalog.Entry<?> slow = turn.provider().orElse(owner);
            String overran =
                    "overran its timeout of " + Numbers.text(limit.get().toMillis() / 1e3) + " s";
            throw slow == null
                    ? ProviderException.of("timeout", "the work " + overran)
                    : Guard.blame(slow, "timeout", overran);
        }
    }

    void requirePresent() {
        if (owner != null && !owner.isPresent()) {
            throw Guard.removed(owner);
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
