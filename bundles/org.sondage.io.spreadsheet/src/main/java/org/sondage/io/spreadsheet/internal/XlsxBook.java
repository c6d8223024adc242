package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Table;

/** An .xlsx workbook, whose rows are streamed.  */
final class XlsxBook implements Book {

    private final String file;
    private final Path copy;
    private final ReadableWorkbook workbook;

    private XlsxBook(String file, Path copy) throws IOException {
        this.file = file;
        this.copy = copy;
        XlsxDialects.translate(copy);
        workbook = new ReadableWorkbook(copy.toFile(), new ReadingOptions(true, true));
    }

    static Book open(DataSource source) throws IOException {
        return Archives.open(source, "[Content_Types].xml", copy -> new XlsxBook(source.name(), copy));
    }

    @Override
    public List<Tab> tabs() {
        return workbook.getSheets().<Tab>map(XlsxTab::new).toList();
    }

    @Override
    public void close() throws IOException {
        try {
            workbook.close();
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private final class XlsxTab implements Tab {
        private final Sheet sheet;

        XlsxTab(Sheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public String name() {
            return sheet.getName();
        }

        @Override
        public boolean isHidden() {
            return sheet.getVisibility() != SheetVisibility.VISIBLE;
        }

        @Override
        public void read(Receiver receiver) {
            try (Stream<Row> stream = openRows()) {
                Iterator<Row> rows = stream.iterator();
                for (Row row = next(rows); row != null; row = next(rows)) {
                    List<Table.Cell> cells = new ArrayList<>(row.getCellCount());
                    row.forEach(cell -> cells.add(convert(cell)));
                    if (!receiver.row(row.getRowNum(), cells)) {
                        return;
                    }
                }
            }
        }

        private Stream<Row> openRows() {
            try {
                return sheet.openStream();
            } catch (IOException | RuntimeException failure) {
                throw Archives.damaged(file, failure);
            }
        }

        private @Nullable Row next(Iterator<Row> rows) {
            try {
                return rows.hasNext() ? rows.next() : null;
            } catch (RuntimeException failure) {
                throw Archives.damaged(file, failure);
            }
        }
    }

    private static Table.Cell convert(@Nullable Cell cell) {
        if (cell == null) {
            return Table.cell("");
        }
        if (cell.getValue() instanceof BigDecimal number) {
            Integer format = cell.getDataFormatId();
            return NumberFormats.cell(number.doubleValue(), format == null ? 0 : format, cell.getDataFormatString());
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return Table.cell("a formula with no saved result");
        }
        return Table.cell(cell.getText());
    }
}
