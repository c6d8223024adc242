package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Vocabulary;

/** Lays out rows that give spacings, with the installed arrays. */
final class SpacingLayout implements Layout {
    private final Block block;
    private final Options options;
    private final LengthUnits lengths;
    private final double[] main;
    private final double[] mn;
    private final @Nullable GridColumn mnColumn;
    private final @Nullable GridColumn n;
    private final @Nullable GridColumn arrays;
    private final Convention convention;
    private final Map<String, String> arrayIds = new HashMap<>();

    /** The last geometry made for each main spacing, which the next sounding is likely to want again. */
    private final Map<Double, Laid> recent = new HashMap<>();

    private record Laid(double mn, double n, String array, Geometry geometry) {}

    SpacingLayout(Block block, GridColumn spacing, Groups groups, Options options, Notes notes) {
        this.block = block;
        this.options = options;
        lengths = new LengthUnits(block, spacing, options, notes);
        spacing.account();
        mnColumn = block.take(Role.HALF_MN, Role.MN);
        n = separations(spacing);
        GridColumn named = block.take(Role.ARRAY);
        arrays = options.array() == null ? named : null;
        main = new double[block.grid().size()];
        mn = new double[main.length];
        fill(spacing, groups, notes);
        StatedFactors stated = new StatedFactors(block, lengths.size());
        convention = new Conventions(block, spacing, mnColumn, n != null, options, notes)
                .choose(candidate -> stated.match(row -> factor(candidate, row)));
    }

    /** Returns the column of n, unless it only numbers the rows of a table in which a grows. */
    private @Nullable GridColumn separations(GridColumn spacing) {
        GridColumn column = block.take(Role.N);
        int rows = block.grid().size();
        boolean countsRows = column != null
                && !block.grid().header().isGiven()
                && new Sample(rows, row -> column.written(row) - row).distinct() == 1
                && new Sample(rows, spacing::written).distinct() > 2;
        return countsRows ? null : column;
    }

    /** Crews write MN only where it changes, and AB/2 only once where it is read with two MN. */
    private void fill(GridColumn spacing, Groups groups, Notes notes) {
        List<Integer> filled = new ArrayList<>();
        for (int row = 0; row < main.length; row++) {
            main[row] = lengths.metres(spacing, row);
            mn[row] = lengths.metres(mnColumn, row);
            if (row > 0 && groups.of(row) == groups.of(row - 1)) {
                boolean hasSecond = !Double.isNaN(mn[row]) || (n != null && !Double.isNaN(n.written(row)));
                if (Double.isNaN(main[row]) && hasSecond && spacing.text(row).isEmpty()) {
                    main[row] = main[row - 1];
                    filled.add(block.grid().line(row));
                } else if (Double.isNaN(mn[row]) && mn[row - 1] > 0 && !Double.isNaN(main[row])) {
                    mn[row] = mn[row - 1];
                    filled.add(block.grid().line(row));
                } else if (Double.isNaN(mn[row - 1]) && mn[row] > 0 && places(row - 1)) {
                    notes.add(
                            "spacing-assumed",
                            block.grid().origin().lines(List.of(block.grid().line(row - 1)))
                                    + ": MN is empty here and above, and is taken as very short");
                }
            }
        }
        if (!filled.isEmpty()) {
            notes.add(
                    "spacing-assumed",
                    block.grid().origin().lines(filled) + ": a spacing is empty, and is taken from the row above");
        }
    }

    private double factor(Convention candidate, int row) {
        try {
            return places(row)
                    ? options.request()
                            .layOut(candidate.array(), spacing(candidate, row))
                            .geometricFactor()
                    : Double.NaN;
        } catch (InputException impossible) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private Spacing spacing(Convention candidate, int row) {
        return candidate.spacing(main[row], mn[row], n == null ? Double.NaN : n.written(row));
    }

    @Override
    public boolean places(int row) {
        return !Double.isNaN(main[row]);
    }

    @Override
    public Geometry geometry(int row) {
        if (mnColumn != null && !mnColumn.text(row).isEmpty()) {
            throw InputException.of(Finding.error(
                            "bad-cell",
                            block.grid().place(row) + ": " + Notes.quote(mnColumn.text(row)) + " under "
                                    + Notes.quote(mnColumn.title()) + " is not a number")
                    .withValue("line", block.grid().line(row)));
        }
        double separation = n == null ? Double.NaN : n.written(row);
        String array = stated(row);
        // Schlumberger takes any AB/2 and MN/2, such as a Wenner spread that was rounded to the tape.
        boolean lengthsSayAll = mn[row] >= 0 && (array.equals("wenner") || array.equals("general"));
        array = array.isEmpty() || lengthsSayAll ? convention.array() : array;
        Laid laid = recent.get(main[row]);
        if (laid == null
                || Double.compare(laid.mn, mn[row]) != 0
                || Double.compare(laid.n, separation) != 0
                || !laid.array.equals(array)) {
            laid = new Laid(mn[row], separation, array, layOut(array, row));
            if (recent.size() > 4096) {
                recent.clear();
            }
            recent.put(main[row], laid);
        }
        return laid.geometry;
    }

    private Geometry layOut(String array, int row) {
        try {
            if (array.isEmpty()) {
                throw InputException.of(
                        Finding.error("unclear-array", "the array is not named").withRemedy(Options.nameArray("")));
            }
            return options.request().layOut(array, spacing(convention, row));
        } catch (InputException refused) {
            throw refused.at(block.grid().place(row));
        }
    }

    /** Returns the array that the row names, or an empty string. */
    private String stated(int row) {
        String text = arrays == null ? "" : arrays.text(row).isEmpty() ? arrays.text(0) : arrays.text(row);
        if (text.isEmpty()) {
            return "";
        }
        return arrayIds.computeIfAbsent(text, written -> {
            Set<String> mentioned = Vocabulary.arraysIn(written);
            return mentioned.size() == 1 ? mentioned.iterator().next() : ArrayNames.isId(written) ? written : "";
        });
    }

    @Override
    public String array(int row) {
        if (!stated(row).isEmpty()) {
            return stated(row);
        }
        return options.array() == null && convention.array().equals("schlumberger") ? "" : convention.array();
    }

    @Override
    public double lengthUnit() {
        return lengths.size();
    }
}
