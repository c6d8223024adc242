package org.sondage.io.internal.build;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.survey.Geometry;
import org.sondage.io.internal.table.Grid;

/** A layout without the rows at which no electrodes can have stood. A few are slips; many mean a misread table. */
final class PossibleRows implements Layout {
    private static final int ROWS_FOR_EACH_SLIP = 10;

    private final Layout layout;
    private final Grid grid;
    private final BitSet leftOut = new BitSet();
    private int lastRow = -1;
    private @Nullable Geometry last;
    private @Nullable InputException refusal;
    private @Nullable InputException firstRefusal;

    PossibleRows(Layout layout, Grid grid) {
        this.layout = layout;
        this.grid = grid;
    }

    @Override
    public boolean places(int row) {
        if (row != lastRow) {
            lastRow = row;
            last = null;
            refusal = null;
            try {
                last = layout.places(row) ? layout.geometry(row) : null;
            } catch (InputException impossible) {
                refusal = impossible;
            }
        }
        return last != null;
    }

    /**
     * Leaves out a row that is not placed, and returns why it is impossible; an empty string if it has no spacing.
     *
     * @throws InputException if too many are impossible
     */
    String leaveOut(int row) {
        if (places(row) || refusal == null) {
            return "";
        }
        firstRefusal = firstRefusal == null ? refusal : firstRefusal;
        leftOut.set(row);
        if (ROWS_FOR_EACH_SLIP * leftOut.cardinality() > grid.size()) {
            throw firstRefusal;
        }
        return refusal.finding().message().replace(grid.place(row) + ": ", "");
    }

    @Override
    public Geometry geometry(int row) {
        return row == lastRow && last != null ? last : layout.geometry(row);
    }

    @Override
    public String array(int row) {
        return layout.array(row);
    }

    @Override
    public double lengthUnit() {
        return layout.lengthUnit();
    }
}
