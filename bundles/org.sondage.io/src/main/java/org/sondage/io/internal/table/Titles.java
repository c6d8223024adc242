package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.StationName;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Vocabulary;
import org.sondage.io.internal.words.Word;

/** What the rows above a table say: the station's name and place, the array, the unit of length. */
public final class Titles {
    private static final int MOST_ROWS = 60;
    private static final int MOST_ENTRIES = 100_000;
    private static final int LONGEST_NAME = 60;

    /** A value with the words that introduce it, as in "Elevation (m): 71". */
    private record Entry(Heading key, String value, int column) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final int headerLine;
    private @Nullable String arrayAbove;

    Titles(List<Row> above, int headerLine) {
        this.headerLine = headerLine;
        for (Row row : above.subList(Math.max(0, above.size() - MOST_ROWS), above.size())) {
            if (row.line() != headerLine) {
                rows.add(row);
                collectEntries(row);
            }
        }
    }

    private void collectEntries(Row row) {
        Heading key = null;
        for (int column = 0; column < row.width(); column++) {
            String text = row.text(column);
            if (row.isEmpty(column)) {
                continue;
            }
            int colon = colon(text, 0);
            Heading own = colon > 0 ? Heading.of(text.substring(0, colon)) : row.heading(column);
            if (colon > 0 && colon < text.length() - 1) {
                collectWithin(text, column);
                key = null;
            } else if (isKey(own) && (key == null || colon > 0 || key.role() != Role.SOUNDING || row.numbers() > 0)) {
                key = own;
            } else if (key != null) {
                entries.add(new Entry(key, text, column));
                // A key at the left of a row of values gives one for each station side by side.
                key = row.words() == 1 || StationName.isExplicit(text) ? key : null;
            }
        }
    }

    /** Reads a cell such as "Station: K4  Elevation: 412 m". */
    private void collectWithin(String text, int column) {
        int start = 0;
        int colon = colon(text, 0);
        while (colon > 0 && entries.size() < MOST_ENTRIES) {
            int next = colon(text, colon + 1);
            int end = next < 0 ? text.length() : keyStart(text, colon + 1, next);
            Heading key = Heading.of(text.substring(start, colon));
            if (next > 0 && !isKey(Heading.of(text.substring(end, next))) && !text.startsWith("  ", end - 2)) {
                end = key.role() == Role.SOUNDING ? text.length() : end;
            }
            String value = text.substring(colon + 1, end).strip();
            entries.add(new Entry(
                    key,
                    end < text.length() && (value.endsWith(",") || value.endsWith(";"))
                            ? value.substring(0, value.length() - 1)
                            : value,
                    column));
            start = end;
            colon = end < text.length() ? next : -1;
        }
    }

    /** Returns where the key before a colon begins: after the last wide gap, or else after the last blank. */
    private static int keyStart(String text, int from, int colon) {
        String between = text.substring(from, colon).stripTrailing();
        int gap = between.lastIndexOf("  ");
        return from + (gap > 0 && !between.substring(0, gap).isBlank() ? gap + 2 : between.lastIndexOf(' ') + 1);
    }

    private static int colon(String text, int from) {
        for (int at = from; at < text.length(); at++) {
            boolean inTime = at > 0 && Character.isDigit(text.charAt(at - 1)) && from > 0;
            if ((text.charAt(at) == ':' || text.charAt(at) == '=') && !inTime) {
                return at;
            }
        }
        return -1;
    }

    private static boolean isKey(Heading heading) {
        return heading.role().is(Role.Group.STATION)
                || heading.role().names()
                || heading.role() == Role.PROBE_DEPTH
                || heading.role() == Role.UNIT;
    }

    /** Returns the name of the station that is given within these columns, or an empty string. */
    public String name(int from, int to) {
        Entry best = null;
        for (Entry entry : entries) {
            if (entry.key.role() == Role.SOUNDING
                    && entry.column >= from
                    && entry.column < to
                    && (best == null || specificity(entry) > specificity(best))) {
                best = entry;
            }
        }
        if (best != null && specificity(best) > 0) {
            return best.value;
        }
        for (int i = rows.size() - 1; i >= 0; i--) {
            for (int column = from; column < Math.min(to, rows.get(i).width()); column++) {
                String text = rows.get(i).text(column);
                if (text.length() < LONGEST_NAME && StationName.isExplicit(text)) {
                    return text;
                }
            }
        }
        return "";
    }

    /** A "site" or a "name" is as often that of a village or a client as of a sounding. */
    private static int specificity(Entry entry) {
        List<Word> words = Word.split(entry.key.text());
        boolean vague = words.size() == 1
                && List.of(
                                "line",
                                "linea",
                                "linha",
                                "ligne",
                                "linie",
                                "lintasan",
                                "traverse",
                                "site",
                                "name",
                                "nombre",
                                "nome",
                                "nom",
                                "nama",
                                "location",
                                "lokasi",
                                "название")
                        .contains(words.get(0).spelling());
        return vague && !StationName.isExplicit(entry.value) ? 0 : 1;
    }

