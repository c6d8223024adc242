package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;
import org.sondage.io.internal.words.StationName;
import org.sondage.io.internal.words.Vocabulary;
import org.sondage.io.internal.words.Word;

/** The names of a table's columns, from one or more rows or from the user. */
public final class Header {
    /** How far above the first reading the names may stand: units and coordinates can come between. */
    private static final int REACH = 8;

    private final List<Heading> headings;
    private final List<Integer> keys = new ArrayList<>();
    private final int line;
    private final boolean given;
    private boolean rewritten;
    private @Nullable MnColumns mnColumns;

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
        MnColumns byMn = MnColumns.find(above, best, header);
        if (byMn != null) {
            header = rewritten(byMn.headings(), header.line);
            header.mnColumns = byMn;
        }
        return header.isReading(reading) ? header : null;
    }

    /** Returns the header whose main row has this index. */
    static Header of(List<Row> rows, int main) {
        return new Header(
                Neighbours.settle(HeaderRows.merge(rows, main)), rows.get(main).line(), false);
    }

    /** Returns the header of a table that was rewritten in long form. */
    static Header rewritten(List<Heading> headings, int line) {
        Header header = new Header(headings, line, false);
        header.rewritten = true;
        return header;
    }

    /** Returns whether the columns are not those of the file, so that naming them would not help. */
    public boolean isRewritten() {
        return rewritten;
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
                        || row.text(row.start()).contains("=")
                : origin.separator() == ' ' && !measured && row.width() > reading.width() && known < 3;
        // In a list of stations, a distance is that between them.
        boolean listsStations = !measured && StationList.givesDistances(row);
        // Nor is a reading whose spacing was mistyped as a letter.
        boolean mistyped =
                row.words() == 1 && row.numbers() > 0 && row.text(row.start()).equalsIgnoreCase("l");
        return overNumber && !mistyped && !sentence && !listsStations ? known : 0;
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
                throw InputException.of(Finding.error(
                                "bad-column-names",
                                names.size() + " columns are named, but " + origin + " has " + (width - margin))
                        .withValue("names", names.size())
                        .withValue("columns", width - margin)
                        .withRemedy(Options.nameColumns("to name fewer")));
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

    /** Returns the readings on a row: one, or one for each MN that has columns of its own. */
    List<Row> readings(Row row) {
        return mnColumns == null ? List.of(row) : mnColumns.unfold(row);
    }

    /** Returns whether another header gives its spacings under the same words, as the next table of a form does. */
    public boolean sharesSpacingWith(Header other) {
        return spacingColumn() >= 0
                && spacingColumn() == other.spacingColumn()
                && heading(spacingColumn())
                        .text()
                        .equals(other.heading(spacingColumn()).text());
    }

    /** Returns whether a row has a number where electrodes are placed. */
    boolean isReading(Row row) {
        for (int i = 0; i < keys.size(); i++) {
            if (row.numeral(keys.get(i)) != null) {
                return row.words() == 0 || !isSummary(row);
            }
        }
        return false;
    }

    private boolean isSummary(Row row) {
        int first = row.start();
        return row.numeral(first) == null
                && heading(first).role() != Role.SOUNDING
                && Vocabulary.isSummary(row.text(first));
    }

    /** Returns the column of the first spacing, or −1 if the table gives positions or nothing. */
    int spacingColumn() {
        return !keys.isEmpty() && headings.get(keys.get(0)).role().is(Group.SPACING) ? keys.get(0) : -1;
    }

    /** Returns whether the header names more than a word that a sentence could hold. */
    boolean isUnmistakable() {
        for (Heading heading : headings) {
            Role role = heading.role();
            if (role.is(Group.MEASURED) || role == Role.HALF_AB || StationName.isExplicit(heading.text())) {
                return true;
            }
        }
        return false;
    }

    boolean placesElectrodes() {
        return !keys.isEmpty();
    }

    boolean has(Role role) {
        for (Heading heading : headings) {
            if (heading.role() == role) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether another header names the same columns. */
    public boolean repeats(Header other) {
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
