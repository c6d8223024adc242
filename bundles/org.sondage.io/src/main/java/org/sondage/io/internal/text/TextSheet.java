package org.sondage.io.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.io.Table;
import org.sondage.io.internal.table.Limits;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Numeral;
import org.sondage.io.sheet.Sheet;

/** A text file split into cells. */
public final class TextSheet implements Sheet {
    public static final Setting<String> SEPARATOR = Setting.text(
                    "separator", "what parts the columns of a text file: one character, tab or blank")
            .withPlaceholder("CHARACTER");

    private static final int SAMPLE_LINES = 120;
    private static final int SHORT_LINE = 1000;

    private final TextFile file;
    private final List<String> sample;
    private final char separator;

    public TextSheet(TextFile file, Settings settings) throws IOException {
        this.file = file;
        sample = file.firstLines(SAMPLE_LINES);
        separator = settings.has(SEPARATOR) ? named(settings.get(SEPARATOR)) : Separators.detect(sample);
    }

    private static char named(String text) {
        String letter = switch (text) {
            case "tab", "\\t" -> "\t";
            case "blank", "space" -> " ";
            default -> text;
        };
        if (letter.length() != 1 || "\"\r\n".contains(letter)) {
            throw InputException.of(Finding.error(
                            "bad-separator",
                            "the separator must be one character, tab or blank, not " + Notes.quote(text))
                    .withRemedy(Remedy.of("to name another", SEPARATOR.key())));
        }
        return letter.charAt(0);
    }

    /** Returns what parts the cells; a blank stands for any run of blanks and tabs. */
    public char separator() {
        return separator;
    }

    public String fileName() {
        return file.name();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public void read(Receiver receiver) throws IOException {
        if (separator == ' ') {
            BlankSplitter splitter = new BlankSplitter(sample);
            file.read((number, text) -> text.isBlank() || receiver.row(number, cells(splitter.split(text), number)));
            return;
        }
        // A short file without quotes is split at once, which spares a cold start the classes of the CSV parser.
        if (isShortAndUnquoted()) {
            String delimiter = String.valueOf(separator);
            file.read((number, text) -> receiver.row(
                    number, cells(List.of(text.replace(delimiter, "\n").split("\n", -1)), number)));
        } else {
            readQuoted(receiver);
        }
    }

    private boolean isShortAndUnquoted() {
        for (String line : sample) {
            if (line.indexOf('"') >= 0 || line.length() > SHORT_LINE) {
                return false;
            }
        }
        return sample.size() < SAMPLE_LINES;
    }

    private void readQuoted(Receiver receiver) throws IOException {
        int line = 0;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(2 * Limits.LINE_CHARACTERS)
                .ofCsvRecord(file.open())) {
            for (CsvRecord record : records) {
                line = (int) record.getStartingLineNumber();
                if (!receiver.row(line, cells(record.getFields(), line))) {
                    return;
                }
            }
        } catch (CsvParseException tooLong) {
            throw InputException.of(
                    Finding.error(
                                    "damaged-file",
                                    "after line " + line + " of " + file.name()
                                            + ": a quote is not closed, or a line is beyond the " + "limits of "
                                            + Limits.COLUMNS + " columns and " + Limits.LINE_CHARACTERS + " characters")
                            .withValue("line", line),
                    tooLong);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private List<Table.Cell> cells(List<String> texts, int line) {
        List<Table.Cell> cells = new ArrayList<>(texts.size());
        for (String text : texts) {
            if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
                checkQuote(text, line);
            }
            cells.add(Table.cell(undecorated(text)));
        }
        return cells;
    }

    /** Takes off Markdown's emphasis, and the quotes that follow a blank or that keep a number as text. */
    private String undecorated(String text) {
        if (separator != '|' && !text.endsWith("\"")) {
            return text;
        }
        String plain = text.strip();
        for (String mark : separator == '|' ? List.of("**", "*", "`", "$") : List.of("\"")) {
            int start = plain.startsWith("=\"") ? 1 : 0;
            boolean ours = separator == '|' || start > 0 || text.startsWith(" ");
            if (ours
                    && plain.length() > 2 * mark.length() + start
                    && plain.startsWith(mark, start)
                    && plain.endsWith(mark)) {
                plain = plain.substring(start + mark.length(), plain.length() - mark.length());
            }
        }
        return plain;
    }

    /** A cell may hold a line break, but one that holds a row of numbers has swallowed it. */
    private void checkQuote(String cell, int line) {
        for (String inner : cell.lines().skip(1).toList()) {
            int numbers = 0;
            for (String piece : inner.replace(separator, '\n').split("\n", -1)) {
                numbers += Numeral.parse(piece.strip()) == null ? 0 : 1;
            }
            if (numbers >= 2) {
                throw InputException.of(Finding.error(
                                "damaged-file",
                                "line " + line + " of " + file.name() + ": a quote is opened and not closed")
                        .withValue("line", line));
            }
        }
    }
}
