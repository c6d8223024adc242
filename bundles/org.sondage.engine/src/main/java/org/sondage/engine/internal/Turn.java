package org.sondage.engine.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sondage.api.engine.Catalog;

/** Which provider a watched thread has called last and not left, so that an overrun is laid at the right door. */
final class Turn {
    private static final ThreadLocal<@Nullable Turn> OF_THREAD = new ThreadLocal<>();

    private volatile Catalog.@Nullable Entry<?> provider;

    /** Begins to follow the calls of this thread. */
    void follow() {
        OF_THREAD.set(this);
    }

    static void stopFollowing() {
        OF_THREAD.remove();
    }

    /** Notes which provider this thread is in, and returns the one that it was in before. */
    static Catalog.@Nullable Entry<?> passTo(Catalog.@Nullable Entry<?> next) {
        Turn turn = OF_THREAD.get();
        if (turn == null) {
            return null;
        }
        Catalog.Entry<?> before = turn.provider;
        turn.provider = next;
        return before;
    }

    Optional<Catalog.Entry<?>> provider() {
        return Optional.ofNullable(provider);
    }
}
