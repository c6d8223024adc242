package org.sondage.survey.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.StationLayout;

/**
 * The soundings with their stations, and how they lie, as the flags and the coordinates say.
 *
 * @param line whether there is a line along which to draw a section
 * @param area whether there is an area to map
 */
record Placement(List<Sounding> soundings, StationLayout layout, boolean line, boolean area) {

    /**
     * Places soundings.
     *
     * @param inOrderWillDo whether stations with no coordinates make a line, in the order of the input
     */
    static Placement of(Settings flags, List<Sounding> soundings, boolean inOrderWillDo, Consumer<String> warn) {

        StationLayout layout = flags.find(SurveyFlags.SPACING)
                .map(spacing -> StationLayout.spaced(soundings.size(), spacing))
                .orElseGet(() -> StationLayout.of(soundings));
        SurveyFlags.Spread spread =
                flags.find(SurveyFlags.AS).orElse(layout.isArea() ? SurveyFlags.Spread.AREA : SurveyFlags.Spread.LINE);
        boolean area = spread == SurveyFlags.Spread.AREA;
        if (area && !hasCoordinates(layout)) {
            throw new InputException("an area needs stations with coordinates: give --coordinates, and no --spacing");
        }
        boolean through = flags.has(SurveyFlags.THROUGH);
        if (through) {
            layout = layout.through(stations(flags.all(SurveyFlags.THROUGH), soundings, layout));
        }
        boolean toScale = layout.basis() != StationLayout.Basis.ORDER;
        boolean line = layout.order().size() > 1
                && (through || (!area && (toScale || inOrderWillDo || flags.has(SurveyFlags.AS))));
        if (toScale) {
            layout.warnings().forEach(warn);
        } else if (line) {
            layout.warnings().forEach(warning -> warn.accept(warning + "; give --spacing or --coordinates"));
        }
        if (line && !through && layout.isArea()) {
            warn.accept("the stations cover an area, and are projected on its longest axis");
        }
        if (line) {
            warnOfMissingElevations(layout.order().stream().map(soundings::get).toList(), warn);
        }
        return new Placement(soundings, layout, line, area);
    }

    static boolean hasCoordinates(StationLayout layout) {
        return layout.basis() == StationLayout.Basis.PROJECTED || layout.basis() == StationLayout.Basis.GEOGRAPHIC;
    }

    /** Finds the stations of {@code --through}. A value that is a whole name is not split at its commas. */
    private static List<Integer> stations(List<String> values, List<Sounding> soundings, StationLayout layout) {
        List<String> names = soundings.stream().map(Sounding::name).toList();
        List<Integer> stations = new ArrayList<>();
        for (String value : values) {
            for (String name : names.contains(value)
                    ? List.of(value)
                    : List.of(value.strip().split("\\s*,\\s*", -1))) {
                int index = names.indexOf(name);
                String fault = index < 0
                        ? "no sounding has that name"
                        : index != names.lastIndexOf(name)
                                ? "several soundings have that name"
                                : stations.contains(index)
                                        ? "it is named twice"
                                        : layout.position(index).isEmpty() ? "it has no coordinates" : "";
                if (!fault.isEmpty()) {
                    throw new InputException("the section cannot run through '" + name + "': " + fault);
                }
                stations.add(index);
            }
        }
        if (stations.size() < 2) {
            throw new InputException("--through needs two or more stations");
        }
        return stations;
    }

    private static void warnOfMissingElevations(List<Sounding> line, Consumer<String> warn) {
        List<Sounding> without = line.stream()
                .filter(sounding -> sounding.station().elevation().isEmpty())
                .toList();
        if (!without.isEmpty() && without.size() < line.size()) {
            warn.accept(without.get(0).name()
                    + (without.size() > 1 ? " and " + (without.size() - 1) + " more have" : " has")
                    + " no elevation; the section takes it from the neighbours");
        }
    }
}
