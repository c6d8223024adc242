package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader;

/** Reads the workbooks of LibreOffice. */
@Component(service = SoundingReader.class)
public final class OdsReader extends WorkbookReader {
    private static final int HEAD_BYTES = 128;

    public OdsReader() {
        super(new byte[] {'P', 'K', 3, 4});
    }

    @Override
    public String id() {
        return "ods";
    }

    @Override
    public String summary() {
        return "OpenDocument workbooks";
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        return isOpenDocument(source) ? super.recognise(source) : Match.NO;
    }

    /** The first part of the archive is its media type, which is not compressed. */
    static boolean isOpenDocument(DataSource source) throws IOException {
        String head = new String(source.head(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        return head.contains("opendocument.spreadsheet")
                || (source.extension().equals("ods") && !head.contains("[Content_Types]"));
    }

    @Override
    Book open(DataSource source) throws IOException {
        return Archives.open(source, OdsBook.CONTENT, copy -> new OdsBook(source.name(), copy));
    }
}
