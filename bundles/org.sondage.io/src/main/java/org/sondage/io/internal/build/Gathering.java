package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.io.internal.table.Limits;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.StationName;
import org.sondage.io.internal.words.Word;

/** Gathers the soundings of a file's sheets, gives each a name of its own, and places those that a sheet lists. */
public final class Gathering {
    private static final Set<String> DEFAULT_SHEET_NAMES =
            Set.of("sheet", "hoja", "planilha", "plan", "folha", "feuil", "feuille", "tabelle", "лист", "lembar");

    private static final int MOST_COMPARED = 200;

    private final String file;
    private final Notes notes;
    private final List<Sounding> soundings = new ArrayList<>();
    private final List<String> sheetNames = new ArrayList<>();
    private final Map<String, Map<Role, Double>> listed = new LinkedHashMap<>();
    private int sheets;
    private long readings;

    public Gathering(String file, Notes notes) {
        this.file = file;
        this.notes = notes;
    }

    /** Adds the soundings of one sheet. */
    public void add(String sheet, List<Sounding> found) {
        List<Sounding> own = new ArrayList<>(found);
        if (own.removeIf(this::isCopy)) {
            notes.add(
                    "table-left-out",
                    "on sheet " + Notes.quote(sheet)
                            + ", the values of an earlier sheet are repeated without MN, and left out");
        }
        sheets += own.isEmpty() ? 0 : 1;
        for (Sounding sounding : own) {
            readings += sounding.readings().size();
            Limits.check(readings, Limits.ROWS, "readings", file);
            soundings.add(sounding);
            sheetNames.add(own.size() == 1 ? sheet : "");
        }
    }

    /** A sheet that models or draws a sounding repeats its values, and has no need of MN. */
    private boolean isCopy(Sounding sounding) {
        List<Reading> readings = sounding.readings();
        if (readings.size() < 4 || !readings.get(0).geometry().isIdeal() || soundings.size() > MOST_COMPARED) {
            return false;
        }
        return soundings.stream()
                .map(Sounding::readings)
                .anyMatch(earlier -> earlier.size() == readings.size()
                        && !earlier.get(0).geometry().isIdeal()
                        && new Sample(
                                                readings.size(),
                                                i -> Math.abs(readings.get(i).apparentResistivity()
                                                                / earlier.get(i).apparentResistivity()
                                                        - 1))
                                        .quantile(0.7)
                                < 1e-6);
    }

    public void addStations(Map<String, Map<Role, Double>> coordinates) {
        listed.putAll(coordinates);
    }

    /** Takes the listed stations as soundings that are only planned. */
    public void planListedStations() {
        for (Map.Entry<String, Map<Role, Double>> station : listed.entrySet()) {
            soundings.add(Sounding.of(Formulas.unguard(station.getKey()), "general", List.of())
                    .withStation(Stations.locate(Station.unknown(), station.getValue(), notes)));
            sheetNames.add("");
        }
        listed.clear();
    }

    public boolean isEmpty() {
        return soundings.isEmpty();
    }

    public List<Sounding> soundings() {
        Map<String, Map<Role, Double>> byNumber = new HashMap<>();
        for (Map.Entry<String, Map<Role, Double>> station : listed.entrySet()) {
            // A number that two stations share places neither.
            byNumber.merge(StationName.number(station.getKey()), station.getValue(), (one, other) -> Map.of());
        }
        byNumber.remove("");
        Set<String> taken = new HashSet<>();
        Map<String, Integer> times = new HashMap<>();
        List<Sounding> named = new ArrayList<>(soundings.size());
        for (int i = 0; i < soundings.size(); i++) {
            Sounding sounding = soundings.get(i);
            String name = name(i);
            if (!listed.isEmpty()) {
                Map<Role, Double> place =
                        listed.getOrDefault(name, byNumber.getOrDefault(StationName.number(name), Map.of()));
                sounding = sounding.withStation(Stations.locate(sounding.station(), place, notes));
            }
            String unique = name;
            while (!taken.add(unique)) {
                unique = name + "#" + (times.merge(name, 1, Integer::sum) + 1);
            }
            if (!unique.equals(name)) {
                notes.add(
                        "name-repeated",
                        "another sounding named " + Notes.quote(name) + " is called " + Notes.quote(unique));
            }
            named.add(sounding.withName(unique).withSource(file));
        }
        return named;
    }

    /** Among several sheets the tab is trusted before the title, which is often copied with the form. */
    private String name(int index) {
        String own = soundings.get(index).name();
        String sheet = sheetNames.get(index);
        List<Word> words = Word.split(sheet);
        boolean chosen =
                !words.isEmpty() && !DEFAULT_SHEET_NAMES.contains(words.get(0).spelling());
        if (chosen && (sheets > 1 || (own.isEmpty() && StationName.isExplicit(sheet)))) {
            return sheet;
        }
        return !own.isEmpty() ? own : sheets > 1 && !sheet.isEmpty() ? sheet : String.valueOf(index + 1);
    }
}
