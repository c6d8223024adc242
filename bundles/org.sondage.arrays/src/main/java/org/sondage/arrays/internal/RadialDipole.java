package org.sondage.arrays.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.survey.ElectrodeArray;

/** The radial dipole array: f = 1/2. */
@Component(service = ElectrodeArray.class)
public final class RadialDipole extends OrientedDipoleArray {
    public RadialDipole() {
        super("radial-dipole", "pointing away from AB", 0);
    }

    @Override
    double receiverAzimuth(double bearing) {
        return bearing;
    }
}
