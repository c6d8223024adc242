package org.sondage.arrays.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.survey.ElectrodeArray;

/** The azimuthal dipole array, equatorial at 90°: f = 0. */
@Component(service = ElectrodeArray.class)
public final class AzimuthalDipole extends OrientedDipoleArray {
    public AzimuthalDipole() {
        super("azimuthal-dipole", "across the line that joins them", 90);
    }

    @Override
    double receiverAzimuth(double bearing) {
        return bearing + Math.PI / 2;
    }
}
