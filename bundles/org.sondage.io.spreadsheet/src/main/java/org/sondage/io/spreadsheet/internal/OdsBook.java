package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.sondage.api.io.Table;
import org.sondage.io.sheet.Sheet;

/** An OpenDocument workbook, whose rows are streamed. All its sheets are in one part of the archive. */
final class OdsBook implements Book {
    static final String CONTENT = "content.xml";

    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    /** A cell or a row may say that it is repeated; beyond these counts no spreadsheet goes. */
    private static final int MOST_COLUMNS = 16_384;

    private static final int MOST_ROWS = 1 << 24;

    private final String file;
    private final Path copy;
    private final List<Tab> tabs = new ArrayList<>();
    /** Sheets are mostly read in order, so the parser stays where the last one ended. */
    private final ZipFile archive;

    private @Nullable XMLStreamReader parser;
    private int sheetsPassed;

    OdsBook(String file, Path copy) throws IOException {
        this.file = file;
        this.copy = copy;
        archive = new ZipFile(copy.toFile());
        try {
            XMLStreamReader xml = start();
            Set<String> hiddenStyles = new HashSet<>();
            String style = "";
            while (xml.hasNext()) {
                if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                style = xml.getLocalName().equals("style") ? attribute(xml, STYLE, "name") : style;
                if (xml.getLocalName().equals("table-properties")
                        && attribute(xml, TABLE, "display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (is(xml, "table")) {
                    tabs.add(new OdsTab(
                            tabs.size(),
                            attribute(xml, TABLE, "name"),
                            hiddenStyles.contains(attribute(xml, TABLE, "style-name"))));
                }
            }
        } catch (XMLStreamException | IOException failure) {
            archive.close();
            throw Archives.damaged(file, failure);
        }
    }

    private XMLStreamReader start() throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(archive.getInputStream(archive.getEntry(CONTENT)));
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public void close() throws IOException {
        try {
            archive.close();
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private final class OdsTab implements Tab {
        private final int index;
        private final String name;
        private final boolean hidden;

        OdsTab(int index, String name, boolean hidden) {
            this.index = index;
            this.name = name;
            this.hidden = hidden;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean isHidden() {
            return hidden;
        }

        @Override
        public void read(Receiver receiver) throws IOException {
            try {
                if (parser == null || sheetsPassed > index) {
                    parser = start();
                    sheetsPassed = 0;
                }
                XMLStreamReader xml = parser;
                while (sheetsPassed <= index) {
                    sheetsPassed += xml.next() == XMLStreamConstants.START_ELEMENT && is(xml, "table") ? 1 : 0;
                }
                readRows(xml, receiver);
            } catch (XMLStreamException | NumberFormatException failure) {
                throw Archives.damaged(file, failure);
            }
        }
    }

    private static void readRows(XMLStreamReader xml, Sheet.Receiver receiver) throws XMLStreamException {
        int line = 0;
        while (xml.next() != XMLStreamConstants.END_ELEMENT || !is(xml, "table")) {
            if (xml.isStartElement() && is(xml, "table-row")) {
                int times = repeats(xml, "number-rows-repeated", MOST_ROWS);
                List<Table.Cell> cells = cells(xml);
                for (int i = 1; i <= times && !cells.isEmpty(); i++) {
                    if (!receiver.row(line + i, cells)) {
                        return;
                    }
                }
                line = Math.min(line + times, MOST_ROWS);
            }
        }
    }

    /** Returns the cells of a row up to the last that holds something. */
    private static List<Table.Cell> cells(XMLStreamReader xml) throws XMLStreamException {
        List<Table.Cell> cells = new ArrayList<>();
        int empty = 0;
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            int times = repeats(xml, "number-columns-repeated", MOST_COLUMNS);
            Table.Cell cell = cell(xml);
            if (cell instanceof Table.Text text && text.value().isEmpty()) {
                empty = Math.min(empty + times, MOST_COLUMNS);
            } else if (cells.size() <= MOST_COLUMNS) {
                cells.addAll(Collections.nCopies(empty, Table.cell("")));
                cells.addAll(Collections.nCopies(times, cell));
                empty = 0;
            }
        }
        return cells;
    }

    private static Table.Cell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, OFFICE, "value-type");
        String value = attribute(xml, OFFICE, "value");
        String shown = text(xml);
        // A formula that failed has the value 0, and shows its error.
        if (value.isEmpty() || shown.startsWith("#") || shown.startsWith("Err:")) {
            return Table.cell(type.equals("date") || type.equals("time") ? "a date (" + shown + ")" : shown);
        }
        return NumberFormats.cell(Double.parseDouble(value), 0, type.equals("percentage") ? "%" : null);
    }

    /** Returns the paragraphs of a cell, without any comment or drawing on it. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inParagraph = false;
        for (int depth = 1; depth > 0; ) {
            xml.next();
            if (xml.isStartElement()) {
                inParagraph = ++depth == 2 ? xml.getLocalName().equals("p") : inParagraph;
                text.append(
                        inParagraph && List.of("p", "s", "tab", "line-break").contains(xml.getLocalName()) ? " " : "");
            } else if (xml.isEndElement()) {
                depth--;
            } else if (xml.isCharacters() && inParagraph && depth > 1) {
                text.append(xml.getText());
            }
        }
        return text.toString().strip();
    }

    private static int repeats(XMLStreamReader xml, String name, int most) {
        String count = attribute(xml, TABLE, name);
        return count.isEmpty() ? 1 : Math.max(1, Math.min(Integer.parseInt(count), most));
    }

    private static boolean is(XMLStreamReader xml, String name) {
        return xml.getLocalName().equals(name) && TABLE.equals(xml.getNamespaceURI());
    }

    private static String attribute(XMLStreamReader xml, String namespace, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(namespace, name), "");
    }
}
