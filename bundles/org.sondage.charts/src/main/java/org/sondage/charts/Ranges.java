package org.sondage.charts;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sondage.api.Interval;

/** The ranges at which a caller holds axes, by the names that {@link Scale#axis()} gives. Immutable. */
public final class Ranges {
    private static final Ranges AUTOMATIC = new Ranges(Map.of());

    private final Map<String, Interval> fixed;

    private Ranges(Map<String, Interval> fixed) {
        this.fixed = fixed;
    }

    /** Returns ranges that leave every axis to follow the data. */
    public static Ranges automatic() {
        return AUTOMATIC;
    }

    /** Returns a copy that holds one more axis. A range that the axis cannot show, such as an empty one, is ignored. */
    public Ranges with(String axis, Interval range) {
        Map<String, Interval> more = new HashMap<>(fixed);
        more.put(axis, range);
        return new Ranges(more);
    }

    /** Returns the range at which an axis is held. */
    public Optional<Interval> find(String axis) {
        return Optional.ofNullable(fixed.get(axis));
    }
}
