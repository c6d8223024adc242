package org.sondage.io.internal.build;

import org.jspecify.annotations.Nullable;
import org.sondage.api.Numbers;
import org.sondage.api.Remedy;
import org.sondage.api.Settings;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Term;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.table.Options.Probes;
import org.sondage.io.internal.words.Role;

/** Corrects for probes that are driven so deep that they are no points on the surface. */
final class ProbeDepths {
    /** In metres; a greater "depth" is that of investigation. */
    private static final double DEEPEST_PROBE = 1.5;

    private final @Nullable GridColumn column;
    private final double everywhere;
    private final double deepest;
    private final boolean implausible;
    private final double lengthUnit;
    private final Probes shape;
    private final boolean chosen;

    ProbeDepths(Block block, Layout layout, Options options) {
        Settings settings = options.request().settings();
        lengthUnit = layout.lengthUnit();
        GridColumn stated = block.first(Role.PROBE_DEPTH);
        GridColumn vague = block.first(Role.DEPTH);
        if (stated == null && vague != null && block.spacing() != null && block.first(Role.HALF_MN, Role.MN) == null) {
            Sample values = new Sample(block.grid().size(), row -> vague.value(row, lengthUnit));
            stated = values.quantile(1) <= DEEPEST_PROBE && 2 * values.distinct() <= values.size() ? vague : null;
        }
        boolean given = settings.has(Options.PROBE_DEPTH);
        GridColumn depths = given || (stated != null && stated.numbers() == 0) ? null : stated;
        double titled = given
                ? settings.get(Options.PROBE_DEPTH)
                : block.grid().titles().probeDepth(lengthUnit);
        deepest = depths == null
                ? titled
                : new Sample(block.grid().size(), row -> depths.value(row, lengthUnit)).quantile(1);
        implausible = !given && deepest > DEEPEST_PROBE;
        column = implausible ? null : depths;
        everywhere = implausible ? Double.NaN : titled;
        shape = settings.find(Options.PROBES).orElse(Probes.RODS);
        chosen = settings.has(Options.PROBES);
    }

    boolean areKnown() {
        return column != null || everywhere > 0;
    }

    /** Returns whether the user chose the formula. */
    boolean isChosen() {
        return chosen;
    }

    /** Returns what the geometric factor of points on the surface must be multiplied by. */
    double correction(Geometry geometry, int row) {
        if (!areKnown() || geometry.isIdeal() || !geometry.isOnSurface()) {
            return 1;
        }
        double depth = depth(row);
        if (!(depth > 0) || shape == Probes.SURFACE) {
            return 1;
        }
        double response = 0;
        for (Term term : geometry.terms()) {
            response += term.weight() * potential(term.offset(), depth);
        }
        return 1 / response;
    }

    /** A depth is often written only where it changes. */
    private double depth(int row) {
        for (int at = row; column != null && at >= Math.max(0, row - 100); at--) {
            if (!Double.isNaN(column.written(at))) {
                return column.value(at, lengthUnit);
            }
        }
        return everywhere;
    }

    /** Returns 2π·V/(ρ·I) between two probes: the mean over rods that leak evenly, or that of points (IEEE 81). */
    private double potential(double offset, double depth) {
        double diagonal = Math.hypot(offset, 2 * depth);
        if (shape == Probes.POINTS) {
            return (1 / offset + 1 / diagonal) / 2;
        }
        // asinh(2b/r)/b − (√(r² + 4b²) − r)/(2b²), written without differences of near numbers.
        double excess = 4 * depth * depth / (diagonal + offset);
        return Math.log1p((2 * depth + excess) / offset) / depth - 2 / (diagonal + offset);
    }

    /** Says what was made of the depths. */
    void report(boolean applied, Notes notes) {
        if (column != null) {
            column.account();
        }
        if (implausible) {
            notes.add(
                    "probes-assumed",
                    "the depth of the probes is not used, as it reads " + Numbers.text(deepest, 3)
                            + " m and may be in another unit",
                    Remedy.of("to state it in metres", Options.PROBE_DEPTH.key()));
        }
        if (chosen || !areKnown()) {
            return;
        }
        if (applied) {
            notes.add(
                    "probes-assumed",
                    "the resistivities are corrected for the depth of the probes, which are taken as rods of up to "
                            + Numbers.text(deepest, 3) + " m",
                    Remedy.of("for the formula of IEEE 81", Options.PROBES.key())
                            .withValue("points"),
                    Remedy.of("for no correction", Options.PROBES.key()).withValue("surface"));
        } else {
            notes.add(
                    "probes-assumed",
                    "the stated resistivities are taken to allow for "
                            + (column == null ? "the depth of the probes" : Notes.quote(column.title())) + " already",
                    Remedy.of("to correct them", Options.PROBES.key()).withValue("rods"));
        }
    }
}
