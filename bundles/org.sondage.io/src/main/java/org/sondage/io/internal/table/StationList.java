package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Word;

/** A sheet that gives the coordinates of stations whose readings are on other sheets. */
public final class StationList {
    private final Map<String, Map<Role, Double>> coordinates = new LinkedHashMap<>();
    private List<Heading> headings = List.of();
    private int nameColumn;

    /** Returns whether a row has a heading such as "distance" beside the name or the place of a station. */
    static boolean givesDistances(Row row) {
        boolean distance = false;
        boolean station = false;
        for (Heading heading : row.headings()) {
            distance |= isDistance(heading);
            station |= heading.role() == Role.SOUNDING || heading.role().is(Role.Group.STATION);
            if (heading.role().placesElectrodes() && !isDistance(heading)) {
                return false;
            }
        }
        return distance && station;
    }

    private static boolean isDistance(Heading heading) {
        String spelling = Word.spell(heading.text());
        return heading.role() == Role.SPACING && (spelling.startsWith("dist") || spelling.startsWith("jarak"));
    }

    /** Reads these rows and returns true if they begin such a list. */
    boolean begin(List<Row> rows) {
        for (int i = 0; i + 1 < rows.size(); i++) {
            Row row = rows.get(i);
            int known = 0;
            boolean measured = false;
            nameColumn = row.start();
            for (int column = row.width() - 1; column >= 0; column--) {
                Role role = row.heading(column).role();
                known += role.is(Role.Group.STATION) || isDistance(row.heading(column)) ? 1 : 0;
                measured |= role.is(Role.Group.MEASURED);
                nameColumn = role == Role.SOUNDING ? column : nameColumn;
            }
            if (known > 0
                    && !measured
                    && row.numbers() == 0
                    && row.words() > known
                    && !row.heading(nameColumn).role().is(Role.Group.STATION)
                    && !isDistance(row.heading(nameColumn))) {
                headings = new ArrayList<>(row.headings());
                if (headings.stream().noneMatch(heading -> heading.role() == Role.X)) {
                    headings.replaceAll(heading -> isDistance(heading) ? heading.as(Role.X) : heading);
                }
                for (Row station : rows.subList(i + 1, rows.size())) {
                    accept(station);
                }
                return true;
            }
        }
        return false;
    }

    void accept(Row row) {
        Map<Role, Double> found = new EnumMap<>(Role.class);
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            double value =
                    heading.role().is(Role.Group.STATION) ? Coordinate.parse(row.text(column), heading) : Double.NaN;
            if (!Double.isNaN(value)) {
                found.putIfAbsent(heading.role(), value);
            }
        }
        if (!found.isEmpty()) {
            coordinates.putIfAbsent(row.text(nameColumn), found);
        }
    }

    /** Returns the coordinates of each station by its name. */
    public Map<String, Map<Role, Double>> coordinates() {
        return coordinates;
    }
}
