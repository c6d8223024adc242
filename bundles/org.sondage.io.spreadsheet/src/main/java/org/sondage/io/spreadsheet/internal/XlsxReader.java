package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader;

/** Reads Excel workbooks. */
@Component(service = SoundingReader.class)
public final class XlsxReader extends WorkbookReader {
    public XlsxReader() {
        super(new byte[] {'P', 'K', 3, 4});
    }

    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String summary() {
        return "Excel workbooks";
    }

    @Override
    Book open(DataSource source) throws IOException {
        return XlsxBook.open(source);
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        return OdsReader.isOpenDocument(source) ? Match.NO : super.recognise(source);
    }
}
