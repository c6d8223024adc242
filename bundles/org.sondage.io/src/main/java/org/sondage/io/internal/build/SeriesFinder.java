package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Remedy;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.table.Options.Several;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.StationName;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Vocabulary;

/** Sorts the measured columns of a block into soundings side by side and repeats of one measurement. */
final class SeriesFinder {
    /** Repeats agree to within this, as |ln ratio|, on most rows; neighbouring stations hardly ever do. */
    private static final double REPEATS_AGREE = 0.1;

    private final Block block;
    private final Options options;
    private final Notes notes;
    private final List<GridColumn> resistivities;
    private final List<GridColumn> resistances;
    private final List<GridColumn> voltages;
    private final List<GridColumn> currents;
    private final List<GridColumn> leading;

    SeriesFinder(Block block, Options options, Notes notes) {
        this.block = block;
        this.options = options;
        this.notes = notes;
        resistivities = measured(Role.RHOA);
        resistances = measured(Role.RESISTANCE);
        currents = block.all(Role.VOLTAGE).isEmpty() ? List.of() : measured(Role.CURRENT);
        voltages = currents.isEmpty() ? List.of() : measured(Role.VOLTAGE);
        leading = !resistivities.isEmpty() ? resistivities : !resistances.isEmpty() ? resistances : voltages;
    }

    /** Returns the series, or none if nothing was measured. */
    List<Series> find() {
        if (leading.isEmpty()) {
            return List.of();
        }
        List<String> names = names();
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        Several several = leading.size() == 1 ? Several.REPEATS : several(names);
        for (int i = 0; i < leading.size(); i++) {
            boolean sameStation = options.valueColumns() == null && isName(names.get(i));
            String key = several == Several.REPEATS ? "" : sameStation ? names.get(i) : "\0" + i;
            members.computeIfAbsent(key, absent -> new ArrayList<>()).add(i);
        }
        List<GridColumn> factors = block.all(Role.K);
        List<GridColumn> errors = block.all(Role.ERROR, Role.DEVIATION);
        errors.removeIf(SeriesFinder::isOfAnotherQuantity);
        List<GridColumn> chargeabilities = block.all(Role.CHARGEABILITY);
        if (members.size() == 1 && chargeabilities.size() > 1) {
            // Beside the total stand the windows of the decay, which are numbered.
            chargeabilities.removeIf(
                    column -> !StationName.number(column.title()).isEmpty());
        }
        List<GridColumn> marks = new ArrayList<>(block.columns());
        marks.removeIf(column -> !Marks.areIn(column, block.grid().size()));
        List<Series> series = new ArrayList<>();
        for (List<Integer> indices : members.values()) {
            int first = indices.get(0);
            boolean only = members.size() == 1;
            String name = names.get(first);
            if (only && (leading.size() > 1 || !isOwnName(leading.get(0)))) {
                name = "";
            } else if (!only && !isName(name) && !isOwnName(leading.get(first))) {
                // "Rho2" is a better name than "2", but "Apparent resistivity 2" is not.
                String title = leading.get(first).title();
                name = name.isEmpty() || (title.endsWith(name) && title.indexOf(' ') < 0) ? title : name;
            }
            series.add(new Series(
                    name,
                    only ? block.from() : titlesFrom(first),
                    only
                            ? block.to()
                            : leading.get(indices.get(indices.size() - 1)).index() + 1,
                    share(resistivities, indices, only, false),
                    share(resistances, indices, only, false),
                    share(voltages, indices, only, false),
                    share(currents, indices, only, true),
                    one(share(factors, indices, only, true)),
                    one(share(errors, indices, only, true)),
                    one(only ? chargeabilities : share(chargeabilities, indices, false, false)),
                    one(share(marks, indices, only, true))));
        }
        return series;
    }

    /** The deviation of the voltage, or of the chargeability, is not the error of the reading. */
    private static boolean isOfAnotherQuantity(GridColumn error) {
        String label = error.heading().label();
        Unit unit = error.firstUnit();
        return label.equalsIgnoreCase("m")
                || (unit != null && unit.dimension() == Unit.Dimension.POLARISATION)
                || Stream.of(Role.VOLTAGE, Role.CURRENT, Role.CHARGEABILITY)
                        .anyMatch(role -> Vocabulary.mentions(label, role));
    }

