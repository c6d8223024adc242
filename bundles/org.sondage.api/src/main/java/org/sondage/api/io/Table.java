package org.sondage.api.io;

import java.util.List;

/**
 * Rows under a header, to be written as CSV or a spreadsheet.
 *
 * @param name the name of the sheet
 * @param header the names of the columns
 * @param rows the rows, which may be made as they are asked for
 */
public record Table(String name, List<String> header, Iterable<List<Table.Cell>> rows) {
    /** A number or text. Writers keep text as text, even if it looks like a formula. */
    public sealed interface Cell permits Numeric, Text {}

    /**
     * A number.
     *
     * @param value the number; the cell is left empty if it is not finite
     */
    public record Numeric(double value) implements Cell {}

    /**
     * Text.
     *
     * @param value the text, which may be empty
     */
    public record Text(String value) implements Cell {}

    /** Copies the header. */
    public Table {
        header = List.copyOf(header);
    }

    /** Returns a cell that holds a number. */
    public static Cell cell(double value) {
        return new Numeric(value);
    }

    /** Returns a cell that holds text. */
    public static Cell cell(String value) {
        return new Text(value);
    }
}
