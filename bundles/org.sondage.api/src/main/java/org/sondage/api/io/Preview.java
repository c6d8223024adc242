package org.sondage.api.io;

import java.util.List;
import org.sondage.api.Setting;

/** The first rows of a table as a reader sees them, for a user to name its columns by. Immutable. */
public final class Preview {
    private final List<List<String>> rows;
    private final Setting<String> columns;
    private final List<String> columnNames;

    private Preview(List<List<String>> rows, Setting<String> columns, List<String> columnNames) {
        this.rows = rows.stream().map(List::copyOf).toList();
        this.columns = columns;
        this.columnNames = List.copyOf(columnNames);
    }

    /** Returns a preview of these rows, with the setting that names their columns and the names that it takes. */
    public static Preview of(List<List<String>> rows, Setting<String> columns, List<String> columnNames) {
        return new Preview(rows, columns, columnNames);
    }

    /** Returns the cells of each row as text, titles and headings included. Rows differ in length. */
    public List<List<String>> rows() {
        return rows;
    }

    /** Returns the reader's setting that takes a name for each column, joined by commas. */
    public Setting<String> columns() {
        return columns;
    }

    /** Returns the names that a column can be given. The first is the one that skips a column. */
    public List<String> columnNames() {
        return columnNames;
    }
}
