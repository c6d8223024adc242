package org.sondage.inversion.layered.internal;

import static org.sondage.inversion.layered.internal.LayeredInversion.MAX_LAYERS;
import static org.sondage.inversion.layered.internal.LayeredInversion.RANGES;
import static org.sondage.inversion.layered.internal.LayeredInversion.ROBUST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.LineInversion;
import org.sondage.api.inversion.Solution;

/** Laterally constrained inversion: the same layers at every station of a line, each tied to its neighbours. */
@Component
public final class LateralInversion implements LineInversion {
    /** What is tied between neighbours. */
    enum Interfaces {
        /** The elevation of each interface, or its depth if the line then fits decisively better. */
        AUTO,
        /** Elevations, as suits a water table or flat-lying beds. */
        ELEVATION,
        /** Depths, as suits soil and weathering, which follow the ground. */
        DEPTH
    }

    private static final Setting<Double> RESISTIVITY_VARIATION =
            variation("resistivity-variation", "a layer's resistivity", 0.15);
    private static final Setting<Double> DEPTH_VARIATION = variation("depth-variation", "an interface's depth", 0.15);
    private static final Setting<Interfaces> INTERFACES = Setting.choice(
                    "interfaces",
                    "whether neighbours share the elevation or the depth of an interface",
                    Interfaces.class)
            .withDefault(Interfaces.AUTO);

    private static Setting<Double> variation(String key, String what, double usual) {
        return Setting.fraction(key, "how much " + what + " typically changes in 100 m along the line")
                .withRange(0.001, 10)
                .withDefault(usual);
    }

    @Override
    public String id() {
        return "lateral";
    }

    @Override
    public String summary() {
        return "layers along a line, each station tied to its neighbours";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(RESISTIVITY_VARIATION, DEPTH_VARIATION, INTERFACES, MAX_LAYERS, ROBUST, RANGES);
    }

    @Override
    public List<Solution> invert(List<InversionRequest> stations, double[] distances) {
        requireLine(stations, distances);
        if (stations.isEmpty()) {
            return List.of();
        }
        Settings settings = stations.get(0).settings();
        Progress progress = stations.get(0).progress();
        List<Finding> notes = new ArrayList<>();
        List<Interpretation> alone = interpretAlone(stations, notes);
        progress.report(0.6, "tying the stations");
        double[] elevations = Topography.elevations(stations, distances);
        Interfaces interfaces = settings.get(INTERFACES);
        LineFit line = new LineFit(
                alone.stream().map(Interpretation::best).toList(),
                distances,
                elevations,
                new Ties.Variation(settings.get(RESISTIVITY_VARIATION), settings.get(DEPTH_VARIATION)),
                interfaces == Interfaces.DEPTH);
        if (interfaces == Interfaces.AUTO && Arrays.stream(elevations).anyMatch(height -> height != elevations[0])) {
            line.drapeWhereBetter();
            noteDraping(line, alone.get(0).best().layerCount(), notes);
        }
        List<Solution> solutions = new ArrayList<>();
        for (int s = 0; s < stations.size(); s++) {
            progress.report(0.8 + 0.2 * s / stations.size(), "finding the ranges");
            Solution solution = FitReport.of(line.station(s), notes);
            if (settings.get(RANGES)) {
                solution = new Ranges(alone.get(s).minima())
                        .addTo(solution.withFinding(Finding.note(
                                "ranges-without-ties",
                                "the ranges are those of this station's readings alone, without the ties")));
            }
            solutions.add(solution);
        }
        return solutions;
    }

    private static void requireLine(List<InversionRequest> stations, double[] distances) {
        if (distances.length != stations.size()) {
            throw new InputException(stations.size() + " stations need as many distances, not " + distances.length);
        }
        int mostReadings = 0;
        for (int s = 0; s < distances.length; s++) {
            InversionRequest station = stations.get(s);
            if (!Double.isFinite(distances[s]) || (s > 0 && distances[s] < distances[s - 1])) {
                throw new InputException("its distance along the line (" + Numbers.text(distances[s])
                                + " m) must be no less than that of the station before")
                        .at(station.sounding().name());
            }
            if (station.survey().isEmpty()) {
                throw InputException.of(Finding.error("no-readings", "there are no readings to fit"))
                        .at(station.sounding().name());
            }
            mostReadings = Math.max(mostReadings, station.survey().size());
        }
        if (mostReadings > 0) {
            // A short sounding may lean on its neighbours.
            Unknowns.require(stations.get(0).constraints(), mostReadings);
        }
    }

    /** Interprets each station by itself with one number of layers, and notes why if that number had to be chosen. */
    private static List<Interpretation> interpretAlone(List<InversionRequest> stations, List<Finding> notes) {
        List<Interpretation> alone = new ArrayList<>();
        for (InversionRequest station : stations) {
            station.progress().report(0.5 * alone.size() / stations.size(), "fitting each station");
            alone.add(LayeredInversion.interpret(station));
        }
        Constraints constraints = stations.get(0).constraints();
        if (constraints.layerCount().isPresent()) {
            return alone;
        }
        List<Ladder> ladders = alone.stream()
                .map(station -> new Ladder(station.best().data, constraints))
                .toList();

        LayerCount count = new LayerCount(
                ladders, constraints.fewestLayers(), stations.get(0).settings().get(MAX_LAYERS));
        notes.add(count.reason(true));
        return ladders.stream()
                .map(ladder -> new Interpretation(ladder.minima(count.chosen()), List.of()))
                .toList();
    }

    private static void noteDraping(LineFit line, int layerCount, List<Finding> notes) {
        for (int layer = 0; layer < layerCount - 1; layer++) {
            if (line.isDraped(layer)) {
                notes.add(Finding.note(
                                "follows-ground",
                                "the base of layer " + (layer + 1)
                                        + " follows the ground, so its depth is tied and not its elevation")
                        .withLayers(List.of(layer)));
            }
        }
    }
}
