package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.sondage.api.Finding;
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

    List<Finding> warnings(Origin origin) {
        List<Finding> warnings = new ArrayList<>();
        for (Map.Entry<Fault, Occurrences> fault : faults.entrySet()) {
            Occurrences found = fault.getValue();
            String example = found.example.isEmpty()
                    ? ""
                    : " (" + (found.lines.size() > 1 ? "on the first, " : "") + found.example + ")";
            Set<Integer> lines = new HashSet<>(found.lines);
            List<Integer> concerned = new ArrayList<>();
            for (int i = 0; i < readings.size(); i++) {
                if (lines.contains(readings.get(i).line())) {
                    concerned.add(i);
                }
            }
            warnings.add(fault.getKey()
                    .warning(example)
                    .at(origin.lines(found.lines))
                    .withValue("line", found.lines.get(0))
                    .withValue("rows", found.lines.size())
                    .withReadings(concerned));
        }
        return warnings;
    }
}
