package org.sondage.io.sheet;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.io.Table;

/** Rows of cells: a text file, or one sheet of a workbook. They are handed over one by one, and need not be kept. */
@ConsumerType
public interface Sheet {
    /** Takes the rows of a sheet. */
    @FunctionalInterface
    interface Receiver {
        /**
         * Takes one row and returns whether more are wanted.
         *
         * @param line the number of the row, counted from 1
         * @param cells the cells from the first column on; text may hold a number as a person typed it
         */
        boolean row(int line, List<Table.Cell> cells);
    }

    /** Returns the name on the sheet's tab, or an empty string for a text file. */
    String name();

    /** Hands over the rows in order. Empty ones may be left out. */
    void read(Receiver receiver) throws IOException;
}
