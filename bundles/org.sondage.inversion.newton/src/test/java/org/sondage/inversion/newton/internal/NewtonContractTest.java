package org.sondage.inversion.newton.internal;

import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.forward.filter.internal.FilterForwardModel;
import org.sondage.testkit.junit.InversionContractTest;

class NewtonContractTest extends InversionContractTest {
    @Override
    protected Inversion provider() {
        return new NewtonInversion();
    }

    @Override
    protected ForwardModel forwardModel() {
        return new FilterForwardModel();
    }
}
