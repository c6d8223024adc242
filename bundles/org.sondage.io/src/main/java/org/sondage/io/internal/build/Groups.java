package org.sondage.io.internal.build;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Numbers;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Word;

/** Which sounding each row of a block belongs to. A name holds until the next is written. */
final class Groups {
    private static final Pattern LINE = Pattern.compile("lin|lign|trav");
    private static final Set<String> POLARITIES = Set.of("forward", "reverse", "normal", "fwd", "rev", "+", "-");

    private final int[] groupOfRow;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> firstRows = new ArrayList<>();

    private final List<GridColumn> naming = new ArrayList<>();
    private final Map<Integer, String> directionOfGroup = new HashMap<>();
    private final boolean ofOneSite;

    Groups(Block block, Notes notes) {
        groupOfRow = new int[block.grid().size()];
        for (GridColumn column : block.columns()) {
            if (marksPartsOfOneCurve(block, column)) {
                column.setRole(Role.UNKNOWN);
            }
        }
        GridColumn named = namingColumn(block, notes);
        GridColumn directions = block.first(Role.DIRECTION);
        if (named == null || !byName(block, named)) {
            byPlace(block, notes);
        } else {
            named.account();
            naming.add(named);
        }
        for (GridColumn column : block.columns()) {
            if (column.role().names()
                    && !column.equals(named)
                    && !column.lastText().isEmpty()
                    && (runs(column) <= 2 || 2 * runs(column) <= groupOfRow.length || repeatsNames(column))) {
                refine(column, column.equals(directions));
            } else if (column.equals(directions) && isConstantInGroups(column)) {
                column.account();
            }
        }
        ofOneSite = named == null && directions != null;
        for (int row = 0; directions != null && !directions.isUnaccountedFor() && row < groupOfRow.length; row++) {
            if (!directions.text(row).isEmpty()) {
                directionOfGroup.putIfAbsent(groupOfRow[row], Formulas.unguard(directions.text(row)));
            }
        }
    }

    /** A line may number the MN segments, and a direction may bend or be that of the current. Then no spacings restart. */
    private boolean marksPartsOfOneCurve(Block block, GridColumn column) {
        GridColumn spacing = block.spacing();
        boolean vague = column.role() == Role.DIRECTION
                || (column.role() == Role.SOUNDING
                        && LINE.matcher(Word.spell(column.title())).lookingAt());
        if (!vague || spacing == null || block.grid().header().isGiven() || runs(column) < 2) {
            return false;
        }
        boolean polarities = true;
        boolean goesOn = !comesBack(column) && spacing.written(groupOfRow.length - 1) > spacing.written(0);
        for (int row = 1; row < groupOfRow.length; row++) {
            polarities &= POLARITIES.contains(column.text(row).toLowerCase(Locale.ROOT));
            goesOn &= spacing.written(row) > spacing.written(row - 1) / 2;
        }
        return polarities || goesOn;
    }

    /** Returns whether a name comes back after another, as in a table of traverses that is sorted by spacing. */
    private boolean comesBack(GridColumn column) {
        return IntStream.range(0, groupOfRow.length)
                        .mapToObj(column::text)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .count()
                < runs(column);
    }

    /** Splits the groups within which another column of names changes, as the traverse does within a site. */
    private void refine(GridColumn column, boolean isDirection) {
        if (isConstantInGroups(column)) {
            if (column.role() == Role.SOUNDING || isDirection) {
                column.account();
            }
            return;
        }
        List<String> outer = List.copyOf(names);
        names.clear();
        firstRows.clear();
        boolean leads = !naming.isEmpty() && column.index() < naming.get(0).index();
        Map<String, Integer> groups = new HashMap<>();
        String text = "";
        for (int row = 0; row < groupOfRow.length; row++) {
            text = column.text(row).isEmpty() ? text : column.text(row);
            String own = outer.get(groupOfRow[row]);
            Integer known = groups.putIfAbsent(groupOfRow[row] + " " + asSeen(text), names.size());
            groupOfRow[row] = known != null ? known : begin((leads ? text + " " + own : own + " " + text).strip(), row);
        }
        column.account();
        naming.add(column);
    }

    private boolean isConstantInGroups(GridColumn column) {
        String[] seen = new String[names.size()];
        String text = "";
        for (int row = 0; row < groupOfRow.length; row++) {
            text = column.text(row).isEmpty() && (column.role() != Role.DIRECTION || seen[groupOfRow[row]] != null)
                    ? text
                    : column.text(row);
            if (seen[groupOfRow[row]] != null
                    && !seen[groupOfRow[row]].isEmpty()
                    && !seen[groupOfRow[row]].equals(text)) {
                return false;
            }
            seen[groupOfRow[row]] = text;
        }
        return true;
    }

