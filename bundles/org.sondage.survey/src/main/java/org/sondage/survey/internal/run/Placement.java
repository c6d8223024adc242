package org.sondage.survey.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.Settings;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.StationLayout;

/**
 * The soundings with their stations, and how they lie, as the settings and the coordinates say.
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
    static Placement of(Settings settings, List<Sounding> soundings, boolean inOrderWillDo, Consumer<Finding> warn) {

        StationLayout layout = settings.find(SurveySettings.SPACING)
                .map(spacing -> StationLayout.spaced(soundings.size(), spacing))
                .orElseGet(() -> StationLayout.of(soundings));
        SurveySettings.Spread spread = settings.find(SurveySettings.AS)
                .orElse(layout.isArea() ? SurveySettings.Spread.AREA : SurveySettings.Spread.LINE);
        boolean area = spread == SurveySettings.Spread.AREA;
        if (area && !hasCoordinates(layout)) {
            throw withoutCoordinates("an area");
        }
        boolean through = settings.has(SurveySettings.THROUGH);
        if (through) {
            layout = layout.through(stations(settings.all(SurveySettings.THROUGH), soundings, layout));
        }
        boolean toScale = layout.basis() != StationLayout.Basis.ORDER;
        boolean line = layout.order().size() > 1
                && (through || (!area && (toScale || inOrderWillDo || settings.has(SurveySettings.AS))));
        if (toScale) {
            layout.findings().forEach(warn);
        } else if (line) {
            layout.findings().forEach(finding -> warn.accept(withDistances(finding)));
        }
        if (line && !through && layout.isArea()) {
            warn.accept(Finding.warning(
                    "area-projected", "the stations cover an area, and are projected on its longest axis"));
        }
        if (line) {
            warnOfMissingElevations(layout.order().stream().map(soundings::get).toList(), warn);
        }
        return new Placement(soundings, layout, line, area);
    }

    static InputException withoutCoordinates(String what) {
        return InputException.of(Finding.error(
                        "no-coordinates", what + " needs stations with coordinates, and no spacing in their place")
                .withRemedy(Remedy.of("", "coordinates")));
    }

    /** Returns a finding with the two ways to say how far apart the stations are. */
    static Finding withDistances(Finding finding) {
        return finding.withRemedy(Remedy.of("", SurveySettings.SPACING.key())).withRemedy(Remedy.of("", "coordinates"));
    }

    static boolean hasCoordinates(StationLayout layout) {
        return layout.basis() == StationLayout.Basis.PROJECTED || layout.basis() == StationLayout.Basis.GEOGRAPHIC;
    }

    /** Finds the stations that the section runs through. A value that is a whole name is not split at its commas. */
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
            throw new InputException("a section must run through two or more stations");
        }
        return stations;
    }

    private static void warnOfMissingElevations(List<Sounding> line, Consumer<Finding> warn) {
        List<Sounding> without = line.stream()
                .filter(sounding -> sounding.station().elevation().isEmpty())
                .toList();
        if (!without.isEmpty() && without.size() < line.size()) {
            warn.accept(Finding.warning(
                    "no-elevation",
                    without.get(0).name()
                            + (without.size() > 1 ? " and " + (without.size() - 1) + " more have" : " has")
                            + " no elevation; the section takes it from the neighbours"));
        }
    }
}
