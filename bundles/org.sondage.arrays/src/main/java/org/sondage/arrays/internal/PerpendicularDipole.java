package org.sondage.arrays.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.survey.ElectrodeArray;

/** The perpendicular dipole array: f = 1/3. */
@Component(service = ElectrodeArray.class)
public final class PerpendicularDipole extends OrientedDipoleArray {
    public PerpendicularDipole() {
        super("perpendicular-dipole", "at right angles to AB", 45);
    }

    @Override
    double receiverAzimuth(double bearing) {
        return Math.PI / 2;
    }
}
