package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;
import org.sondage.io.internal.words.StationName;
import org.sondage.io.internal.words.Word;

/** The names of a table's columns, from one or more rows or from the user. */
public final class Header {
    /** How far above the first reading the names may stand: units and coordinates can come between. */
    private static final int REACH = 8;

    private final List<Heading> headings;
    private final List<Integer> keys = new ArrayList<>();
    private final int line;
    private final boolean given;

    Header(List<Heading> headings, int line, boolean given) {
        this.headings = headings;
        this.line = line;
        this.given = given;
        for (int column = 0; column < headings.size(); column++) {
            if (headings.get(column).role().placesElectrodes()) {
                keys.add(column);
            }
        }
    }

    /** Returns the header, among the last of some rows, under which a row is a reading. */
    static @Nullable Header find(List<Row> above, Row reading, Origin origin) {
        int best = -1;
        int bestScore = 0;
        for (int i = Math.max(0, above.size() - REACH); i < above.size(); i++) {
            int score = score(above.get(i), reading, origin);
            if (score > 0 && score >= bestScore) {
                best = i;
                bestScore = score;
            }
        }
        if (best < 0) {
            return null;
        }
        Header header = of(above, best);
        return header.isReading(reading) ? header : null;
    }

    /** Returns the header whose main row has this index. */
    static Header of(List<Row> rows, int main) {
        return new Header(inContext(merge(rows, main)), rows.get(main).line(), false);
    }

    /** Returns a heading that is only a name. */
    static Heading named(String text) {
        return new Heading(text, Role.UNKNOWN, null, text, 0);
    }

    private static int score(Row row, Row reading, Origin origin) {
        if (row.words() == 0) {
            return 0;
        }
        int known = 0;
        int spacingsInRow = 0;
        boolean overNumber = false;
        boolean measured = false;
        for (int column = 0; column < row.width(); column++) {
            Role role = row.heading(column).role();
            overNumber |= role.placesElectrodes() && reading.numeral(column) != null;
            measured |= role.is(Group.MEASURED);
            spacingsInRow = role.is(Group.SPACING) ? spacingsInRow + 1 : 0;
            if (spacingsInRow > 3) {
                return 0;
            }
            known += role == Role.UNKNOWN ? 0 : role.placesElectrodes() && role != Role.SPACING ? 2 : 1;
        }
        // A sentence that mentions a spacing is not a header.
        boolean alone = row.words() + row.numbers() == 1;
        boolean sentence = alone
                ? !row.heading(row.start()).label().isEmpty()
                : origin.separator() == ' ' && !measured && row.width() > reading.width() && known < 3;
        // In a list of stations, a distance is that between them.
        boolean listsStations = !measured && StationList.givesDistances(row);
        return overNumber && !sentence && !listsStations ? known : 0;
    }

    /** Joins the main row with the rows of units or names under it, and takes what it lacks from the row over it. */
    private static List<Heading> merge(List<Row> rows, int main) {
        Row names = rows.get(main);
        Row over = main > 0 && rows.get(main - 1).line() == names.line() - 1 ? rows.get(main - 1) : null;
        List<Row> under = new ArrayList<>();
        int width = names.width();
        for (Row row : rows.subList(main + 1, rows.size())) {
            if (continuesHeader(row, names)) {
                under.add(row);
                width = Math.max(width, row.width());
            }
        }
        List<Heading> merged = new ArrayList<>();
        Heading spanning = null;
        for (int column = 0; column < width; column++) {
            Heading heading = names.heading(column);
            for (Row row : under) {
                if (!row.isEmpty(column)) {
                    heading = join(heading, row.heading(column));
                }
            }
            Heading upper = over == null || over.words() < 2 ? null : over.heading(column);
            if (upper != null && heading.role() == Role.UNKNOWN && upper.role() != Role.UNKNOWN && over != null) {
                heading = over.numbers() == 0 && upper.role() != Role.SOUNDING ? join(upper, heading) : heading;
            }
            if (over != null && upperSpans(over, column, heading)) {
                heading = join(over.heading(column), heading);
            }
            // A merged cell such as "Resistance" stands over all the columns up to the next heading.
            boolean spanned = names.isEmpty(column) || (over != null && over.isEmpty(column));
            if (spanning != null
                    && spanned
                    && heading.role() == Role.UNKNOWN
                    && !heading.text().isEmpty()) {
                heading = heading.as(spanning.role()).withUnit(spanning.unit());
            } else {
                spanning = heading.role().is(Group.MEASURED) && !heading.label().isEmpty() ? heading : null;
            }
            merged.add(heading);
        }
        return merged;
    }

