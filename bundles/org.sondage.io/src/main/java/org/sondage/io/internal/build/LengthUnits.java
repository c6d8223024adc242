package org.sondage.io.internal.build;

import org.jspecify.annotations.Nullable;
import org.sondage.api.Remedy;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.words.Unit;

/** Converts spacings and positions to metres. A length with no unit of its own has that of the main one. */
final class LengthUnits {
    private final @Nullable Unit given;
    private final double assumed;

    LengthUnits(Block block, GridColumn main, Options options, Notes notes) {
        given = options.lengthUnit();
        Unit unit = given != null ? given : main.firstUnit();
        if (unit == null) {
            unit = block.grid().titles().lengthUnit();
            if (unit != null && unit.size() != 1) {
                notes.add(
                        "unit-assumed",
                        "lengths are read in " + unit.symbol() + ", as a title says",
                        Remedy.of("if not", Options.LENGTH_UNIT.key()));
            }
        }
        assumed = unit == null ? 1 : unit.size();
    }

    double metres(@Nullable GridColumn column, int row) {
        if (column == null) {
            return Double.NaN;
        }
        return given == null ? column.value(row, assumed) : column.written(row) * assumed;
    }

    double size() {
        return assumed;
    }
}
