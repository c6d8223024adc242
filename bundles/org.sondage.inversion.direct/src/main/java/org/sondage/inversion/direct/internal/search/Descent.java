package org.sondage.inversion.direct.internal.search;

import java.util.Optional;
import org.sondage.api.Interval;
import org.sondage.api.Settings;

/** What a recursion finds on its way down, and why it stopped if it had to. */
public final class Descent {
    private final Interval credible;
    private final double target;
    private final Settings choices;
    private Column column;
    private Optional<String> breakdown = Optional.empty();

    /** Begins with uniform ground in ohm·m, which stands if not even ρ(0) is credible. */
    Descent(Interval credible, double target, double uniform, Settings choices) {
        this.credible = credible;
        this.target = target;
        this.choices = choices;
        column = new Column(uniform);
    }

    /**
     * Records the resistivity in ohm·m below a depth in metres, which is 0 or else deeper than any before.
     *
     * @return whether the recursion may go on
     */
    public boolean reach(double depth, double resistivity) {
        if (depth > target || !accepts(resistivity)) {
            return false;
        }
        column.add(depth, resistivity);
        return true;
    }

    private boolean accepts(double resistivity) {
        if (!credible.contains(resistivity)) {
            breakDown(resistivity > 0 ? "the resistivity runs away" : "the resistivity ceases to be positive");
        }
        return breakdown.isEmpty();
    }

    /** Records why the recursion cannot go on, in words that follow "where". The first reason stands. */
    public void breakDown(String reason) {
        breakdown = breakdown.or(() -> Optional.of(reason));
    }

    /** Declares the cells to be samples of a continuous profile, to be joined by slopes. Call it last. */
    public Descent interpolate() {
        column = column.interpolated();
        return this;
    }

    Column column() {
        return column;
    }

    Optional<String> breakdown() {
        return breakdown;
    }

    Settings choices() {
        return choices;
    }
}
