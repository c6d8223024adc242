package org.sondage.cli.internal.forward;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sondage.api.InputException;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Spacing;
import org.sondage.cli.internal.options.Assignments;
import org.sondage.cli.internal.options.DataOptions;
import org.sondage.cli.internal.options.Selections;

/** The layouts to be modelled: those of a file, or arrays at given spacings. */
final class Layouts {
    private static final Setting<String> SURVEY = Setting.text(
                    "survey", "take the layout of the readings from this file")
            .withPlaceholder("FILE");
    private static final Setting<String> SPACINGS = Setting.text(
                    "spacings", "first:last:count in equal logarithmic steps, or a list such as 1,2,5; in metres")
            .withPlaceholder("1:1000:30");
    private static final Setting<String> ARRAYS = Setting.text(
                    DataOptions.ARRAY.key(),
                    "one or more arrays for --spacings, schlumberger by default; or that of --survey")
            .withPlaceholder("ID,...");

    static final List<Setting<?>> SETTINGS = List.of(SURVEY, ARRAYS, SPACINGS);

    private static final Setting<Double> SPACING =
            Setting.number("spacing", "").withUnit("m").withRange(1e-6, 1e8);
    private static final Setting<Integer> COUNT = Setting.integer("count", "").withRange(1, 1_000_000);

    private Layouts() {}

    static List<Sounding> of(Engine engine, Invocation invocation, Assignments assignments) throws IOException {
        Settings flags = invocation.settings();
        if (flags.has(SURVEY) == flags.has(SPACINGS)) {
            throw new InputException("give either --survey FILE, or --array ID with --spacings 1:1000:30");
        }
        if (flags.has(SURVEY)) {
            ReadOptions options = DataOptions.readOptions(engine, flags).surveyOnly();
            options = options.array()
                    .map(array -> assign(engine, array, assignments))
                    .map(options::withArray)
                    .orElse(options);
            return DataOptions.read(engine, invocation, List.of(flags.get(SURVEY)), options)
                    .soundings();
        }
        double[] spacings = spacings(flags.get(SPACINGS));
        List<Sounding> surveys = new ArrayList<>();
        for (Selection named : Selections.list(flags.find(ARRAYS).orElse("schlumberger"))) {
            Selection array = assign(engine, named, assignments);
            List<Reading> readings = Arrays.stream(spacings)
                    .mapToObj(
                            spacing -> Reading.planned(engine.layOut(array, Spacing.of(Spacing.Measure.MAIN, spacing))))
                    .toList();
            surveys.add(Sounding.of(array.toString(), array.id(), readings));
        }
        return surveys;
    }

    private static Selection assign(Engine engine, Selection array, Assignments assignments) {
        return assignments.applyTo(
                array,
                engine.catalog().require(ElectrodeArray.class, array.id()).provider());
    }

    private static double[] spacings(String text) {
        try {
            String[] parts = text.split(":", -1);
            if (parts.length == 1) {
                return Arrays.stream(text.split(",", -1))
                        .mapToDouble(SPACING::parse)
                        .toArray();
            }
            if (parts.length != 3) {
                throw new InputException("write first:last:count, or a list such as 1,2,5");
            }
            double first = SPACING.parse(parts[0]);
            double last = SPACING.parse(parts[1]);
            double[] spacings = new double[COUNT.parse(parts[2])];
            if (last < first) {
                throw new InputException("the last spacing must not be shorter than the first");
            }
            int steps = Math.max(1, spacings.length - 1);
            Arrays.setAll(
                    spacings, i -> i == steps ? last : first * Math.pow(10, Math.log10(last / first) * i / steps));
            return spacings;
        } catch (InputException refused) {
            throw refused.at("--spacings " + text);
        }
    }
}
