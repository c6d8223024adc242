package org.sondage.io.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Numeral;
import org.sondage.io.internal.table.Row;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Unit.Dimension;
import org.sondage.io.internal.words.Vocabulary;
import org.sondage.io.internal.words.Word;

/**
 * The rows of a log: any titles and headings, and then depths and resistivities, with any words beside them. A model
 * carries no warnings, so what would have to be guessed is refused.
 */
final class LogTable {
    /** What logging software writes for a missing value. */
    private static final double ABSENT = -999.25;

    /** Headings that the vocabulary lacks, as it would spell them, of what could pass for a top or a resistivity. */
    private static final Pattern OTHER_QUANTITY = Pattern.compile("bottom|^base|condu[ct]|leitf|sigma");

    private final String file;
    private final List<Row> above = new ArrayList<>();
    private final List<Row> samples = new ArrayList<>();

    /** The two columns that hold numbers, from the left. */
    private int left;

    private int right = 1;

    /** Takes the rows of a file that are not empty. */
    LogTable(String file, List<Row> rows) {
        this.file = file;
        List<Row> uncommented = rows.stream().filter(row -> !isComment(row)).toList();
        // Titles may hold numbers too, so the last full row shows the columns.
        uncommented.stream()
                .filter(row -> row.numbers() > 1)
                .reduce((earlier, later) -> later)
                .ifPresent(last -> {
                    left = nextNumber(last, 0);
                    right = nextNumber(last, left + 1);
                });
        for (Row row : rows) {
            if (!isComment(row) && isSample(row)) {
                samples.add(row);
            } else if (samples.isEmpty()) {
                above.add(row);
            }
        }
    }

    private static boolean isComment(Row row) {
        return "#%!".indexOf(row.text(row.start()).charAt(0)) >= 0 && row.start() == 0;
    }

    private static int nextNumber(Row row, int from) {
        int column = from;
        while (row.numeral(column) == null) {
            column++;
        }
        return column;
    }

    /** A damaged sample counts as one, so that it is refused and not passed over as a title or a note. */
    private boolean isSample(Row row) {
        boolean digit = Character.isDigit(row.text(row.start()).charAt(0));
        if (!samples.isEmpty()) {
            return digit || row.numbers() > 0;
        }
        boolean headed = heading(left).role().is(Role.Group.MEASURED)
                || heading(right).role().is(Role.Group.MEASURED);
        return (row.numeral(left) != null && row.numeral(right) != null) || (row.numbers() > 0 && (digit || headed));
    }

    /** Returns the earth in which each resistivity holds down to the next depth, and the first up to the surface too. */
    Earth earth() {
        refuseSoundings();
        if (samples.isEmpty()) {
            throw empty();
        }
        boolean reversed = heading(left).role().is(Role.Group.MEASURED);
        int depthColumn = reversed ? right : left;
        int valueColumn = reversed ? left : right;
        double metres = unit(depthColumn, Dimension.LENGTH);
        double ohmMetres = unit(valueColumn, Dimension.RESISTIVITY);
        char mark = decimalMark();
        double[] depths = new double[samples.size()];
        double[] resistivities = new double[samples.size()];
        int count = 0;
        for (Row row : samples) {
            if (row.numbers() > 2 || (row.numbers() == 2 && row.isEmpty(valueColumn))) {
                throw fault(row, "a log has two columns, depth (m) and resistivity (ohm·m), not " + row.width());
            }
            double depth = value(row, depthColumn, mark, Dimension.LENGTH, metres);
            if (depth < 0 || (count > 0 && depth <= depths[count - 1])) {
                throw fault(
                        row,
                        "the depth (" + Numbers.text(depth) + " m) must be positive down and grow from row to row");
            }
            if (!row.isEmpty(valueColumn) && row.value(valueColumn) != ABSENT) {
                depths[count] = depth;
                resistivities[count++] =
                        resistivity(row, value(row, valueColumn, mark, Dimension.RESISTIVITY, ohmMetres));
            }
        }
        if (count == 0) {
            throw empty();
        }
        double[] thicknesses = new double[count - 1];
        Arrays.setAll(thicknesses, i -> depths[i + 1] - (i == 0 ? 0 : depths[i]));
        return Earth.of(Arrays.copyOf(resistivities, count), thicknesses);
    }

