package org.sondage.workbench.internal.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Prediction;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Spacing;
import org.sondage.workbench.internal.widgets.ProviderPicker;

/**
 * A planned survey over a model.
 *
 * @param arrays one or two arrays, to be compared
 * @param spacings the values of {@link #SPACINGS}
 * @param forwardModel the forward model, or {@link ProviderPicker#AUTOMATIC}
 */
record Design(Earth earth, List<Selection> arrays, Settings spacings, Selection forwardModel) {
    private static final Setting<Double> SHORTEST = length("shortest", 1);
    private static final Setting<Double> LONGEST = length("longest", 1000);
    private static final Setting<Integer> READINGS = Setting.integer(
                    "readings", "the number of spacings, evenly spread on a logarithmic scale")
            .withRange(2, 500)
            .withDefault(25);

    static final List<Setting<?>> SPACINGS = List.of(SHORTEST, LONGEST, READINGS);

    /** The curve of each array, and what the forward model warns of. */
    record Response(List<Sounding> curves, List<Finding> findings) {}

    private static Setting<Double> length(String end, double usual) {
        return Setting.number(end, "the " + end + " spacing, as the array defines it")
                .withUnit("m")
                .withRange(1e-3, 1e6)
                .withDefault(usual);
    }

    Response respond(Engine engine) {
        List<Sounding> curves = new ArrayList<>();
        Set<Finding> findings = new LinkedHashSet<>();
        for (Selection array : arrays) {
            List<Geometry> survey = Arrays.stream(lengths())
                    .mapToObj(length -> engine.layOut(array, Spacing.of(Spacing.Measure.MAIN, length)))
                    .toList();
            Prediction prediction = engine.forward(
                    earth, survey, forwardModel.id().equals(ProviderPicker.AUTOMATIC) ? null : forwardModel);
            double[] values = prediction.apparentResistivities();
            curves.add(Sounding.of(
                    array.toString(),
                    array.id(),
                    IntStream.range(0, values.length)
                            .mapToObj(i -> Reading.of(survey.get(i), values[i]))
                            .toList()));
            findings.addAll(prediction.findings());
        }
        return new Response(curves, List.copyOf(findings));
    }

    private double[] lengths() {
        double shortest = spacings.get(SHORTEST);
        double longest = spacings.get(LONGEST);
        if (longest <= shortest) {
            throw new InputException("the longest spacing (" + Numbers.text(longest) + " m) must exceed the shortest ("
                    + Numbers.text(shortest) + " m)");
        }
        int count = spacings.get(READINGS);
        return IntStream.range(0, count)
                .mapToDouble(i -> shortest * Math.pow(longest / shortest, i / (count - 1.0)))
                .toArray();
    }
}
