package org.sondage.io.internal.formats;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Numbers;
import org.sondage.api.io.Table;
import org.sondage.api.io.TableWriter;
import org.sondage.io.internal.build.Formulas;

/** Writes a table as CSV in UTF-8, with numbers that read back exactly and text that no spreadsheet will run. */
@Component
public final class CsvTableWriter implements TableWriter {
    /** A spreadsheet that splits at semicolons or tabs must not find a formula within a cell. */
    private static final class OtherSeparators implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0 || value.indexOf('|') >= 0;
        }
    }

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String summary() {
        return "comma-separated values";
    }

    @Override
    public void write(Table table, OutputStream out) throws IOException {
        CsvWriter writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new OtherSeparators())
                .build(out);
        try {
            writer.writeRecord(table.header().stream().map(Formulas::guard).toList());
            for (List<Table.Cell> row : table.rows()) {
                List<String> texts = new ArrayList<>(row.size());
                for (Table.Cell cell : row) {
                    texts.add(text(cell));
                }
                writer.writeRecord(texts);
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        writer.flush();
    }

    private static String text(Table.Cell cell) {
        if (cell instanceof Table.Numeric numeric) {
            return Double.isFinite(numeric.value()) ? Numbers.exact(numeric.value()) : "";
        }
        return Formulas.guard(((Table.Text) cell).value());
    }
}
