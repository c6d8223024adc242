package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.ModelReader;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Numeral;
import org.sondage.io.internal.table.Row;
import org.sondage.io.internal.text.TextFile;
import org.sondage.io.internal.text.TextSheet;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Vocabulary;
import org.sondage.io.internal.words.Word;

/** Reads a table with a row for each layer, as reports and other programs print it. */
@Component(service = ModelReader.class)
public final class LayerTableReader implements ModelReader {
    private static final int HEADER_ROWS = 30;
    private static final Pattern THICKNESS = Pattern.compile("thick|espes|epaiss|machtig|мощност|tebal");
    private static final Pattern FOOTER = Pattern.compile("rms|erro|misfit|fit|chi2|total|iter|ajuste|fehler|невязка");
    private static final Pattern BASE = Pattern.compile("bottom|base|подошв|unterkante");

    @Override
    public String id() {
        return "layers";
    }

    @Override
    public String summary() {
        return "a table of layers: resistivity, with thickness or the depth of the base";
    }

    @Override
    public SoundingReader.Match recognise(DataSource source) throws IOException {
        try {
            return TextFile.isText(source)
                            && rows(source, HEADER_ROWS).stream().anyMatch(row -> Columns.of(row) != null)
                    ? SoundingReader.Match.LIKELY
                    : SoundingReader.Match.NO;
        } catch (InputException unreadable) {
            return SoundingReader.Match.NO;
        }
    }

    private static List<Row> rows(DataSource source, int most) throws IOException {
        List<Row> rows = new ArrayList<>();
        new TextSheet(new TextFile(source, Settings.none(), new Notes()), Settings.none()).read((line, cells) -> {
            Row row = new Row(line, cells);
            if (row.width() > 0) {
                rows.add(row);
            }
            return rows.size() < most;
        });
        return rows;
    }

    /** Where a header has the resistivity, the thickness or else the base, and any top; −1 for none. */
    private record Columns(Row header, int resistivity, int thickness, int base, int top) {
        static @Nullable Columns of(Row row) {
            int resistivity = -1;
            int thickness = -1;
            int base = -1;
            int top = -1;
            int depth = -1;
            boolean numbered = false;
            for (int column = row.width() - 1; column >= 0; column--) {
                Role role = row.heading(column).role();
                List<Word> words = Word.split(row.text(column));
                String first = words.isEmpty() ? "" : words.get(0).spelling();
                String whole = Word.join(words);
                if (THICKNESS.matcher(whole).find() || first.equals("h")) {
                    thickness = column;
                } else if (BASE.matcher(whole).find() || first.equals("to")) {
                    base = column;
                } else if (whole.contains("top") || first.equals("from")) {
                    top = column;
                } else if (role.placesElectrodes()) {
                    return null;
                } else if (role == Role.RHOA || role == Role.R) {
                    resistivity = column;
                }
                depth = role == Role.DEPTH ? column : depth;
                numbered |= role == Role.LAYER;
            }
            // Beside a layer's number, a plain depth is that of its top if it begins at 0, and otherwise that of its
            // base.
            base = base < 0 && numbered ? depth : base;
            return row.numbers() == 0 && resistivity >= 0 && Math.max(thickness, base) >= 0
                    ? new Columns(row, resistivity, thickness, base, top)
                    : null;
        }
    }

    @Override
    public Earth read(DataSource source) throws IOException {
        List<Row> rows = rows(source, Integer.MAX_VALUE);
        Columns columns = null;
        List<Row> layers = new ArrayList<>();
        Row units = null;
        for (Row row : rows) {
            if (columns == null) {
                columns = Columns.of(row);
            } else if (row.numbers() > 0
                    && !FOOTER.matcher(Word.spell(row.text(row.start()))).lookingAt()) {
                layers.add(row);
            } else if (layers.isEmpty()) {
                units = row;
            }
        }
        if (columns == null || layers.isEmpty()) {
            throw InputException.of(
                    Finding.error("bad-log", source.name() + " has no rows of resistivity and thickness"));
        }
        List<Row> headers = units == null ? List.of(columns.header) : List.of(columns.header, units);
        boolean byThickness = columns.thickness >= 0;
        int lengths = byThickness ? columns.thickness : columns.base;
        int shift = !byThickness && layers.get(0).value(lengths) == 0 ? 1 : 0;
        double[] resistivities = new double[layers.size()];
        double[] thicknesses = new double[layers.size() - 1];
        double above = 0;
        for (int i = 0; i < layers.size(); i++) {
            resistivities[i] = value(source, headers, layers, i, columns.resistivity);
            if (i > 0
                    && columns.top >= 0
                    && columns.top != lengths
                    && Math.abs(value(source, headers, layers, i, columns.top) / above - 1) > 0.02) {
                throw fault(source, layers.get(i), "this layer does not begin where the one above ends");
            }
            if (i < thicknesses.length) {
                thicknesses[i] = value(source, headers, layers, i + shift, lengths) - (byThickness ? 0 : above);
                above += thicknesses[i];
            }
        }
        try {
            return Earth.of(resistivities, thicknesses);
        } catch (InputException refused) {
            throw refused.at(source.name());
        }
    }

    /** Returns a cell in SI units. A model carries no warnings, so what would have to be guessed is refused. */
    private static double value(DataSource source, List<Row> headers, List<Row> layers, int layer, int column) {
        Row row = layers.get(layer);
        Numeral numeral = row.numeral(column);
        String heading = headers.get(0).text(column);
        if (numeral == null) {
            throw fault(
                    source,
                    row,
                    Notes.quote(row.text(column)) + " under " + Notes.quote(heading)
                            + " is not a number; only the last layer has no base");
        }
        boolean doubtful = numeral.ambiguous() && !provesDecimal(layers, numeral.mark());
        boolean thousands = doubtful && provesDecimal(layers, numeral.mark() == ',' ? '.' : ',');
        if (doubtful && !thousands && numeral.mark() == ',') {
            throw fault(
                    source,
                    row,
                    "the comma in " + row.text(column)
                            + " may be a decimal mark or group thousands; write it with a point or with no mark");
        }
        Unit unit = numeral.unit();
        for (Row header : headers) {
            List<Word> words = Word.split(header.text(column));
            for (int from = header.equals(headers.get(0)) ? 1 : 0; unit == null && from < words.size(); from++) {
                unit = Vocabulary.unit(Word.join(words.subList(from, words.size())));
            }
        }
        return (thousands ? Math.rint(1000 * numeral.value()) : numeral.value()) * (unit == null ? 1 : unit.size());
    }

    private static boolean provesDecimal(List<Row> rows, char mark) {
        return rows.stream()
                .flatMap(row -> IntStream.range(0, row.width()).mapToObj(row::numeral))
                .anyMatch(numeral -> numeral != null && numeral.mark() == mark && !numeral.ambiguous());
    }

    private static InputException fault(DataSource source, Row row, String message) {
        return InputException.of(Finding.error("bad-log", message)
                .at("line " + row.line() + " of " + source.name())
                .withValue("line", row.line()));
    }
}
