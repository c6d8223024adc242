package org.sondage.workbench.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.swing.JComponent;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.io.project.Interpretation;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.SettingsForm;

/** The name of the selected sounding, and where it was made. */
final class StationForm {
    private static final Setting<String> NAME = Setting.text("name", "the name of the sounding");
    private static final Setting<Double> X = optional("x", "the easting, or the distance along the line", "m");
    private static final Setting<Double> Y = optional("y", "the northing", "m");
    private static final Setting<Double> ELEVATION = optional("elevation", "the elevation of the ground", "m");
    private static final Setting<Double> LATITUDE =
            optional("latitude", "WGS 84, north", "°").withRange(-90, 90);
    private static final Setting<Double> LONGITUDE =
            optional("longitude", "WGS 84, east", "°").withRange(-360, 360);

    private final SettingsForm form;
    private Optional<Settings> stored = Optional.empty();
    private int shownId = -1;

    StationForm(Session session) {
        form = new SettingsForm(
                List.of(NAME, X, Y, ELEVATION, LATITUDE, LONGITUDE),
                values -> session.editSelected("Change station", chosen -> {
                    Sounding changed = apply(values, chosen.sounding());
                    return changed.equals(chosen.sounding()) ? chosen : chosen.withSounding(changed);
                }));
    }

    private static Setting<Double> optional(String key, String help, String unit) {
        return Setting.number(key, help).withUnit(unit).withPlaceholder(SettingsForm.NONE);
    }

    private static Sounding apply(Settings values, Sounding sounding) {
        Station station = Station.unknown().withElevation(values.find(ELEVATION).orElse(Double.NaN));
        if (values.has(X)) {
            station = station.withPosition(values.get(X), values.find(Y).orElse(0.0));
        }
        if (values.has(LATITUDE) && values.has(LONGITUDE)) {
            station = station.withLatitudeLongitude(values.get(LATITUDE), values.get(LONGITUDE));
        }
        return sounding.withName(values.find(NAME).orElse(sounding.name())).withStation(station);
    }

    JComponent component() {
        return form.component();
    }

    /** A latitude is kept only with its longitude, so the form is left alone until the sounding itself changes. */
    void show(Interpretation chosen) {
        Station station = chosen.sounding().station();
        Settings values = Settings.none().with(NAME, chosen.sounding().name());
        values = with(values, X, station.x());
        values = with(values, Y, station.y());
        values = with(values, ELEVATION, station.elevation());
        values = with(values, LATITUDE, station.latitude());
        values = with(values, LONGITUDE, station.longitude());
        if (chosen.id() != shownId || !stored.equals(Optional.of(values))) {
            shownId = chosen.id();
            stored = Optional.of(values);
            form.show(values);
        }
    }

    private static Settings with(Settings values, Setting<Double> setting, OptionalDouble value) {
        return value.isPresent() ? values.with(setting, value.getAsDouble()) : values;
    }
}
