package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.io.Table;
import org.sondage.io.internal.build.SheetPipeline;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.text.TextFile;
import org.sondage.io.internal.words.Vocabulary;
import org.sondage.io.sheet.Sheet;

/** The format of another program, whose readings are handed to the shared steps as a table in our own words. */
abstract class ProgramReader implements SoundingReader {
    /** Takes a header and then rows. */
    static final class Rows {
        private final Sheet.Receiver receiver;

        private Rows(Sheet.Receiver receiver) {
            this.receiver = receiver;
        }

        void head(String... headings) {
            receiver.row(0, Arrays.stream(headings).map(Table::cell).toList());
        }

        /** Adds a row whose first cells are text. NaN is an empty cell. */
        void add(int line, List<String> texts, double... values) {
            List<Table.Cell> cells = new ArrayList<>();
            texts.forEach(text -> cells.add(Table.cell(text)));
            for (double value : values) {
                cells.add(Table.cell(value));
            }
            receiver.row(line, cells);
        }
    }

    abstract void read(ReadRequest request, Notes notes, Rows rows) throws IOException;

    /** Returns the models that were stored with the readings, by the name of the program. */
    Map<String, Earth> models(DataSource source) throws IOException {
        return Map.of();
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(Options.LENGTH_UNIT, TextFile.ENCODING);
    }

    @Override
    public Dataset read(ReadRequest request) throws IOException {
        Notes notes = new Notes();
        Sheet table = new Sheet() {
            @Override
            public String name() {
                return "";
            }

            @Override
            public void read(Receiver receiver) throws IOException {
                ProgramReader.this.read(request, notes, new Rows(receiver));
            }
        };
        Dataset dataset = SheetPipeline.read(List.of(table), '\0', new Options(request, List.of()).surveyed(), notes);
        try {
            return dataset.withModels(models(request.source()));
        } catch (InputException damaged) {
            notes.add(
                    "model-left-out",
                    "the stored model is left out: " + damaged.finding().message());
            return Dataset.ofFindings(dataset.soundings(), notes.all());
        }
    }

    /** Returns the array that the user names, or else the one that a text of the file does. */
    static String array(ReadRequest request, String text) {
        Set<String> named = Vocabulary.arraysIn(text);
        if (request.array().isEmpty() && named.size() != 1) {
            throw InputException.of(Finding.error(
                            "unclear-array",
                            request.source().name() + ": it is not known what the spacings of the array "
                                    + Notes.quote(text) + " are")
                    .withRemedy(Options.nameArray("if they are AB/2").withValue("schlumberger"))
                    .withRemedy(Options.nameArray("if they are a").withValue("wenner")));
        }
        return request.array().orElseGet(() -> named.iterator().next());
    }
}
