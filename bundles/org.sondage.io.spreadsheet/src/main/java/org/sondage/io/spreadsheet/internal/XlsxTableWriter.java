package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.Table;
import org.sondage.api.io.TableWriter;

/** Writes a table as an Excel workbook. */
@Component
public final class XlsxTableWriter implements TableWriter {
    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String summary() {
        return "Excel workbook";
    }

    @Override
    public void write(Table table, OutputStream out) throws IOException {
        XlsxOutput.write(table, out);
    }
}