    /** Returns the direction that a column gives a group, or an empty string. */
    String direction(int group) {
        return directionOfGroup.getOrDefault(group, "");
    }

    /** Returns whether the groups are one sounding, or its traverses, so that the titles hold for all. */
    boolean shareTitles() {
        return count() == 1 || ofOneSite;
    }

    /** Returns the column of names: of several, the one that changes most, as a station does within a site. */
    private @Nullable GridColumn namingColumn(Block block, Notes notes) {
        GridColumn best = null;
        int mostRuns = 0;
        for (GridColumn column : block.columns()) {
            boolean unheaded = column.role() == Role.UNKNOWN
                    && column.numbers() == 0
                    && block.spacing() != null
                    && column.index() < block.spacing().index();
            if (column.role() == Role.SOUNDING || unheaded) {
                int runs = runs(column);
                boolean certain =
                        block.grid().header().isGiven() || column.title().equals("sounding");
                boolean countsRows = !certain && runs > 2 && 2 * runs > groupOfRow.length;
                if (countsRows && !unheaded && !repeatsNames(column)) {
                    column.account();
                    notes.add(
                            Notes.UNUSED_COLUMNS,
                            Notes.quote(column.title()) + " changes from row to row, so it is "
                                    + "not read as the name of a sounding",
                            Options.nameColumns("if it is one"));
                } else if (runs > mostRuns && (!unheaded || (runs > 1 && !countsRows))) {
                    best = column;
                    mostRuns = runs;
                }
            }
        }
        if (best != null && best.role() == Role.UNKNOWN) {
            notes.add("names-assumed", Notes.quote(best.title()) + " is read as the names of the soundings");
            best.setRole(Role.SOUNDING);
        }
        return best;
    }

    private int runs(GridColumn column) {
        int runs = 0;
        String last = "";
        for (int row = 0; row < groupOfRow.length; row++) {
            String text = column.text(row);
            if (!text.isEmpty() && !text.equals(last)) {
                runs++;
                last = text;
            }
        }
        return runs;
    }

    /** A table sorted by spacing changes its name on every row, yet repeats each name. */
    private boolean repeatsNames(GridColumn column) {
        Set<String> distinct = new HashSet<>();
        for (int row = 0; row < groupOfRow.length; row++) {
            distinct.add(column.text(row));
        }
        return 3 * distinct.size() <= groupOfRow.length;
    }

    private boolean byName(Block block, GridColumn column) {
        Map<String, Integer> groups = new HashMap<>();
        String last = null;
        int group = 0;
        for (int row = 0; row < groupOfRow.length; row++) {
            String text = column.text(row);
            if (last == null || (!text.isEmpty() && !text.equals(last))) {
                Integer known = groups.putIfAbsent(asSeen(text), names.size());
                group = known == null
                        ? begin(block.grid().origin().sheet().isEmpty() ? Formulas.unguard(text) : text, row)
                        : known;
                last = text;
            }
            groupOfRow[row] = group;
        }
        return !names.isEmpty();
    }

    /** Names that look the same are the same, however their accents and blanks are encoded. */
    private static String asSeen(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 127) {
                return Normalizer.normalize(name.replace('\u00a0', ' '), Normalizer.Form.NFC);
            }
        }
        return name;
    }

    /** Without names, a table whose station moves between runs of readings is a profile. */
    private void byPlace(Block block, Notes notes) {
        begin("", 0);
        GridColumn x = block.spacing() == null ? null : block.first(Role.X, Role.LONGITUDE);
        GridColumn y = block.first(Role.Y, Role.LATITUDE);
        GridColumn spacing = block.spacing();
        for (int row = 1; x != null && spacing != null && row < groupOfRow.length; row++) {
            int start = firstRows.get(firstRows.size() - 1);
            boolean moved = differs(x, start, row) || (y != null && differs(y, start, row));
            if (moved && row - start >= 3 && 3 * spacing.written(row) < spacing.written(row - 1)) {
                begin("", row);
            }
            groupOfRow[row] = names.size() - 1;
        }
        if (x != null && names.size() > 1) {
            notes.add(
                    "names-assumed",
                    "a new sounding is taken to begin wherever the spacings start again at another place, " + "as at "
                            + x.title() + " = " + Numbers.text(x.written(firstRows.get(1)), 10));
        }
    }

    private static boolean differs(GridColumn column, int one, int other) {
        return Math.abs(column.written(one) - column.written(other)) > 0;
    }

    private int begin(String name, int row) {
        names.add(name);
        firstRows.add(row);
        return names.size() - 1;
    }

    int count() {
        return names.size();
    }

    int of(int row) {
        return groupOfRow[row];
    }

    /** Returns the name of a group, or an empty string. */
    String name(int group) {
        return names.get(group);
    }

    int firstRow(int group) {
        return firstRows.get(group);
    }
}
