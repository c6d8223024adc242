package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.Sounding;
import org.sondage.io.sheet.Sheets;

/** Writes soundings as our own table in an Excel workbook. */
@Component
public final class XlsxSoundingWriter implements SoundingWriter {
    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String summary() {
        return "Sondage's own table in an Excel workbook";
    }

    @Override
    public String extension() {
        return "xlsx";
    }

    @Override
    public boolean holdsSeveral() {
        return true;
    }

    @Override
    public List<String> write(List<Sounding> soundings, OutputStream out) throws IOException {
        int sheets = XlsxOutput.write(Sheets.table(soundings), out);
        return sheets == 1
                ? List.of()
                : List.of("the readings fill " + sheets + " sheets, and a sounding may be split between two; csv has "
                        + "no such limit");
    }
}
