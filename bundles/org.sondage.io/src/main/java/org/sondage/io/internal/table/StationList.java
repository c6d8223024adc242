package org.sondage.io.internal.table;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;

/** A sheet that gives the coordinates of stations whose readings are on other sheets. */
public final class StationList {
    private final Map<String, Map<Role, Double>> coordinates = new LinkedHashMap<>();
    private List<Heading> headings = List.of();
    private int nameColumn;

    /** Reads these rows and returns true if they begin such a list. */
    boolean begin(List<Row> rows) {
        for (int i = 0; i + 1 < rows.size(); i++) {
            Row row = rows.get(i);
            int known = 0;
            boolean measured = false;
            nameColumn = row.start();
            for (int column = row.width() - 1; column >= 0; column--) {
                Role role = row.heading(column).role();
                known += role.is(Role.Group.STATION) ? 1 : 0;
                measured |= role.is(Role.Group.MEASURED);
                nameColumn = role == Role.SOUNDING ? column : nameColumn;
            }
            if (known > 0
                    && !measured
                    && row.numbers() == 0
                    && row.words() > known
                    && !row.heading(nameColumn).role().is(Role.Group.STATION)) {
                headings = row.headings();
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
