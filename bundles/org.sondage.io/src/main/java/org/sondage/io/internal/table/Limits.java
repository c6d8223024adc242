package org.sondage.io.internal.table;

import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.io.DataSource;

/** The sizes beyond which a file is refused. All are far above real use. */
public final class Limits {
    public static final long FILE_BYTES = 512L << 20;
    public static final int ROWS = 10_000_000;
    public static final int COLUMNS = 16_384;
    public static final long CELLS = 100_000_000;
    public static final int LINE_CHARACTERS = 1 << 20;

    private Limits() {}

    public static void checkSize(DataSource source) {
        if (source.size() > FILE_BYTES) {
            throw InputException.of(Finding.error(
                            "too-large",
                            source.name() + " is " + (source.size() >> 20) + " MiB, more than the limit of "
                                    + (FILE_BYTES >> 20) + " MiB; split it")
                    .withValue("limit", (double) FILE_BYTES));
        }
    }

    /** Refuses a count of rows, columns, cells or readings beyond its limit. */
    public static void check(long count, long limit, String what, Object where) {
        if (count > limit) {
            throw InputException.of(Finding.error(
                            "too-large", where + " has more than the limit of " + limit + " " + what + "; split it")
                    .withValue("limit", (double) limit));
        }
    }
}
