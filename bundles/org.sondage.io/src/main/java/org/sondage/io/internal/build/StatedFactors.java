package org.sondage.io.internal.build;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.words.Role;

/** The geometric factors that a table states, or implies by giving both ρa and V/I. */
final class StatedFactors {
    private static final double TOLERANCE = 0.04;

    private final int rows;
    private final double lengthUnit;
    private final @Nullable GridColumn factor;
    private final @Nullable GridColumn resistivity;
    private final @Nullable GridColumn resistance;
    private final @Nullable GridColumn voltage;
    private final @Nullable GridColumn current;

    StatedFactors(Block block, double lengthUnit) {
        this.rows = block.grid().size();
        this.lengthUnit = lengthUnit;
        factor = block.first(Role.K);
        resistivity = block.first(Role.RHOA);
        resistance = block.first(Role.RESISTANCE);
        voltage = block.first(Role.VOLTAGE);
        current = block.first(Role.CURRENT);
    }

    /** Returns whether the table has factors, and most agree with these. NaN stands for a row with no geometry. */
    boolean match(IntToDoubleFunction computed) {
        Sample mismatch = new Sample(rows, row -> {
            double stated = Math.abs(at(row));
            double ratio = stated > 0 ? stated / Math.abs(computed.applyAsDouble(row)) : Double.NaN;
            // K may be in the unit of the tape, and V or I in an unstated thousandth.
            return ratio == 0 ? 1 : Math.min(offThousands(ratio), offThousands(ratio * lengthUnit));
        });
        return mismatch.quantile(0.7) < TOLERANCE;
    }

    private double at(int row) {
        if (factor != null) {
            return factor.value(row, 1);
        }
        if (resistivity == null) {
            return Double.NaN;
        }
        if (resistance != null) {
            return resistivity.value(row, 1) / resistance.value(row, 1);
        }
        return voltage == null || current == null
                ? Double.NaN
                : resistivity.value(row, 1) * current.value(row, 1) / voltage.value(row, 1);
    }

    /** Returns |ln ratio| after the nearest power of a thousand is taken out. */
    static double offThousands(double ratio) {
        return Math.abs(Math.IEEEremainder(Math.log(ratio), Math.log(1000)));
    }
}
