package org.sondage.survey.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sondage.api.Setting;
import org.sondage.api.engine.Engine;
import org.sondage.cli.options.DataOptions;
import org.sondage.cli.options.RecipeOptions;

/** The flags that {@code section} and {@code report} share. */
public final class SurveyFlags {
    /** What the stations are taken for. */
    enum Spread {
        LINE,
        AREA
    }

    static final Setting<Path> COORDINATES = Setting.path(
                    "coordinates", "a table of station names with x and y, or latitude and longitude, and elevation")
            .withPlaceholder("FILE");
    static final Setting<Double> SPACING = Setting.number(
                    "spacing", "put the stations in the order given, this far apart, whatever their coordinates")
            .withUnit("m")
            .withRange(0.001, 1e7)
            .withPlaceholder("METRES");
    static final Setting<Spread> AS = Setting.choice(
            "as", "take the stations for a line or an area; by default their coordinates tell", Spread.class);
    static final Setting<String> THROUGH = Setting.text(
                    "through", "draw the section through these stations only, in this order")
            .withPlaceholder("NAME,NAME,...")
            .repeatable();
    static final Setting<Boolean> LATERAL =
            Setting.flag("lateral", "invert the line as one, tying each model to its neighbours");
    static final Setting<Double> MAX_DEPTH = Setting.number("max-depth", "where the section ends, below the ground")
            .withUnit("m")
            .withRange(0.01, 1e6)
            .withPlaceholder("METRES");
    static final Setting<String> COLOURS = Setting.text("colours", "the resistivities that the colours span, in ohm·m")
            .withPlaceholder("LOW:HIGH");

    private SurveyFlags() {}

    /** Returns a command's own flags, then these, then those for inverting and for reading. */
    public static List<Setting<?>> all(Engine engine, List<Setting<?>> own) {
        List<Setting<?>> settings = new ArrayList<>(own);
        settings.addAll(List.of(COORDINATES, SPACING, AS, THROUGH, LATERAL, MAX_DEPTH, COLOURS));
        settings.addAll(MapChoice.FLAGS);
        settings.add(RecipeOptions.METHOD);
        settings.addAll(RecipeOptions.settings());
        settings.addAll(DataOptions.settings(engine));
        return settings;
    }
}