    private static boolean upperSpans(Row over, int column, Heading heading) {
        Heading upper = over.heading(column);
        return heading.role() == Role.UNKNOWN
                && upper.role().is(Group.MEASURED)
                && upper.label().isEmpty();
    }

    private static boolean continuesHeader(Row row, Row names) {
        Heading first = row.heading(row.start());
        boolean stationLine = first.role().is(Group.STATION) || first.role() == Role.SOUNDING;
        boolean underKey = names.heading(row.start()).role().placesElectrodes();
        boolean remark = row.words() + row.numbers() == 1 && underKey && first.unit() == null;
        return !stationLine && !remark && !(underKey && row.numbers() > 0 && row.words() > 0 && first.unit() == null);
    }

    private static Heading join(Heading upper, Heading lower) {
        if (upper.text().isEmpty() || upper.text().equals(lower.text())) {
            return lower;
        }
        String both = upper.text() + " " + lower.text();
        Heading asUnit = Heading.of("(" + lower.text() + ")");
        if (asUnit.unit() != null && asUnit.label().isEmpty()) {
            return Heading.of(
                    upper.text() + (lower.text().contains("(") ? " " + lower.text() : " (" + lower.text() + ")"));
        }
        if (upper.role().is(Group.MEASURED)
                && lower.role() == Role.UNKNOWN
                && !lower.text().isEmpty()) {
            Heading joined = Heading.of(both);
            return joined.role().is(Group.MEASURED) && joined.label().isEmpty()
                    ? joined
                    : new Heading(both, upper.role(), upper.unit(), lower.text(), upper.logBase());
        }
        Heading joined = Heading.of(both.strip());
        return joined.role() == Role.UNKNOWN && upper.role() != Role.UNKNOWN ? upper : joined;
    }

    /** Settles the headings whose meaning depends on their neighbours. */
    private static List<Heading> inContext(List<Heading> plain) {
        boolean lettered = spelled(plain, "a") && spelled(plain, "b") && spelled(plain, "m") && spelled(plain, "n");
        boolean positions = lettered || (has(plain, Role.AX) && has(plain, Role.MX));
        boolean symmetric = has(plain, Role.HALF_AB) || has(plain, Role.AB);
        List<Heading> settled = new ArrayList<>();
        boolean inModel = false;
        for (Heading heading : plain) {
            Role role = heading.role();
            inModel = role == Role.LAYER || (inModel && !heading.text().isEmpty() && !role.placesElectrodes());
            int letter = lettered && !has(plain, Role.AX)
                    ? List.of("a", "b", "m", "n").indexOf(bare(heading))
                    : -1;
            if (letter >= 0) {
                role = List.of(Role.AX, Role.BX, Role.MX, Role.NX).get(letter);
            } else if (inModel && role == Role.RHOA && has(settled, Role.RHOA)) {
                role = Role.LAYER;
            } else if (role.is(Group.ELECTRODE) && !positions) {
                int axis = List.of("xm", "ym", "zm").indexOf(Word.spell(heading.text()));
                role = axis < 0
                        ? Role.UNKNOWN
                        : List.of(Role.X, Role.Y, Role.ELEVATION).get(axis);
            } else if (isLowerCaseL(heading) && hasCapitalL(plain)) {
                role = role == Role.HALF_AB ? Role.HALF_MN : Role.MN;
            } else if (symmetric
                    && role == Role.A
                    && heading.text().startsWith("a")
                    && !has(plain, Role.HALF_MN)
                    && !has(plain, Role.MN)) {
                role = Role.MN;
            } else if (symmetric && (role == Role.A || role == Role.SPACING)) {
                role = Role.UNKNOWN;
            } else if (symmetric && role == Role.N) {
                role = Role.OTHER;
            }
            settled.add(role == heading.role() ? heading : heading.as(role));
        }
        return settled;
    }

