package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sondage.api.io.Table;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;

/** A form with a column for each MN, whose length stands in the header. Its rows unfold into one for each MN. */
final class MnColumns {
    /** As in "Rho (MN/2 = 0.5 m)": the name with any unit, and the length. */
    private static final Pattern STATED = Pattern.compile(
            "(?iu)[(\\[]?([MМ][NН] ?(?:/ ?2)?(?: ?\\(\\p{L}+\\))?) ?(?:[=:] ?| (?=[\\d.,]+ ?\\p{L}))(\\d[\\d.,]*(?: ?(?:m|cm|ft|м)\\b)?)[)\\]]?");

    private final List<Heading> headings;
    private final List<Table.Cell> lengths = new ArrayList<>();
    /** For each quantity, its column under each MN. */
    private final List<List<Integer>> runs = new ArrayList<>();

    /** What the header says over one column. */
    private record Stack(String mnName, String length, Heading quantity) {}

    private MnColumns(List<Heading> headings) {
        this.headings = new ArrayList<>(headings);
    }

    /** Returns the columns of MN in the header whose main row has this index, if it has several. */
    static @Nullable MnColumns find(List<Row> rows, int main, Header header) {
        boolean over = main > 0
                && rows.get(main - 1).line() == rows.get(main).line() - 1
                && rows.get(main - 1).isEmpty(Math.max(0, header.spacingColumn()));
        List<Row> lines = rows.subList(over ? main - 1 : main, rows.size());
        List<Stack> stacks = new ArrayList<>();
        List<String> lengths = new ArrayList<>();
        String name = "";
        for (int column = 0; column < header.headings().size() && header.spacingColumn() >= 0; column++) {
            Stack stack = stack(
                    lines,
                    column,
                    column == 0 || stacks.get(column - 1).length.isEmpty() ? "" : stacks.get(column - 1).mnName);
            stacks.add(stack);
            if (!stack.length.isEmpty() && !lengths.contains(stack.length)) {
                lengths.add(stack.length);
                name = stack.mnName;
            }
        }
        if (lengths.size() < 2) {
            return null;
        }
        MnColumns found = new MnColumns(header.headings());
        lengths.forEach(length -> found.lengths.add(Table.cell(length)));
        found.gather(stacks, lengths);
        found.headings.add(Heading.of(name));
        return found;
    }

    private static Stack stack(List<Row> lines, int column, String nameOnTheLeft) {
        String name = "";
        String length = "";
        StringJoiner rest = new StringJoiner(" ");
        for (Row row : lines) {
            String text = row.text(column).replace('\u00a0', ' ');
            Matcher stated = STATED.matcher(text);
            if (stated.find()) {
                name = stated.group(1);
                length = stated.group(2);
                rest.add(stated.replaceFirst(""));
            } else if (row.numeral(column) != null) {
                name = name.isEmpty() && rest.toString().isBlank() ? nameOnTheLeft : name;
                length = name.isEmpty() ? length : text;
            } else if (row.heading(column).role() == Role.MN
                    || row.heading(column).role() == Role.HALF_MN) {
                name = name.isEmpty() && row.heading(column).label().isEmpty() ? text : name;
            } else {
                rest.add(text);
            }
        }
        return new Stack(name, length, Heading.of(rest.toString().strip()));
    }

    /** Sorts the columns by quantity. One that states no length has that of its place in a run as long as the list. */
    private void gather(List<Stack> stacks, List<String> written) {
        Map<Role, List<Integer>> byRole = new LinkedHashMap<>();
        Heading spanning = Heading.of("");
        int column = 0;
        while (column < stacks.size()) {
            Stack stack = stacks.get(column);
            spanning = stack.quantity.text().isEmpty() && !stack.length.isEmpty() ? spanning : stack.quantity;
            Role role = spanning.role().placesElectrodes() ? Role.UNKNOWN : spanning.role();
            int width = stack.length.isEmpty() && isRun(stacks, column, written.size()) ? written.size() : 1;
            for (int i = 0; i < width && (width > 1 || !stack.length.isEmpty()); i++) {
                List<Integer> run = byRole.computeIfAbsent(
                        role, absent -> new ArrayList<>(Collections.nCopies(written.size(), -1)));
                int place = width > 1 ? i : written.indexOf(stack.length);
                if (run.get(place) < 0) {
                    run.set(place, column + i);
                    headings.set(column + i, role == Role.UNKNOWN ? Header.named("") : spanning);
                } else {
                    headings.set(
                            column + i, Header.named(headings.get(column + i).text()));
                }
            }
            column += width;
        }
        boolean measured = byRole.keySet().stream().anyMatch(role -> role.is(Group.MEASURED));
        byRole.forEach((role, run) -> {
            int first = Collections.max(run);
            // Under nothing but an MN stand the values, or else the factors.
            Heading heading = role == Role.UNKNOWN ? Heading.of(measured ? "K" : "Res") : headings.get(first);
            run.stream().filter(at -> at >= 0).forEach(at -> headings.set(at, Header.named("")));
            headings.set(first, heading);
            runs.add(run);
        });
        // Neither MN nor a second spacing can be in the other columns, which only feed charts.
        headings.replaceAll(
                heading -> heading.role().is(Group.SECOND_SPACING) ? Header.named(heading.text()) : heading);
        for (int i = 0; i < headings.size(); i++) {
            int at = i;
            if (measured && headings.get(i).role() == Role.RHOA && runs.stream().noneMatch(run -> run.contains(at))) {
                headings.set(i, Header.named(headings.get(i).text()));
            }
        }
    }

    private static boolean isRun(List<Stack> stacks, int from, int length) {
        Role role = stacks.get(from).quantity.role();
        return (role.is(Group.MEASURED) || role == Role.K)
                && from + length <= stacks.size()
                && stacks.subList(from, from + length).stream()
                        .allMatch(stack -> stack.quantity.role() == role && stack.length.isEmpty());
    }

    List<Heading> headings() {
        return headings;
    }

    /** Returns a row for each MN under which something was measured. */
    List<Row> unfold(Row row) {
        List<Row> readings = new ArrayList<>();
        for (int mn = 0; mn < lengths.size(); mn++) {
            List<Table.Cell> cells = new ArrayList<>();
            for (int column = 0; column < headings.size() - 1; column++) {
                cells.add(row.cell(column));
            }
            boolean measured = false;
            for (List<Integer> run : runs) {
                int own = run.get(mn);
                int target = Collections.max(run);
                run.stream().filter(at -> at >= 0).forEach(at -> cells.set(at, Table.cell("")));
                if (own >= 0) {
                    cells.set(target, row.cell(own));
                    measured |=
                            headings.get(target).role().is(Group.MEASURED) && !row.isEmpty(own) && row.value(own) != 0;
                }
            }
            cells.add(lengths.get(mn));
            for (int column = headings.size() - 1; column < row.width(); column++) {
                cells.add(row.cell(column));
            }
            if (measured) {
                readings.add(new Row(row.line(), cells));
            }
        }
        return readings;
    }
}
