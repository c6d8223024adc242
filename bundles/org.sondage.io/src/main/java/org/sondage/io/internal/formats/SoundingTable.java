package org.sondage.io.internal.formats;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sondage.api.io.Table;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.io.internal.build.ArrayNames;

/** Our own table: a reading in each row, with only the columns that the soundings need. */
public final class SoundingTable {
    private final List<Sounding> soundings;
    private final List<String> header = new ArrayList<>();
    private final List<BiFunction<Sounding, Reading, Table.Cell>> columns = new ArrayList<>();

    private SoundingTable(List<Sounding> soundings) {
        this.soundings = soundings;
        add("sounding", (sounding, reading) -> Table.cell(sounding.name()));
        if (soundings.stream()
                .anyMatch(sounding -> !sounding.readings().isEmpty()
                        && !sounding.array().equals(ArrayNames.of(sounding.readings())))) {
            add("array", (sounding, reading) -> Table.cell(sounding.array()));
        }
        if (any(reading -> !isCentred(reading.geometry()))) {
            addPair("a", "b", Geometry::current);
            addPair("m", "n", Geometry::potential);
        } else {
            addNumber("ab2", reading -> reading.geometry().spacing());
            if (any(reading -> !reading.geometry().isIdeal())) {
                addNumber("mn2", reading -> reading.geometry().potential().length() / 2);
            }
        }
        addNumber("rhoa", Reading::apparentResistivity);
        if (any(reading -> reading.relativeError().isPresent())) {
            // Without a unit, large errors would be read back as per cent.
            addNumber(
                    any(reading -> reading.relativeError().orElse(0) >= 0.5) ? "error (fraction)" : "error",
                    reading -> reading.relativeError().orElse(Double.NaN));
        }
        if (any(reading -> reading.isMasked() && reading.apparentResistivity() > 0)) {
            addNumber("masked", reading -> reading.isMasked() ? 1 : 0);
        }
        if (any(reading -> reading.chargeability().isPresent())) {
            addChargeability();
        }
        if (soundings.stream().anyMatch(sounding -> !sounding.direction().isEmpty())) {
            add("direction", (sounding, reading) -> Table.cell(sounding.direction()));
        }
        addCoordinate("x", Station::x);
        addCoordinate("y", Station::y);
        addCoordinate("elevation", Station::elevation);
        addCoordinate("latitude", Station::latitude);
        addCoordinate("longitude", Station::longitude);
    }

    public static Table of(List<Sounding> soundings) {
        SoundingTable table = new SoundingTable(List.copyOf(soundings));
        return new Table("soundings", table.header, table::rows);
    }

    /** Returns whether AB/2 and MN/2 say all there is to say of a geometry. */
    static boolean isCentred(Geometry geometry) {
        return geometry.isSymmetric()
                && geometry.current().first().orElseThrow().equals(Electrode.at(-geometry.spacing()))
                && geometry.potential()
                        .first()
                        .orElseThrow()
                        .equals(Electrode.at(-geometry.potential().length() / 2));
    }

    private Iterator<List<Table.Cell>> rows() {
        return soundings.stream()
                .flatMap(sounding -> sounding.readings().stream().map(reading -> row(sounding, reading)))
                .iterator();
    }

    private List<Table.Cell> row(Sounding sounding, Reading reading) {
        List<Table.Cell> cells = new ArrayList<>(columns.size());
        for (BiFunction<Sounding, Reading, Table.Cell> column : columns) {
            cells.add(column.apply(sounding, reading));
        }
        return cells;
    }

    private void addChargeability() {
        List<String> units = soundings.stream()
                .filter(Sounding::hasChargeability)
                .map(Sounding::chargeabilityUnit)
                .distinct()
                .toList();
        boolean headed = units.size() == 1 && !units.get(0).isEmpty();
        addNumber(
                headed ? "chargeability (" + units.get(0) + ")" : "chargeability",
                reading -> reading.chargeability().orElse(Double.NaN));
        if (units.size() > 1) {
            add(
                    "chargeability unit",
                    (sounding, reading) -> Table.cell(
                            sounding.chargeabilityUnit().isEmpty() ? "unstated" : sounding.chargeabilityUnit()));
        }
    }

    private void addPair(String first, String second, Function<Geometry, Dipole> pair) {
        addElectrode(first, reading -> pair.apply(reading.geometry()).first());
        addElectrode(second, reading -> pair.apply(reading.geometry()).second());
        if (any(reading -> pair.apply(reading.geometry()).isIdeal())) {
            addNumber(
                    first + second + "azimuth",
                    reading -> Math.toDegrees(
                            pair.apply(reading.geometry()).idealAzimuth().orElse(Double.NaN)));
        }
    }

    private void addElectrode(String letter, Function<Reading, Optional<Electrode>> electrode) {
        addNumber(
                letter + "x",
                reading -> electrode.apply(reading).map(Electrode::x).orElse(Double.NaN));
        addNumber(
                letter + "y",
                reading -> electrode.apply(reading).map(Electrode::y).orElse(Double.NaN));
        addNumber(
                letter + "depth",
                reading -> electrode.apply(reading).map(Electrode::depth).orElse(Double.NaN));
    }

    private void addCoordinate(String name, Function<Station, OptionalDouble> coordinate) {
        if (soundings.stream()
                .anyMatch(sounding -> coordinate.apply(sounding.station()).isPresent())) {
            add(
                    name,
                    (sounding, reading) ->
                            Table.cell(coordinate.apply(sounding.station()).orElse(Double.NaN)));
        }
    }

    private void addNumber(String name, ToDoubleFunction<Reading> value) {
        add(name, (sounding, reading) -> Table.cell(value.applyAsDouble(reading)));
    }

    private void add(String name, BiFunction<Sounding, Reading, Table.Cell> column) {
        header.add(name);
        columns.add(column);
    }

    private boolean any(Predicate<Reading> test) {
        return soundings.stream()
                .anyMatch(sounding -> sounding.readings().stream().anyMatch(test));
    }
}
