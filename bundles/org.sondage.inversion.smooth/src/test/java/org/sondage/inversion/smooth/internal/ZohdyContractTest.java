package org.sondage.inversion.smooth.internal;

import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.forward.filter.internal.FilterForwardModel;
import org.sondage.testkit.junit.InversionContractTest;

class ZohdyContractTest extends InversionContractTest {
    @Override
    protected Inversion provider() {
        return new ZohdyInversion();
    }

    @Override
    protected ForwardModel forwardModel() {
        return new FilterForwardModel();
    }
}
