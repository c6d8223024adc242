package org.sondage.arrays.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.survey.ElectrodeArray;

/** The parallel dipole array: f = cos²θ/(3cos²θ − 1), which reads nothing at θ = 54.7°. */
@Component(service = ElectrodeArray.class)
public final class ParallelDipole extends OrientedDipoleArray {
    public ParallelDipole() {
        super("parallel-dipole", "parallel to AB", 30);
    }

    @Override
    double receiverAzimuth(double bearing) {
        return 0;
    }
}
