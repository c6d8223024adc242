package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sondage.api.survey.Reading;
import org.sondage.io.internal.table.Origin;

/** A sounding in the making. Each kind of fault gives one warning, with its lines and its first example. */
final class Draft {
    private record Occurrences(List<Integer> lines, String example) {}

    private final List<Reading> readings = new ArrayList<>();
    private Map<Fault, Occurrences> faults = Map.of();

    void add(Reading reading) {
        readings.add(reading);
    }

    List<Reading> readings() {
        return readings;
    }

    void fault(Fault fault, int line, Supplier<String> example) {
        faults = faults.isEmpty() ? new EnumMap<>(Fault.class) : faults;
        faults.computeIfAbsent(fault, first -> new Occurrences(new ArrayList<>(), example.get()))
                .lines
                .add(line);
    }

    List<String> warnings(Origin origin) {
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<Fault, Occurrences> fault : faults.entrySet()) {
            Occurrences found = fault.getValue();
            String example = found.example.isEmpty()
                    ? ""
                    : " (" + (found.lines.size() > 1 ? "on the first, " : "") + found.example + ")";
            warnings.add(origin.lines(found.lines) + ": " + fault.getKey().words() + example);
        }
        return warnings;
    }
}
