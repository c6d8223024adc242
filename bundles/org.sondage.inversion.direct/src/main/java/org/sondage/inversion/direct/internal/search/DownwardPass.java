package org.sondage.inversion.direct.internal.search;

import java.util.Optional;
import org.sondage.api.Interval;
import org.sondage.api.Settings;

/** What a recursion finds on its way down, and why it stopped if it had to. */
public final class DownwardPass {
    private final Interval credible;
    private final double target;
    private final Settings choices;
    private CellStack stack;
    private Optional<String> breakdown = Optional.empty();

    /** Begins with uniform ground in ohm·m, which stands if not even ρ(0) is credible. */
    DownwardPass(Interval credible, double target, double uniform, Settings choices) {
        this.credible = credible;
        this.target = target;
        this.choices = choices;
        stack = new CellStack(uniform);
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
        stack.add(depth, resistivity);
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
    public DownwardPass interpolate() {
        stack = stack.interpolated();
        return this;
    }

    CellStack stack() {
        return stack;
    }

    Optional<String> breakdown() {
        return breakdown;
    }

    Settings choices() {
        return choices;
    }
}