    /** German and French sheets write L for AB and l for MN. */
    private static boolean isLowerCaseL(Heading heading) {
        return heading.role().is(Group.SPACING) && heading.text().startsWith("l");
    }

    private static boolean hasCapitalL(List<Heading> headings) {
        for (Heading heading : headings) {
            if (heading.role().is(Group.SPACING) && heading.text().startsWith("L")) {
                return true;
            }
        }
        return false;
    }

    private static boolean has(List<Heading> headings, Role role) {
        for (Heading heading : headings) {
            if (heading.role() == role) {
                return true;
            }
        }
        return false;
    }

    private static boolean spelled(List<Heading> headings, String letter) {
        for (Heading heading : headings) {
            if (bare(heading).equals(letter)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first word of a heading that has nothing else but a unit. */
    private static String bare(Heading heading) {
        List<Word> words = Word.split(heading.text());
        return words.size() == 1 || (words.size() == 2 && heading.unit() != null)
                ? words.get(0).spelling()
                : "";
    }

    /** Returns this header with the user's names. Units stay where they suit the new name. */
    Header renamed(List<String> names, Row reading, Origin origin) {
        int width = Math.max(headings.size(), reading.width());
        int margin = 0;
        while (margin + names.size() < width && heading(margin).text().isEmpty() && reading.isEmpty(margin)) {
            margin++;
        }
        List<Heading> renamed = new ArrayList<>();
        for (int column = 0; column < Math.max(width, margin + names.size()); column++) {
            String name = column >= margin && column < margin + names.size() ? names.get(column - margin) : "-";
            Heading old = heading(column);
            // A column of units goes on serving the column that it belongs to.
            boolean units = old.role() == Role.UNIT && Options.role(name) == Role.OTHER;
            if (units) {
                renamed.add(old);
                continue;
            }
            Role role = Options.role(name);
            if ((role.is(Group.SPACING) || role.is(Group.MEASURED)) && column >= Math.max(width, reading.length())) {
                throw new InputException(
                        "--columns names " + names.size() + " columns, but " + origin + " has " + (width - margin));
            }
            Heading kept = old.as(role);
            String label = StationName.isExplicit(old.label()) ? old.label() : "";
            double logBase = Word.spell(name).equals("log10rhoa") ? 10 : old.role() == role ? old.logBase() : 0;
            renamed.add(new Heading(old.text().isEmpty() ? name : old.text(), role, kept.unit(), label, logBase));
        }
        return new Header(renamed, line, true);
    }

    Heading heading(int column) {
        return column < headings.size() ? headings.get(column) : named("");
    }

    /** Returns whether a row has a number where electrodes are placed. */
    boolean isReading(Row row) {
        for (int i = 0; i < keys.size(); i++) {
            if (row.numeral(keys.get(i)) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the column of the first spacing, or −1 if the table gives positions or nothing. */
    int spacingColumn() {
        return !keys.isEmpty() && headings.get(keys.get(0)).role().is(Group.SPACING) ? keys.get(0) : -1;
    }

    boolean placesElectrodes() {
        return !keys.isEmpty();
    }

    boolean has(Role role) {
        return has(headings, role);
    }

    /** Returns whether another header names the same columns. */
    boolean repeats(Header other) {
        for (int column = 0; column < Math.max(headings.size(), other.headings.size()); column++) {
            if (!heading(column).text().equalsIgnoreCase(other.heading(column).text())) {
                return false;
            }
        }
        return true;
    }

    List<Heading> headings() {
        return headings;
    }

    /** Returns the line of the main row, or 0 if there is none. */
    public int line() {
        return line;
    }

    /** Returns whether the user named the columns. */
    public boolean isGiven() {
        return given;
    }
}
