package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;

/** A table with no header, or with one that names no spacing. It is read only on the word of the user or the format. */
final class UnnamedColumns {
    private final List<Row> rows;
    private final Origin origin;
    private final Options options;
    private final int first;

    UnnamedColumns(List<Row> rows, Origin origin, Options options) {
        this.rows = rows;
        this.origin = origin;
        this.options = options;
        this.first = findFirstReading();
    }

    /** Returns the index of the first row of numbers that is shaped like the row after it. */
    private int findFirstReading() {
        int least = options.columns().size() == 1 ? 1 : 2;
        int fallback = -1;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            boolean isTitle = row.heading(row.start()).role().is(Role.Group.STATION);
            if (row.numbers() >= least && !isTitle) {
                fallback = fallback < 0 ? i : fallback;
                if (isLongerThanThoseAfter(i)) {
                    continue;
                }
                boolean oneBadCell = row.words() == 1 && row.numeral(row.start()) != null;
                if (row.words() == 0 || oneBadCell || (i + 1 < rows.size() && sameShape(row, rows.get(i + 1)))) {
                    return i;
                }
            }
        }
        return fallback;
    }

    /** Older programs begin their input with a line of counts and codes. */
    private boolean isLongerThanThoseAfter(int index) {
        if (index + 3 >= rows.size()
                || rows.get(index).numbers() == options.columns().size()) {
            return false;
        }
        for (Row row : rows.subList(index + 1, rows.size())) {
            if (row.numbers() >= rows.get(index).numbers()) {
                return false;
            }
        }
        return true;
    }

    private static boolean sameShape(Row row, Row next) {
        for (int column = 0; column < Math.min(row.width(), next.width()); column++) {
            if (row.numeral(column) == null && !row.isEmpty(column) && next.numeral(column) != null) {
                return false;
            }
        }
        return next.numbers() >= row.numbers();
    }

    int firstReading() {
        return first;
    }

    /** Returns the names of the columns, or null if they cannot be known. */
    @Nullable
    Header header(Notes notes) {
        if (first < 0) {
            return null;
        }
        Row reading = rows.get(first);
        Header written = hasHeadings() ? Header.of(rows.subList(0, first), first - 1) : new Header(List.of(), 0, false);
        if (!options.columns().isEmpty()) {
            Header header = written.renamed(options.columns(), reading, origin);
            if (!header.placesElectrodes()) {
                throw InputException.of(Finding.error(
                                "bad-column-names",
                                "the columns must name a spacing (ab2, ab, a or spacing) or positions (ax, mx)")
                        .withRemedy(Options.nameColumns("to name one")));
            }
            return header;
        }
        int width = reading.width() - reading.start();
        List<String> usual = options.usualColumns();
        if (width >= 3 && width <= usual.size()) {
            return written.renamed(usual.subList(0, width), reading, origin);
        }
        if (options.array() == null && new Titles(rows.subList(0, first), 0).array() == null) {
            return null;
        }
        List<String> names = guess(written, reading);
        if (names.isEmpty()) {
            return null;
        }
        notes.add(
                "columns-assumed",
                "the columns are not named, and are read as " + String.join(",", names),
                Options.nameColumns("if they are something else"));
        return written.renamed(names, reading, origin);
    }

    private List<String> guess(Header written, Row reading) {
        int start = reading.start();
        int width = reading.width() - start;
        if (reading.numbers() != width
                || written.has(Role.LAYER)
                || written.heading(start).role().is(Role.Group.MEASURED)) {
            return List.of();
        }
        if (width == 2) {
            boolean resistance = written.has(Role.RESISTANCE) || written.has(Role.R);
            return List.of("spacing", resistance ? "resistance" : "rhoa");
        }
        return width == 3 && "schlumberger".equals(options.array()) && !hasHeadings() && stepsLikeMn(start)
                ? List.of("ab2", "mn2", "rhoa")
                : List.of();
    }

    /** Returns whether the second column is always less than the first, and takes few values. */
    private boolean stepsLikeMn(int start) {
        Set<Double> values = new HashSet<>();
        int count = 0;
        for (Row row : rows.subList(first, rows.size())) {
            if (row.value(start + 1) >= row.value(start) && row.value(start) > 0) {
                return false;
            }
            values.add(row.value(start + 1));
            count++;
        }
        return 2 * values.size() <= count;
    }

    /** Returns whether the first two columns could be AB/2 and MN/2: the first mostly grows, and the second is less. */
    private boolean secondIsShorter(int start) {
        Set<Double> lengths = new HashSet<>();
        int count = 0;
        for (Row row : rows.subList(first, rows.size())) {
            if (row.value(start + 1) >= row.value(start) || row.value(start + 1) < 0) {
                return false;
            }
            lengths.add(row.value(start));
            count++;
        }
        return count <= 100 && 2 * lengths.size() > count;
    }

    private boolean hasHeadings() {
        return first > 0
                && rows.get(first - 1).words() >= Math.max(2, rows.get(first).numbers() - 1);
    }

    /** Says why the table cannot be read, and what would settle it. */
    InputException refusal() {
        if (first < 0) {
            return InputException.of(Finding.error(
                    "no-readings",
                    origin
                            + (rows.isEmpty()
                                    ? " is empty"
                                    : " has no table of readings: no row " + "has a spacing and a measured value")));
        }
        Row reading = rows.get(first);
        String problem = "there is no header";
        if (hasHeadings()) {
            List<String> texts = new ArrayList<>();
            for (Heading heading : rows.get(first - 1).headings()) {
                texts.add(heading.text());
            }
            problem = "no heading among " + Notes.quote(texts) + " is known as the spacing of these numbers";
        }
        int width = reading.width() - reading.start();
        Finding reason = Finding.error("unclear-columns", problem)
                .at(origin.place(reading.line()))
                .withValue("line", reading.line())
                .withValue("columns", width);
        if (width == 2) {
            Remedy array = Options.nameArray("if the columns are spacing and apparent resistivity");
            return InputException.of(reason.withRemedy(array.withValue("schlumberger"))
                    .withRemedy(array.withValue("wenner"))
                    .withRemedy(Options.nameColumns("to name them otherwise")));
        }
        // An example is given only if the numbers bear it out, since users take it at its word.
        boolean fits = width == 3 && reading.numbers() == 3 && secondIsShorter(reading.start());
        return InputException.of(reason.withRemedy(
                fits
                        ? Options.nameColumns("to name the 3 columns, for example")
                                .withValue("ab2,mn2,rhoa")
                        : Options.nameColumns("to say what the " + width + " columns hold")));
    }
}
