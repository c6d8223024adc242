package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.io.Table;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;
import org.sondage.io.internal.words.Vocabulary;

/**
 * Rewrites in long form the tables whose spacings run along a row. Each value has a spacing over it, and labels to its
 * left and over it. A label is a quantity or part of a name; values with one name and spacing are one reading.
 */
final class SpacingRows {
    /** A table with a reading in each row. */
    record LongForm(List<Row> titles, Header header, List<Row> rows, boolean stacked) {}

    /** The values of one sounding, by quantity and then by spacing, and the row on which it begins. */
    private record Traverse(String name, Row row, Map<String, Table.Cell[]> values) {}

    private final Origin origin;
    private final Notes notes;
    private final Consumer<LongForm> receiver;
    private final Map<String, Heading> quantities = new LinkedHashMap<>();
    private final Map<String, Table.Cell[]> shared = new HashMap<>();
    private final List<Traverse> traverses = new ArrayList<>();
    private final Map<String, Traverse> latest = new HashMap<>();
    private final Map<String, Integer> timesNamed = new HashMap<>();

    SpacingRows(Origin origin, Notes notes, Consumer<LongForm> receiver) {
        this.origin = origin;
        this.notes = notes;
        this.receiver = receiver;
    }

    /** Returns whether a row of spacings comes before any row of bare numbers. */
    static boolean occurIn(List<Row> rows) {
        for (int i = 0; i + 1 < rows.size(); i++) {
            Row row = rows.get(i);
            if (SpacingRow.of(i == 0 ? null : rows.get(i - 1), row) != null) {
                return true;
            }
            if (row.numbers() >= 4 && row.words() == 0) {
                break;
            }
        }
        return false;
    }

    /** Returns whether a row is unmistakably one of spacings: the row over it says so, or they grow as no names do. */
    static boolean begin(@Nullable Row over, Row row) {
        SpacingRow top = row.numbers() < 3 ? null : SpacingRow.of(over, row);
        if (top == null || !top.named() || !top.growsSteadily()) {
            return false;
        }
        if (over != null && over.numbers() == 0 && over.headings().contains(top.heading())) {
            return true;
        }
        List<Integer> columns = top.columns();
        double firstStep = row.value(columns.get(1)) - row.value(columns.get(0));
        double lastStep = row.value(columns.get(columns.size() - 1)) - row.value(columns.get(columns.size() - 2));
        return row.words() == 1
                && top.heading().role() != Role.HALF_AB
                && lastStep >= 3 * firstStep
                && row.value(columns.get(0)) <= 3 * firstStep;
    }

    /** Returns where an ordinary table begins under those with spacings along the top, with its titles; or the size. */
    static int end(List<Row> rows) {
        boolean begun = false;
        for (int i = 0; i + 1 < rows.size(); i++) {
            Row row = rows.get(i);
            Row next = rows.get(i + 1);
            if (begun
                    && row.numbers() == 0
                    && SpacingRow.of(row, next) == null
                    && row.headings().stream()
                            .anyMatch(heading -> heading.role().is(Group.MEASURED))
                    && IntStream.range(0, row.width())
                            .anyMatch(at -> row.heading(at).role().is(Group.SPACING) && next.numeral(at) != null)) {
                int start = i;
                while (rows.get(start - 1).numbers() == 0) {
                    start--;
                }
                return start;
            }
            begun |= row.numbers() > 0 && SpacingRow.of(i == 0 ? null : rows.get(i - 1), row) != null;
        }
        return rows.size();
    }

    /** Rewrites a whole sheet. Each row that is headed as spacings begins another table. */
    void rewrite(List<Row> rows) {
        SpacingRow top = null;
        int titles = 0;
        int at = 0;
        boolean stacked = false;
        for (int i = 0; i < rows.size(); i++) {
            SpacingRow next = SpacingRow.of(i == 0 ? null : rows.get(i - 1), rows.get(i));
            if (next != null
                    && (top == null || next.spacings().equals(top.spacings()) || next.succeeds(top, i > at + 1))) {
                if (top != null) {
                    int end = i;
                    while (end > at + 1 && !holdsValues(rows.get(end - 1), top)) {
                        end--;
                    }
                    stacked = true;
                    table(rows.subList(titles, at), top, rows.subList(at + 1, end), true);
                    titles = end;
                }
                top = next;
                at = i;
            }
        }
        if (top != null) {
            table(rows.subList(titles, at), top, rows.subList(at + 1, rows.size()), stacked);
        }
    }

    private static boolean holdsValues(Row row, SpacingRow top) {
        return top.columns().stream()
                        .filter(column -> row.numeral(column) != null)
                        .count()
                > 1;
    }

