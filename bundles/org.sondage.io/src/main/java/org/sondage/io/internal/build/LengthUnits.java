package org.sondage.io.internal.build;

import org.jspecify.annotations.Nullable;
import org.sondage.io.internal.table.Column;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.words.Unit;

/** Converts spacings and positions to metres. A length with no unit of its own has that of the main one. */
final class LengthUnits {
    private final @Nullable Unit given;
    private final double assumed;

    LengthUnits(Block block, Column main, Options options, Notes notes) {
        given = options.lengthUnit();
        Unit unit = given != null ? given : main.firstUnit();
        if (unit == null) {
            unit = block.grid().titles().lengthUnit();
            if (unit != null && unit.size() != 1) {
                notes.add(
                        "units",
                        "lengths are read in " + unit.symbol() + ", as a title says; if not, give --length-unit");
            }
        }
        assumed = unit == null ? 1 : unit.size();
    }

    double metres(@Nullable Column column, int row) {
        if (column == null) {
            return Double.NaN;
        }
        return given == null ? column.value(row, assumed) : column.written(row) * assumed;
    }

    double size() {
        return assumed;
    }
}
