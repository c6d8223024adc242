package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Table;

/** An .xls workbook. It is held in memory whole, which the format's 65,536 rows to a sheet allow. */
final class XlsBook implements Book {
    private static final long FILE_BYTES = 128L << 20;

    private final Workbook workbook;

    private XlsBook(Workbook workbook) {
        this.workbook = workbook;
    }

    static Book open(DataSource source) {
        if (source.size() > FILE_BYTES) {
            throw InputException.of(Finding.error(
                            "too-large",
                            source.name() + " is larger than the limit of " + (FILE_BYTES >> 20)
                                    + " MiB for .xls; save it as .xlsx")
                    .withValue("limit", (double) FILE_BYTES));
        }
        try (InputStream in = source.open()) {
            return new XlsBook(new HSSFWorkbook(in, false));
        } catch (EncryptedDocumentException locked) {
            throw new InputException(source.name() + " has a password; save a copy without one", locked);
        } catch (OldFileFormatException old) {
            throw new InputException(source.name() + " is from Excel 95 or earlier; save it as .xlsx or CSV", old);
        } catch (IOException | RuntimeException failure) {
            throw InputException.of(
                    Finding.error(
                            "damaged-file",
                            source.name()
                                    + " is damaged, cut short or not an .xls workbook; open it in a spreadsheet and "
                                    + "save it again"),
                    failure);
        }
    }

    @Override
    public List<Tab> tabs() {
        List<Tab> tabs = new ArrayList<>();
        for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
            tabs.add(new XlsTab(workbook.getSheetAt(i), workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i)));
        }
        return tabs;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private record XlsTab(Sheet sheet, boolean isHidden) implements Tab {
        @Override
        public String name() {
            return sheet.getSheetName();
        }

        @Override
        public void read(Receiver receiver) {
            for (Row row : sheet) {
                List<Table.Cell> cells = new ArrayList<>();
                for (int column = 0; column < row.getLastCellNum(); column++) {
                    cells.add(convert(row.getCell(column)));
                }
                if (!receiver.row(row.getRowNum() + 1, cells)) {
                    return;
                }
            }
        }
    }

    private static Table.Cell convert(@Nullable Cell cell) {
        if (cell == null) {
            return Table.cell("");
        }
        CellStyle style = cell.getCellStyle();
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                NumberFormats.cell(cell.getNumericCellValue(), style.getDataFormat(), style.getDataFormatString());
            case STRING -> Table.cell(cell.getStringCellValue());
            case BOOLEAN -> Table.cell(String.valueOf(cell.getBooleanCellValue()));
            default -> Table.cell("");
        };
    }
}