    private void table(List<Row> titles, SpacingRow top, List<Row> body, boolean stacked) {
        quantities.clear();
        shared.clear();
        traverses.clear();
        latest.clear();
        timesNamed.clear();
        Row under =
                !body.isEmpty() && body.get(0).numbers() == 0 && !body.get(0).isEmpty(top.first()) ? body.get(0) : null;
        Row over = titles.isEmpty() || titles.get(titles.size() - 1).words() < 2 ? null : titles.get(titles.size() - 1);
        int end = under == null
                ? top.columns().get(top.columns().size() - 1) + 1
                : top.end(top.columns().size() - 1);
        Map<Integer, Heading> beside = new LinkedHashMap<>();
        for (int column = 0; column < body.stream().mapToInt(Row::width).max().orElse(0); column++) {
            if (column < top.first()
                    || column >= end
                    || (under == null && !top.columns().contains(column))) {
                beside.put(column, headingOf(column, top.row(), under, over));
            }
        }
        List<Integer> labels = labelColumns(beside, top, body);
        labels.forEach(beside::remove);
        Heading titled = new Titles(titles, 0).quantity();
        // Values that nothing names are apparent resistivities, unless they fall as only resistances do.
        Heading usual = titled != null
                ? new Heading(titled.text(), titled.role(), titled.unit(), "", 0)
                : new Heading("the values", Role.R, Vocabulary.unit("ohm m"), "", 0);
        String[] held = new String[labels.size()];
        Arrays.fill(held, "");
        List<Integer> summaries = new ArrayList<>();
        Heading section = usual;
        for (Row row : body) {
            if (row.numbers() == 0
                    && row.words() == 1
                    && row.heading(row.start()).role().is(Group.MEASURED)
                    && row.start() == 0) {
                section = row.heading(0);
            }
            boolean summary = hold(row, labels, held);
            if (summary && row.numbers() > 0 && !traverses.isEmpty()) {
                summaries.add(row.line());
            } else if (IntStream.range(top.first(), end).anyMatch(column -> row.numeral(column) != null)) {
                collect(row, held, top, under, section);
            }
        }
        if (!summaries.isEmpty()) {
            notes.add("rows-left-out", origin.lines(summaries) + ": left out, as a summary of the others");
        }
        if (titled == null
                && quantities.values().stream()
                        .anyMatch(other -> !other.equals(usual) && other.role().is(Group.MEASURED))) {
            leaveOutUnnamed(usual);
        } else if (quantities.containsValue(usual)) {
            notes.add(
                    "soundings-in-rows",
                    "each row is read as a sounding, with the spacings along the top"
                            + (titled != null ? " and " + Notes.quote(usual.text()) + " under them" : ""));
        }
        receiver.accept(longForm(titles, top, beside, stacked));
    }

    /** Where some rows say what they measure, the others hold something else. */
    private void leaveOutUnnamed(Heading usual) {
        String key = key(usual);
        List<Integer> lines = traverses.stream()
                .filter(traverse -> traverse.values.containsKey(key))
                .map(traverse -> traverse.row.line())
                .distinct()
                .toList();
        if (!lines.isEmpty()) {
            quantities.remove(key);
            notes.add(
                    "rows-left-out",
                    origin.lines(lines)
                            + ": values are left out, as nothing says that they are resistances or resistivities");
        }
    }

    private static String key(Heading quantity) {
        return quantity.role() + " " + quantity.unit();
    }

    private static Heading headingOf(int column, Row top, @Nullable Row under, @Nullable Row over) {
        for (Row row : Arrays.asList(top, under, over)) {
            if (row != null && !row.isEmpty(column)) {
                Heading heading = row.heading(column);
                boolean placed = heading.role().placesElectrodes()
                        || heading.role().is(Group.MEASURED)
                        || heading.role() == Role.ARRAY;
                return placed ? Header.named(heading.text()) : heading;
            }
        }
        return Header.named("");
    }

    /** Returns the columns on the left that label the rows: those of names, of text, or failing these the first. */
    private static List<Integer> labelColumns(Map<Integer, Heading> beside, SpacingRow top, List<Row> body) {
        List<Integer> labels = new ArrayList<>();
        beside.forEach((column, heading) -> {
            boolean text = body.stream()
                    .anyMatch(row -> row.numbers() > 1 && !row.isEmpty(column) && row.numeral(column) == null);
            boolean first = labels.isEmpty() && body.stream().anyMatch(row -> !row.isEmpty(column));
            if (column < top.first()
                    && (heading.role().names() || (heading.role() == Role.UNKNOWN && (text || first)))) {
                labels.add(column);
            }
        });
        return labels;
    }

