package org.sondage.survey.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.sondage.api.Setting;

/** What a user may say of how the stations lie and what is drawn. */
public final class SurveySettings {
    /** What the stations are taken for. */
    enum Spread {
        LINE,
        AREA
    }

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

    static final Setting<Double> MAX_DEPTH = Setting.number("max-depth", "where the section ends, below the ground")
            .withUnit("m")
            .withRange(0.01, 1e6)
            .withPlaceholder("METRES");
    static final Setting<String> COLOURS = Setting.text("colours", "the resistivities that the colours span, in ohm·m")
            .withPlaceholder("LOW:HIGH");

    private SurveySettings() {}

    public static List<Setting<?>> all() {
        List<Setting<?>> settings = new ArrayList<>(List.of(SPACING, AS, THROUGH, MAX_DEPTH, COLOURS));
        settings.addAll(MapChoice.SETTINGS);
        return settings;
    }
}
