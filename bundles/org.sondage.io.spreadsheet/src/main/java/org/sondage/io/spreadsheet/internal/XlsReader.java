package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader;

/** Reads Excel 97–2003 workbooks. */
@Component(service = SoundingReader.class)
public final class XlsReader extends WorkbookReader {
    public XlsReader() {
        super(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0});
    }

    @Override
    public String id() {
        return "xls";
    }

    @Override
    public String summary() {
        return "Excel 97–2003 workbooks";
    }

    @Override
    Book open(DataSource source) throws IOException {
        return XlsBook.open(source);
    }
}
