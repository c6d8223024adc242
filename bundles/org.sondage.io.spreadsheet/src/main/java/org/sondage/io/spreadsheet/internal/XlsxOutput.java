package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.sondage.api.io.Table;

/** Streams a table into a workbook. Text goes into cells of text, which no spreadsheet evaluates. */
final class XlsxOutput {
    private static final int ROWS_PER_SHEET = 1_048_576;
    private static final int ROWS_PER_FLUSH = 1024;
    private static final int LONGEST_TEXT = 32_767;

    private XlsxOutput() {}

    /** Writes the table, on further sheets where one cannot hold it, and returns how many sheets it took. */
    static int write(Table table, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Sondage", "1.0");
        int sheets = 1;
        Worksheet sheet = begin(workbook, table.name().isBlank() ? "table" : table.name(), table.header());
        int row = 1;
        for (List<Table.Cell> cells : table.rows()) {
            if (row == ROWS_PER_SHEET) {
                sheet.finish();
                sheet = begin(workbook, table.name() + " " + ++sheets, table.header());
                row = 1;
            }
            for (int column = 0; column < cells.size(); column++) {
                if (cells.get(column) instanceof Table.Text text
                        && !text.value().isEmpty()) {
                    sheet.value(
                            row,
                            column,
                            text.value().substring(0, Math.min(text.value().length(), LONGEST_TEXT)));
                } else if (cells.get(column) instanceof Table.Numeric number && Double.isFinite(number.value())) {
                    sheet.value(row, column, number.value());
                }
            }
            if (++row % ROWS_PER_FLUSH == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
        workbook.finish();
        out.flush();
        return sheets;
    }

    private static Worksheet begin(Workbook workbook, String name, List<String> header) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.freezePane(0, 1);
        for (int column = 0; column < header.size(); column++) {
            sheet.value(0, column, header.get(column));
            sheet.style(0, column).bold().set();
            sheet.width(column, Math.min(Math.max(14, header.get(column).length() + 3), 60));
        }
        return sheet;
    }
}