    /** Returns the text nearest to the header within these columns, which tells one sounding from its neighbours. */
    public String caption(int from, int to) {
        String name = name(from, to);
        for (int i = rows.size() - 1; i >= 0 && name.isEmpty(); i--) {
            Row row = rows.get(i);
            boolean coordinates = row.heading(row.start()).role().is(Role.Group.STATION);
            for (int column = from; column < Math.min(to, row.width()) && !coordinates; column++) {
                Heading heading = row.heading(column);
                boolean onlyUnit = heading.unit() != null && heading.label().isEmpty();
                if (!row.isEmpty(column) && heading.role() == Role.UNKNOWN && !onlyUnit) {
                    return row.text(column).length() < LONGEST_NAME && (headerLine == 0 || row.line() >= headerLine - 3)
                            ? row.text(column)
                            : "";
                }
            }
        }
        return name;
    }

    /** Returns the coordinates given within these columns: lengths in metres, angles in degrees. */
    public Map<Role, Double> coordinates(int from, int to) {
        Map<Role, Double> found = new EnumMap<>(Role.class);
        for (Entry entry : entries) {
            Role role = entry.key.role();
            if (role.is(Role.Group.STATION) && entry.column >= from && entry.column < to) {
                double value = Coordinate.parse(entry.value, entry.key);
                if (!Double.isNaN(value)) {
                    found.putIfAbsent(role, value);
                }
            }
        }
        return found;
    }

    /** Returns the direction that is given as "Azimuth: 45", or an empty string. */
    public String direction(int from, int to) {
        for (Entry entry : entries) {
            boolean plausible = Numeral.parse(entry.value) != null
                    || !StationName.direction(entry.value).isEmpty()
                    || entry.value.matches("[NS] ?\\d+.? ?[EWO]?");
            if (entry.key.role() == Role.DIRECTION && entry.column >= from && entry.column < to && plausible) {
                return entry.value;
            }
        }
        return "";
    }

    /** Returns the depth in metres that is given as "Probe depth: 20 cm", or NaN. */
    public double probeDepth(double assumedUnit) {
        for (Entry entry : entries) {
            Numeral depth = entry.key.role() == Role.PROBE_DEPTH ? Numeral.parse(entry.value) : null;
            if (depth != null) {
                Unit unit = depth.unit() != null ? depth.unit() : entry.key.unit();
                return depth.value() * (unit == null ? assumedUnit : unit.size());
            }
        }
        return Double.NaN;
    }

    /** Returns the id of the array if exactly one is mentioned. */
    public @Nullable String array() {
        Set<String> arrays = new HashSet<>();
        for (Row row : rows) {
            for (int column = 0; column < row.width(); column++) {
                arrays.addAll(Vocabulary.arraysIn(row.text(column)));
            }
        }
        return arrays.size() == 1 ? arrays.iterator().next() : arrays.isEmpty() ? arrayAbove : null;
    }

    /** Returns these titles under those of an earlier table, whose array holds until another is named. */
    Titles under(@Nullable Titles earlier) {
        arrayAbove = earlier == null ? null : earlier.array();
        return this;
    }

    /** Returns whether the last title says no more than that errors, shares or means follow. */
    public boolean announcesStatistics() {
        Row last = rows.stream()
                .filter(row -> headerLine == 0 || row.line() < headerLine)
                .reduce((earlier, later) -> later)
                .orElse(null);
        return last != null
                && last.words() == 1
                && last.numbers() == 0
                && last.heading(last.start()).isStatistic();
    }

    /** Returns the unit of length that is given as "Unit: feet", or in a sentence such as "spacings in feet". */
    public @Nullable Unit lengthUnit() {
        for (Entry entry : entries) {
            Unit unit = entry.key.role() == Role.UNIT ? Vocabulary.unit(entry.value) : null;
            if (unit != null && unit.dimension() == Unit.Dimension.LENGTH) {
                return unit;
            }
        }
        for (Heading title : sentences()) {
            if (title.role().is(Role.Group.SPACING) && title.unit() != null) {
                return title.unit();
            }
        }
        return null;
    }

    /** Returns the title that says what the values are, if all that say so agree. */
    public @Nullable Heading quantity() {
        Heading found = null;
        for (Heading title : sentences()) {
            if (title.role() == Role.RESISTANCE || title.role() == Role.RHOA) {
                if (found != null && found.role() != title.role()) {
                    return null;
                }
                found = found == null || title.unit() != null ? title : found;
            }
        }
        return found;
    }

    /** Returns each cell read as a heading, and each row of words as one. */
    private List<Heading> sentences() {
        List<Heading> sentences = new ArrayList<>();
        for (Row row : rows) {
            StringJoiner whole = new StringJoiner(" ");
            for (int column = 0; column < row.width() && row.numbers() == 0; column++) {
                sentences.add(row.heading(column));
                whole.add(row.text(column));
            }
            if (row.words() > 1) {
                sentences.add(Heading.of(whole.toString()));
            }
        }
        return sentences;
    }
}
