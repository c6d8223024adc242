package org.sondage.io.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sondage.api.Setting;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.Preview;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.Table;
import org.sondage.api.survey.Sounding;
import org.sondage.io.internal.build.SheetPipeline;
import org.sondage.io.internal.formats.SoundingTable;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.table.Row;

/** What a reader or writer of a tabular format needs besides the format itself. */
public final class Sheets {
    private Sheets() {}

    /** Returns the settings that {@link #read} heeds, for the reader to declare. */
    public static List<Setting<?>> settings() {
        return Options.ALL;
    }

    /**
     * Finds the soundings in the sheets of a file.
     *
     * @throws org.sondage.api.InputException if there are none, or a table is faulty or ambiguous
     */
    public static Dataset read(List<? extends Sheet> sheets, ReadRequest request) throws IOException {
        return SheetPipeline.read(sheets, '\0', new Options(request, List.of()), new Notes());
    }

    /** Returns the first rows of a sheet that are not empty, and the names that its columns can be given. */
    public static Preview preview(Sheet sheet, int rows) throws IOException {
        List<List<String>> shown = new ArrayList<>();
        sheet.read((line, cells) -> {
            Row row = new Row(line, cells);
            List<String> texts = new ArrayList<>();
            for (int column = 0; column < row.width(); column++) {
                texts.add(row.text(column));
            }
            if (!texts.isEmpty() && shown.size() < rows) {
                shown.add(texts);
            }
            return shown.size() < rows;
        });
        return Preview.of(shown, Options.COLUMNS, Options.COLUMN_NAMES);
    }

    /** Returns soundings as the table that {@link #read} turns back into them. Its rows are made on demand. */
    public static Table table(List<Sounding> soundings) {
        return SoundingTable.of(soundings);
    }
}
