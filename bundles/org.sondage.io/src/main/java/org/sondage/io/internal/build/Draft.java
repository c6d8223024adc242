package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.io.internal.table.Origin;
import org.sondage.io.internal.words.Unit;

/** A sounding in the making. Each kind of fault gives one warning, with its lines and its first example. */
final class Draft {
    private record Occurrences(List<Integer> lines, String example) {}

    private final List<Reading> readings = new ArrayList<>();
    private Map<Fault, Occurrences> faults = Map.of();
    private String chargeabilityUnit = "";

    void add(Reading reading) {
        readings.add(reading);
    }

    void setChargeabilityUnit(@Nullable Unit unit) {
        chargeabilityUnit = unit == null || unit.symbol().equals("unstated") ? "" : unit.symbol();
    }

    String chargeabilityUnit() {
        return chargeabilityUnit;
    }

    /** Settles what only all the readings together can show: their sign, their centre, and whether zeros are values. */
    void complete() {
        if (readings.size() >= 3 && readings.stream().allMatch(reading -> reading.apparentResistivity() < 0)) {
            change(Fault.REVERSED, reading -> reading.withApparentResistivity(-reading.apparentResistivity()));
        }
        if (readings.size() >= 3 && countFromA()) {
            change(
                    Fault.RECENTRED,
                    reading -> reading.withGeometry(Geometry.symmetric(
                            reading.geometry().spacing(),
                            reading.geometry().potential().length() / 2)));
        }
        if (readings.stream().allMatch(reading -> reading.chargeability().orElse(0) == 0)) {
            chargeabilityUnit = "";
            readings.replaceAll(
                    reading -> reading.chargeability().isPresent() ? reading.withChargeability(Double.NaN) : reading);
        }
        readings.replaceAll(reading -> reading.apparentResistivity() <= 0 ? reading.withMasked(true) : reading);
    }

    private boolean countFromA() {
        Geometry first = readings.get(0).geometry();
        return readings.stream()
                        .map(Reading::geometry)
                        .allMatch(geometry -> geometry.isSymmetric()
                                && geometry.current()
                                        .first()
                                        .equals(first.current().first()))
                && readings.stream().anyMatch(reading -> reading.geometry().spacing() != first.spacing());
    }

    private void change(Fault fault, UnaryOperator<Reading> change) {
        readings.forEach(reading -> fault(fault, reading.line(), () -> ""));
        readings.replaceAll(change);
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
