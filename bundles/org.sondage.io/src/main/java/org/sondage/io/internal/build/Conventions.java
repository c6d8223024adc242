package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sondage.api.survey.Spacing.Measure;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.words.Role;

/** Chooses the array, and whether AB and MN are whole or half lengths, from the headings and the stated factors. */
final class Conventions {
    private static final String SCHLUMBERGER = "schlumberger";
    private static final String WENNER = "wenner";

    private final Block block;
    private final GridColumn main;
    private final @Nullable GridColumn mn;
    private final boolean hasN;
    private final Notes notes;
    private final @Nullable String named;
    private final Convention written;

    Conventions(Block block, GridColumn main, @Nullable GridColumn mn, boolean hasN, Options options, Notes notes) {
        this.block = block;
        this.main = main;
        this.mn = mn;
        this.hasN = hasN;
        this.notes = notes;
        boolean symmetric = main.role() == Role.HALF_AB || main.role() == Role.AB || (mn != null && !hasN);
        String titled = options.array() == null ? block.grid().titles().array() : null;
        // With AB/2 and MN/2 the lengths say it all, whatever the title of the form.
        titled = symmetric && (mn != null || !WENNER.equals(titled)) ? null : titled;
        named = options.array() != null ? options.array() : titled;
        if (titled != null) {
            notes.add("array-assumed", "the array is " + titled + ", as the title says", Options.nameArray("if not"));
        }
        Measure measure = switch (main.role()) {
            case HALF_AB, AB -> Measure.HALF_AB;
            case A -> (mn != null && !hasN) || SCHLUMBERGER.equals(named) ? Measure.MAIN : Measure.A;
            default -> hasN ? Measure.A : Measure.MAIN;
        };
        written = new Convention(
                named != null ? named : symmetric ? SCHLUMBERGER : "",
                measure,
                main.role() == Role.AB ? 0.5 : 1,
                mn != null && mn.role() == Role.MN ? 0.5 : 1);
    }

    /**
     * Returns the convention, and notes what was assumed.
     *
     * @param matchesFactors whether a convention gives the geometric factors that the table states or implies
     */
    Convention choose(Predicate<Convention> matchesFactors) {
        if (!written.array().isEmpty() && matchesFactors.test(written)) {
            return written;
        }
        for (Convention other : block.grid().header().isGiven() && named != null ? List.<Convention>of() : others()) {
            if (matchesFactors.test(other)) {
                noteCorrection(other);
                return other;
            }
        }
        noteAssumedLengths();
        if (!written.array().isEmpty() || block.first(Role.ARRAY) != null) {
            return written;
        }
        if (main.role() == Role.A && !hasN) {
            notes.add(
                    "array-assumed",
                    Notes.quote(main.title()) + " is read as the spacing of a Wenner array",
                    Options.nameArray("for another array"));
            return written.withArray(WENNER);
        }
        throw hasN
                ? block.fault(
                        "unclear-array",
                        "a and n do not say which array was used",
                        Options.nameArray("").withValue("dipole-dipole"),
                        Options.nameArray("").withValue("pole-dipole"))
                : block.fault(
                        "unclear-array",
                        "the spacings do not say which array was used",
                        Options.nameArray("if they are AB/2").withValue(SCHLUMBERGER),
                        Options.nameArray("if they are a").withValue(WENNER));
    }

    private List<Convention> others() {
        List<Convention> others = new ArrayList<>();
        if (hasN) {
            if (named == null) {
                others.add(written.withArray("dipole-dipole"));
                others.add(written.withArray("pole-dipole"));
            }
        } else if (mn == null) {
            if (named == null) {
                others.add(written.withArray(WENNER));
            }
        } else if (!block.grid().header().isGiven()) {
            double otherMn = 1.5 - written.mnScale();
            others.add(new Convention(written.array(), written.measure(), written.mainScale(), otherMn));
            if (main.role() != Role.HALF_AB) {
                double otherMain = 1.5 - written.mainScale();
                others.add(new Convention(written.array(), written.measure(), otherMain, written.mnScale()));
                others.add(new Convention(written.array(), written.measure(), otherMain, otherMn));
            }
        }
        return others;
    }

    private void noteCorrection(Convention found) {
        String because = ", since only that gives the geometric factors that the table states or implies";
        if (!found.array().equals(written.array())) {
            notes.add("array-assumed", "the array is read as " + found.array() + because);
        }
        if (found.mainScale() != written.mainScale()) {
            notes.add(
                    "length-assumed",
                    Notes.quote(main.title()) + " is read as "
                            + (found.mainScale() == 1 ? "AB/2" : "the full length AB") + because);
        }
        if (mn != null && found.mnScale() != written.mnScale()) {
            notes.add(
                    "length-assumed",
                    Notes.quote(mn.title()) + " is read as " + (found.mnScale() == 1 ? "MN/2" : "the full length MN")
                            + because);
        }
    }

    private void noteAssumedLengths() {
        if (block.grid().header().isGiven()) {
            return;
        }
        if (main.role() == Role.AB) {
            notes.add(
                    "length-assumed",
                    Notes.quote(main.title()) + " is read as the full length AB",
                    Options.nameColumns("to name it ab2 if it is AB/2"));
        } else if (main.role() != Role.HALF_AB && mn != null && !hasN && named == null) {
            notes.add("length-assumed", Notes.quote(main.title()) + " is read as AB/2", Options.nameColumns("if not"));
        }
        if (mn != null && mn.role() == Role.MN) {
            notes.add(
                    "length-assumed",
                    Notes.quote(mn.title()) + " is read as the full length MN",
                    Options.nameColumns("to name it mn2 if it is MN/2"));
        }
    }
}