    /** A label holds for the rows below, until one stands in its place or to its left. Returns whether one says "mean". */
    private static boolean hold(Row row, List<Integer> labels, String[] held) {
        boolean summary = false;
        boolean changed = false;
        for (int i = 0; i < held.length; i++) {
            String text = row.text(labels.get(i));
            changed |= !text.isEmpty();
            held[i] = changed ? text : held[i];
            summary |= Heading.of(held[i]).isStatistic() && Heading.of(held[i]).role() != Role.ERROR;
        }
        return summary;
    }

    private void collect(Row row, String[] labels, SpacingRow top, @Nullable Row under, Heading usual) {
        for (int offset = 0; offset < (under == null ? 1 : top.end(0) - top.first()); offset++) {
            List<String> texts = new ArrayList<>(List.of(labels));
            texts.add(under == null ? "" : under.text(top.first() + offset));
            Heading quantity = usual;
            StringJoiner name = new StringJoiner(" ");
            for (String text : texts) {
                Heading label = Heading.of(text);
                boolean measures = isQuantity(label);
                quantity = measures ? label : quantity;
                String part = !measures ? text : label.label();
                if (!part.isEmpty()) {
                    name.add(part);
                }
            }
            Table.Cell[] values = new Table.Cell[top.columns().size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = row.cell(top.columns().get(i) + offset);
            }
            String key = key(quantity);
            quantities.putIfAbsent(
                    key,
                    quantity.equals(usual)
                            ? usual
                            : new Heading(quantity.text(), quantity.role(), quantity.unit(), "", quantity.logBase()));
            // A row of MN, K or depths holds for every sounding that has none of its own.
            if (!quantity.role().is(Group.MEASURED)) {
                shared.putIfAbsent(key, values);
            }
            if (quantity.role().is(Group.MEASURED) || name.length() > 0) {
                traverse(name.toString(), key, row).values.put(key, values);
            }
        }
    }

    /** "R1" and "P 2" are more often the names of stations than numbered quantities. */
    private static boolean isQuantity(Heading label) {
        Role role = label.role();
        boolean plain = label.label().isEmpty() && (label.text().length() > 1 || "RVIK".contains(label.text()));
        return (role.is(Group.MEASURED)
                        && (plain
                                || label.unit() != null
                                || label.text().length() > label.label().length() + 3))
                || (plain
                        && (role.is(Group.SECOND_SPACING)
                                || role == Role.K
                                || role == Role.ERROR
                                || role == Role.PROBE_DEPTH
                                || role == Role.DEPTH
                                || role == Role.CHARGEABILITY));
    }

    /** A quantity that comes again under one name begins another sounding. */
    private Traverse traverse(String name, String quantity, Row row) {
        Traverse known = latest.get(name);
        if (known == null || known.values.containsKey(quantity)) {
            int times = timesNamed.merge(name, 1, Integer::sum);
            known = new Traverse(
                    times == 1 ? name : name.isEmpty() ? String.valueOf(times) : name + "#" + times,
                    row,
                    new HashMap<>());
            latest.put(name, known);
            traverses.add(known);
        }
        return known;
    }

    private LongForm longForm(List<Row> titles, SpacingRow top, Map<Integer, Heading> beside, boolean stacked) {
        List<Heading> headings = new ArrayList<>(List.of(Heading.of("sounding"), top.heading()));
        headings.addAll(quantities.values());
        beside.forEach((column, heading) ->
                headings.add(heading.text().isEmpty() ? Header.named("column " + (column + 1)) : heading));
        List<Row> rows = new ArrayList<>();
        for (Traverse traverse : traverses) {
            for (int i = 0; i < top.spacings().size(); i++) {
                List<Table.Cell> cells = new ArrayList<>(
                        List.of(Table.cell(traverse.name), top.spacings().get(i)));
                List<Table.Cell> own = new ArrayList<>();
                for (String key : quantities.keySet()) {
                    Table.Cell[] values = traverse.values.getOrDefault(key, shared.get(key));
                    cells.add(values == null ? Table.cell("") : values[i]);
                    own.add(
                            Objects.requireNonNull(quantities.get(key)).role().is(Group.MEASURED)
                                    ? cells.get(cells.size() - 1)
                                    : Table.cell(""));
                }
                beside.keySet().forEach(column -> cells.add(traverse.row.cell(column)));
                Row measured = new Row(0, own);
                if (IntStream.range(0, measured.width())
                        .anyMatch(at -> !measured.isEmpty(at) && measured.value(at) != 0)) {
                    rows.add(new Row(traverse.row.line(), cells));
                }
            }
        }
        return new LongForm(titles, Header.rewritten(headings, top.row().line()), rows, stacked);
    }
}
