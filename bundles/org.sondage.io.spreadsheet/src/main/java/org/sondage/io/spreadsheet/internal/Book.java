package org.sondage.io.spreadsheet.internal;

import java.io.Closeable;
import java.util.List;
import org.sondage.io.sheet.Sheet;

/** An open workbook. */
interface Book extends Closeable {
    /** A sheet of it. */
    interface Tab extends Sheet {
        boolean isHidden();
    }

    List<Tab> tabs();
}
