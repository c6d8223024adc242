package org.sondage.io.internal.build;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.io.internal.table.GridColumn;

/**
 * The columns that give one value per row. Several of a kind are repeats of one measurement.
 *
 * @param name the name of the station that heads them, or an empty string
 * @param from the first column of the sheet whose titles belong to this series
 */
record Series(
        String name,
        int from,
        int to,
        List<GridColumn> resistivities,
        List<GridColumn> resistances,
        List<GridColumn> voltages,
        List<GridColumn> currents,
        @Nullable GridColumn factor,
        @Nullable GridColumn error,
        @Nullable GridColumn chargeability,
        @Nullable GridColumn marks) {
    /** Notes that all these columns are used. */
    void account() {
        for (List<GridColumn> columns : List.of(resistivities, resistances, voltages, currents)) {
            columns.forEach(GridColumn::account);
        }
        for (GridColumn column : Arrays.asList(factor, error, chargeability, marks)) {
            if (column != null) {
                column.account();
            }
        }
    }

    /** Returns the columns of the quantity that takes precedence. */
    List<GridColumn> leading() {
        return !resistivities.isEmpty() ? resistivities : !resistances.isEmpty() ? resistances : voltages;
    }
}
