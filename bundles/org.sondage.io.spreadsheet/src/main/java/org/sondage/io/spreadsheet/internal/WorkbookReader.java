package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.Preview;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.sheet.Sheet;
import org.sondage.io.sheet.Sheets;

/** A format of workbooks. It is known by its first bytes, so its library is loaded only when one is opened. */
abstract class WorkbookReader implements SoundingReader {
    private static final Setting<String> SHEET = Setting.text(
                    "sheet", "read only this sheet of a workbook, by name or number")
            .withPlaceholder("NAME");

    private final byte[] signature;

    WorkbookReader(byte[] signature) {
        this.signature = signature;
    }

    abstract Book open(DataSource source) throws IOException;

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(Sheets.settings());
        settings.add(SHEET);
        return settings;
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        return Arrays.equals(source.head(signature.length), signature) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Dataset read(ReadRequest request) throws IOException {
        try (Book book = open(request.source())) {
            List<Finding> warnings = new ArrayList<>();
            Dataset dataset = Sheets.read(choose(book, request.source(), request.settings(), warnings), request);
            warnings.addAll(dataset.findings());
            return Dataset.ofFindings(dataset.soundings(), warnings);
        }
    }

    /** Shows the sheet whose first rows hold the most cells, which is seldom a cover page. */
    @Override
    public Optional<Preview> preview(DataSource source, Settings settings, int rows) throws IOException {
        try (Book book = open(source)) {
            Optional<Preview> fullest = Optional.empty();
            for (Sheet sheet : choose(book, source, settings, new ArrayList<>())) {
                Preview preview = Sheets.preview(sheet, rows);
                fullest = fullest.isEmpty() || cells(preview) > cells(fullest.get()) ? Optional.of(preview) : fullest;
            }
            return fullest;
        }
    }

    private static int cells(Preview preview) {
        return preview.rows().stream().mapToInt(List::size).sum();
    }

    private static List<Book.Tab> choose(Book book, DataSource source, Settings settings, List<Finding> warnings) {
        List<Book.Tab> tabs = book.tabs();
        List<String> names = tabs.stream().map(Sheet::name).toList();
        if (settings.has(SHEET)) {
            String wanted = settings.get(SHEET);
            int index = names.indexOf(wanted);
            for (int i = 0; i < names.size() && index < 0; i++) {
                index = names.get(i).strip().equalsIgnoreCase(wanted) || wanted.equals(String.valueOf(i + 1)) ? i : -1;
            }
            if (index < 0) {
                throw InputException.of(Finding.error(
                        "no-such-sheet",
                        source.name() + " has no sheet '" + wanted + "'; its sheets are " + String.join(", ", names)));
            }
            return List.of(tabs.get(index));
        }
        List<String> hidden =
                tabs.stream().filter(Book.Tab::isHidden).map(Sheet::name).toList();
        if (!hidden.isEmpty()) {
            warnings.add(
                    Finding.warning("hidden-sheets", "hidden sheets are left out (" + String.join(", ", hidden) + ")")
                            .withValue("sheets", hidden.size())
                            .withRemedy(Remedy.of("to read one", SHEET.key()).withValue(hidden.get(0))));
        }
        return tabs.stream().filter(tab -> !tab.isHidden()).toList();
    }
}