    /** Returns the columns of a quantity; one that was derived, such as a mean, gives way to those that were measured. */
    private List<GridColumn> measured(Role role) {
        List<GridColumn> columns = block.all(role);
        if (role != Role.CURRENT
                && role != Role.VOLTAGE
                && columns.size() > 1
                && !columns.stream().allMatch(ValueColumns::isConstant)) {
            columns.removeIf(ValueColumns::isConstant);
        }
        List<GridColumn> single = new ArrayList<>();
        for (GridColumn column : columns) {
            if (columns.size() == 1 || !column.heading().isDerived()) {
                single.add(column);
            }
        }
        if (single.isEmpty() || single.size() == columns.size()) {
            return columns;
        }
        columns.removeAll(single);
        columns.forEach(GridColumn::account);
        notes.add(
                Notes.UNUSED_COLUMNS,
                "not used, since the measured values are there too: " + Notes.quote(ValueColumns.titles(columns)));
        return single;
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < leading.size(); i++) {
            String label = leading.get(i).heading().label();
            String caption = leading.size() == 1 && !label.isEmpty()
                    ? ""
                    : block.grid()
                            .titles()
                            .caption(titlesFrom(i), leading.get(i).index() + 1);
            boolean spanned = caption.isEmpty()
                    && i > 0
                    && !isName(label)
                    && isName(names.get(i - 1))
                    && !names.get(i - 1).equals(leading.get(i - 1).heading().label());
            names.add(isName(label) || (caption.isEmpty() && !spanned) ? label : spanned ? names.get(i - 1) : caption);
        }
        return names;
    }

    /** Returns the first column over which the name of a leading column may stand. */
    private int titlesFrom(int position) {
        if (position > 0) {
            return leading.get(position - 1).index() + 1;
        }
        int width = leading.size() > 1 ? leading.get(1).index() - leading.get(0).index() : 1;
        return Math.max(block.from(), leading.get(0).index() - width + 1);
    }

    private Several several(List<String> names) {
        Several given = options.valueColumns();
        if (given != null) {
            return given;
        }
        for (int i = 1; i < names.size(); i++) {
            if (!names.get(i).equals(names.get(0)) && (isName(names.get(i)) || isOwnName(leading.get(i)))) {
                if (!StationName.isExplicit(names.get(i)) && !isOwnName(leading.get(i))) {
                    note(Several.SOUNDINGS);
                }
                return Several.SOUNDINGS;
            }
        }
        Several found = agree(leading) ? Several.REPEATS : Several.SOUNDINGS;
        note(found);
        return found;
    }

    private boolean agree(List<GridColumn> columns) {
        for (int i = 1; i < columns.size(); i++) {
            int other = i;
            Sample difference = new Sample(
                    block.grid().size(),
                    row -> Math.abs(Math.log(comparable(columns, other, row) / comparable(columns, 0, row))));
            if (!(difference.median() <= (columns.get(0).role() == Role.RHOA ? 1 : 3) * REPEATS_AGREE)) {
                return false;
            }
        }
        return true;
    }

    /** Voltages can be compared only after division by their currents. */
    private double comparable(List<GridColumn> columns, int index, int row) {
        boolean paired = columns.get(index).role() == Role.VOLTAGE && currents.size() == columns.size();
        return Math.abs(
                columns.get(index).value(row, 1) / (paired ? currents.get(index).value(row, 1) : 1));
    }

    private void note(Several found) {
        notes.add(
                "value-columns-assumed",
                Notes.quote(ValueColumns.titles(leading))
                        + (found == Several.REPEATS
                                ? " agree, so they are averaged as repeats"
                                : " are read as separate soundings"),
                found == Several.REPEATS
                        ? Remedy.of("for separate soundings", Options.VALUE_COLUMNS.key())
                                .withValue("soundings")
                        : Remedy.of("to average them", Options.VALUE_COLUMNS.key())
                                .withValue("repeats"));
    }

    /** Returns the columns of one quantity that go with some of the leading columns. */
    private List<GridColumn> share(List<GridColumn> columns, List<Integer> indices, boolean only, boolean sharedByAll) {
        if (only && !sharedByAll && !columns.equals(leading) && options.valueColumns() == null && !agree(columns)) {
            columns.forEach(GridColumn::account);
            notes.add(
                    Notes.UNUSED_COLUMNS,
                    "not used, since they are not repeats of each other: " + Notes.quote(ValueColumns.titles(columns)));
            return List.of();
        }
        if (only || (sharedByAll && columns.size() == 1)) {
            return columns;
        }
        List<GridColumn> own = new ArrayList<>();
        if (columns.size() == leading.size()) {
            for (int index : indices) {
                own.add(columns.get(index));
            }
        }
        return own;
    }

    private static @Nullable GridColumn one(List<GridColumn> columns) {
        return columns.isEmpty() ? null : columns.get(0);
    }

    /** Returns whether a column's whole heading is the name of its station. */
    private static boolean isOwnName(GridColumn column) {
        String label = column.heading().label();
        return !label.isEmpty() && (label.equals(column.heading().text()) || StationName.isExplicit(label));
    }

    /** A bare number may count repeats; anything else names something. */
    private static boolean isName(String label) {
        for (int i = 0; i < label.length(); i++) {
            char letter = label.charAt(i);
            if (!Character.isDigit(letter)) {
                return true;
            }
        }
        return false;
    }
}
