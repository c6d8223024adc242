package org.sondage.arrays.internal;

import java.util.List;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;

/**
 * Two dipoles of one length, with MN seen from the centre of AB at an angle θ to AB. In the ideal limit each reads
 * ρs − f·r·dρs/dr, where ρs is the Schlumberger curve (Niwas and de Lima 2006, eq. 4 and Table 1).
 */
abstract class OrientedDipoleArray implements ElectrodeArray {
    private final String id;
    private final String orientation;
    private final Setting<Double> angle;

    OrientedDipoleArray(String id, String orientation, double usualAngle) {
        this.id = id;
        this.orientation = orientation;
        this.angle = Setting.number("angle", "the angle between AB and the line that joins the dipoles' centres")
                .withUnit("degrees")
                .withRange(-180, 180)
                .withDefault(usualAngle);
    }

    /** Returns the direction of MN against AB, for the angle θ; both in radians. */
    abstract double receiverAzimuth(double bearing);

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return "two dipoles with MN " + orientation + "; the spacing runs between their centres";
    }

    @Override
    public final List<Setting<?>> settings() {
        return List.of(angle, Lengths.MN_RATIO);
    }

    @Override
    public final Geometry layOut(Spacing spacing, Settings settings) {
        double bearing = Math.toRadians(settings.get(angle));
        return dipoles(Lengths.of(spacing, settings, 1), bearing, receiverAzimuth(bearing));
    }

    static Geometry dipoles(Lengths lengths, double bearing, double receiverAzimuth) {
        double halfLength = lengths.requireHalfMnBelow(0.5).halfMn();
        return Geometry.of(
                Dipoles.about(Electrode.at(0), Math.PI, halfLength),
                Dipoles.about(Dipoles.polar(lengths.distance(), bearing), receiverAzimuth, halfLength));
    }
}
