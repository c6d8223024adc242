package org.sondage.io.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.io.Table;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Spacing;
import org.sondage.api.survey.Station;
import org.sondage.arrays.internal.Schlumberger;
import org.sondage.io.spreadsheet.internal.OdsReader;
import org.sondage.io.spreadsheet.internal.XlsReader;
import org.sondage.io.spreadsheet.internal.XlsxReader;
import org.sondage.io.spreadsheet.internal.XlsxSoundingWriter;
import org.sondage.io.spreadsheet.internal.XlsxTableWriter;

class WorkbookTest {
    private record Request(DataSource source, Optional<String> array, Settings settings, boolean surveyOnly)
            implements ReadRequest {
        @Override
        public Geometry layOut(String id, Spacing spacing) {
            return new Schlumberger().layOut(spacing, Settings.none());
        }
    }

    private static Dataset read(SoundingReader reader, byte[] content, Settings settings) throws IOException {
        DataSource source = DataSource.of("book", content);
        assertThat(reader.recognise(source)).isEqualTo(SoundingReader.Match.CERTAIN);
        return reader.read(new Request(source, Optional.empty(), settings, false));
    }

    private static Dataset read(byte[] content) throws IOException {
        return read(new XlsxReader(), content, Settings.none());
    }

    private static Worksheet sheet(Workbook book, String name, List<List<?>> rows) {
        Worksheet sheet = book.newWorksheet(name);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                if (rows.get(row).get(column) instanceof Number number) {
                    sheet.value(row + 1, column + 1, number);
                } else {
                    sheet.value(row + 1, column + 1, rows.get(row).get(column).toString());
                }
            }
        }
        return sheet;
    }

    private static byte[] survey() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Test", "1.0")) {
            sheet(book, "Cover", List.of(List.of("Water survey")));
            sheet(
                    book,
                    "Places",
                    List.of(List.of("No", "Easting", "Northing"), List.of(1, 500, 900), List.of(2, 600, 950)));
            Worksheet first = sheet(
                    book,
                    "VES 01",
                    List.of(
                            List.of("AB/2", "rhoa", "error (%)"),
                            List.of(1.234, "078,5", 0.05),
                            List.of(2, 1.234, 4),
                            List.of(43586, 60, 4)));
            first.style(2, 3).format("0.0%").set();
            first.style(4, 1).format("d-mmm").set();
            sheet(book, "VES 02", List.of(List.of("AB/2", "rhoa"), List.of(1, 30), List.of(2, "#DIV/0!")));
            sheet(book, "Factors", List.of(List.of("AB/2", "MN/2", "K"), List.of(2, 0.5, 11.78)));
            sheet(book, "Old", List.of(List.of("AB/2", "rhoa"), List.of(1, 99)))
                    .setVisibilityState(VisibilityState.HIDDEN);
        }
        return out.toByteArray();
    }

    @Test
    void eachSheetIsASoundingPlacedByTheListOfStations() throws IOException {
        Dataset read = read(survey());
        assertThat(read.soundings()).extracting(Sounding::name).containsExactly("VES 01", "VES 02");
        assertThat(read.soundings().get(1).station())
                .isEqualTo(Station.unknown().withPosition(600, 950));
        assertThat(read.soundings().get(1).warnings())
                .containsExactly("row 4 of sheet 'VES 02': left out, with no measured value");
        assertThat(read.warnings())
                .anyMatch(warning -> warning.contains("hidden sheets are left out (Old)"))
                .anyMatch(warning -> warning.startsWith("left out: row 2 of sheet 'Factors'"));
    }

    @Test
    void cellsAreReadAsTheirUserSeesThem() throws IOException {
        Dataset read = read(survey());
        assertThat(read.soundings().get(0).readings())
                .containsExactly(
                        Reading.of(Geometry.symmetric(1.234, 0), 78.5)
                                .withRelativeError(0.05)
                                .withLine(3),
                        Reading.of(Geometry.symmetric(2, 0), 1.234)
                                .withRelativeError(0.04)
                                .withLine(4));
        assertThat(read.warnings()).anyMatch(warning -> warning.startsWith("row 5 of sheet 'VES 01': left out"));
    }

    @Test
    void oneSheetCanBeChosen() throws IOException {
        Dataset old = read(new XlsxReader(), survey(), Settings.none().with("sheet", "old"));
        assertThat(old.soundings().get(0).readings().get(0).apparentResistivity())
                .isEqualTo(99);
        assertThatThrownBy(
                        () -> read(new XlsxReader(), survey(), Settings.none().with("sheet", "New")))
                .hasMessageContaining("its sheets are Cover, Places, VES 01");
    }

    @Test
    void anOldWorkbookGivesTheSavedResultsOfItsFormulas() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            Sheet sheet = book.createSheet("Sheet1");
            Row header = sheet.createRow(0);
            header.createCell(0).setCellValue("АВ/2");
            header.createCell(1).setCellValue("ρк");
            Row row = sheet.createRow(1);
            row.createCell(0).setCellValue(1.5);
            row.createCell(1).setCellFormula("A2*20");
            row.getCell(1).setCellValue(30);
            book.write(out);
        }
        assertThat(read(new XlsReader(), out.toByteArray(), Settings.none())
                        .soundings()
                        .get(0)
                        .readings())
                .containsExactly(Reading.of(Geometry.symmetric(1.5, 0), 30).withLine(2));
        assertThatThrownBy(() -> read(new XlsReader(), Arrays.copyOf(out.toByteArray(), 700), Settings.none()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void soundingsRoundTripWithNamesThatLookLikeFormulas() throws IOException {
        Reading reading = Reading.of(Geometry.symmetric(1.234, 0.1), 100.0 / 3).withRelativeError(0.02);
        List<Sounding> soundings = List.of(
                Sounding.of("=1+1", "schlumberger", List.of(reading.withLine(2)))
                        .withSource("book"),
                Sounding.of("'=<&>", "schlumberger", List.of(reading.withLine(3)))
                        .withSource("book"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new XlsxSoundingWriter().write(soundings, out);
        assertThat(read(out.toByteArray()).soundings()).isEqualTo(soundings);
    }

    @Test
    void textInATableIsACellOfTextAndTheStreamStaysOpen() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("the writer closed the stream");
            }
        };
        new XlsxTableWriter().write(new Table("a/b", List.of("name"), List.of(List.of(Table.cell("=1+1")))), out);
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            Cell cell = book.getFirstSheet().read().get(1).getCell(0);
            assertThat(cell.getType()).isEqualTo(CellType.STRING);
            assertThat(cell.getText()).isEqualTo("=1+1");
        }
    }

    @Test
    void anArchiveIsRefusedByWhatItSaysItUnpacksTo() throws IOException {
        assertThatThrownBy(() -> read(declaring(0xf0000000))).hasMessageContaining("limit of 2048 MiB");
        assertThatThrownBy(() -> read(declaring(10))).hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(Arrays.copyOf(survey(), 2000))).hasMessageContaining("cut short");
    }

    /** Returns an archive of one part, whose directory gives this unpacked size. */
    private static byte[] declaring(int size) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(new byte[1000]);
        }
        int directory = out.toString(StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        return ByteBuffer.wrap(out.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(directory + 24, size)
                .array();
    }

    private static byte[] openDocument(String content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(0);
            zip.putNextEntry(new ZipEntry("mimetype"));
            zip.write("application/vnd.oasis.opendocument.spreadsheet".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return out.toByteArray();
    }

    @Test
    void openDocumentIsReadAsItsUserSeesIt() throws IOException {
        String content = """
    <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
     xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
     xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0">
    <s:style s:name="away"><s:table-properties t:display="false"/></s:style>
    <t:table t:name="Old" t:style-name="away"><t:table-row><t:table-cell/></t:table-row></t:table>
    <t:table t:name="VES 9"><t:table-row t:number-rows-repeated="2"><t:table-cell/></t:table-row>
    <t:table-header-rows><t:table-row><t:table-cell t:number-columns-repeated="2"/>
     <t:table-cell><o:annotation><x:p>MN/2</x:p></o:annotation><x:p>AB/<x:span>2</x:span></x:p></t:table-cell>
     <t:table-cell><x:p>Apparent</x:p><x:p>resistivity</x:p></t:table-cell><t:table-cell><x:p>Error</x:p></t:table-cell>
    </t:table-row></t:table-header-rows>
    <t:table-row><t:table-cell/><t:covered-table-cell/>
     <t:table-cell o:value-type="float" o:value="1.234" t:number-columns-repeated="2"><x:p>1,2</x:p></t:table-cell>
     <t:table-cell o:value-type="percentage" o:value="0.05"/><t:table-cell t:number-columns-repeated="16000"/></t:table-row>
    <t:table-row><t:table-cell t:number-columns-repeated="2"/><t:table-cell o:value-type="float" o:value="3"/>
     <t:table-cell o:value-type="float" o:value="0"><x:p>#DIV/0!</x:p></t:table-cell></t:table-row>
    <t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
    </t:table></o:document-content>""";
        Dataset read = read(new OdsReader(), openDocument(content), Settings.none());
        assertThat(read.soundings()).extracting(Sounding::name).containsExactly("VES 9");
        assertThat(read.soundings().get(0).readings())
                .containsExactly(Reading.of(Geometry.symmetric(1.234, 0), 1.234)
                        .withRelativeError(0.05)
                        .withLine(4));
        assertThat(read.warnings()).containsExactly("hidden sheets are left out (Old)");
        assertThat(new XlsxReader().recognise(DataSource.of("book", openDocument(content))))
                .isEqualTo(SoundingReader.Match.NO);
        assertThatThrownBy(() -> read(new OdsReader(), openDocument(content.substring(0, 900)), Settings.none()))
                .hasMessageContaining("is damaged");
    }
}