    private void refuseSoundings() {
        for (Row row : above) {
            for (Heading heading : row.headings()) {
                // A title may mention a spacing; a heading stands among others.
                if (row.words() > 1
                        && heading.role().placesElectrodes()
                        && heading.label().isEmpty()) {
                    throw InputException.of(Finding.error(
                                    "soundings-as-model",
                                    file + " holds soundings, as its heading " + Notes.quote(heading.text())
                                            + " shows; a model is needed here, as JSON or as rows of depth and resistivity")
                            .withValue("line", row.line()));
                }
            }
        }
    }

    /** Returns the nearest heading over a column that is more than a unit. */
    private Heading heading(int column) {
        for (Row row : headerRows()) {
            if (Vocabulary.unit(row.text(column)) == null) {
                return row.heading(column);
            }
        }
        return Heading.of("");
    }

    /** Returns the rows of names and units over the samples, the nearest first. */
    private List<Row> headerRows() {
        List<Row> rows = new ArrayList<>();
        for (int i = above.size() - 1; i >= 0 && rows.size() < 2 && above.get(i).words() > 1; i--) {
            rows.add(above.get(i));
        }
        return rows;
    }

    /** Returns the size in SI units of the unit that the headings give a column, which must be of this dimension. */
    private double unit(int column, Dimension dimension) {
        Heading heading = heading(column);
        Unit unit = heading.unit();
        for (Row row : headerRows()) {
            List<Word> words = Word.split(row.text(column));
            unit = unit != null ? unit : Vocabulary.unit(row.text(column));
            if (unit == null && words.size() > 1 && dimension == Dimension.LENGTH) {
                Unit last = Vocabulary.unit(words.get(words.size() - 1).spelling());
                unit = last != null && last.dimension() == dimension ? last : null;
            }
        }
        if (heading.role() == Role.LAYER
                || heading.role() == Role.ELEVATION
                || OTHER_QUANTITY.matcher(Word.spell(heading.text())).find()
                || heading.logBase() != 0) {
            throw fault(
                    headerRows().get(0),
                    "a log has the depth of each top and its resistivity, not " + Notes.quote(heading.text()));
        }
        return unit == null || unit.dimension() != dimension ? 1 : unit.size();
    }

    /** Returns the one decimal mark that the numbers prove, or 0. A log may jump, so smoothness proves nothing. */
    private char decimalMark() {
        char proven = 0;
        for (Row row : samples) {
            for (int column : new int[] {left, right}) {
                Numeral numeral = row.numeral(column);
                if (numeral != null && numeral.mark() != 0 && !numeral.ambiguous() && numeral.value() != ABSENT) {
                    if (proven != 0 && proven != numeral.mark()) {
                        return 0;
                    }
                    proven = numeral.mark();
                }
            }
        }
        return proven;
    }

    private double value(Row row, int column, char decimalMark, Dimension dimension, double usualUnit) {
        Numeral numeral = row.numeral(column);
        if (numeral == null) {
            throw fault(
                    row,
                    row.isEmpty(column) ? "the depth is missing" : Notes.quote(row.text(column)) + " is not a number");
        }
        if (numeral.ambiguous() && numeral.mark() == ',' && decimalMark == 0) {
            throw fault(
                    row,
                    "the comma in " + row.text(column)
                            + " may be a decimal mark or group thousands; write it with a point or with no mark");
        }
        Unit unit = numeral.unit();
        if (unit != null && unit.dimension() != dimension) {
            throw fault(
                    row,
                    Notes.quote(row.text(column)) + " is no "
                            + (dimension == Dimension.LENGTH ? "depth" : "resistivity"));
        }
        boolean thousands = numeral.ambiguous() && decimalMark != 0 && numeral.mark() != decimalMark;
        return (thousands ? Math.rint(1000 * numeral.value()) : numeral.value())
                * (unit == null ? usualUnit : unit.size());
    }

    private double resistivity(Row row, double value) {
        try {
            return Layer.halfSpace(value).resistivity();
        } catch (InputException refused) {
            throw refused.at(place(row));
        }
    }

    private InputException empty() {
        return InputException.of(
                Finding.error("bad-log", file + " holds neither a model nor rows of depth and resistivity"));
    }

    private InputException fault(Row row, String message) {
        return InputException.of(
                Finding.error("bad-log", message).at(place(row)).withValue("line", row.line()));
    }

    private String place(Row row) {
        return "line " + row.line() + " of " + file;
    }
}
