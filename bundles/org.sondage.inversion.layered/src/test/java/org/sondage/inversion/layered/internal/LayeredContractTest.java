package org.sondage.inversion.layered.internal;

import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.testkit.junit.InversionContractTest;

class LayeredContractTest extends InversionContractTest {
    @Override
    protected Inversion provider() {
        return new LayeredInversion();
    }

    @Override
    protected ForwardModel forwardModel() {
        return Synthetic.FORWARD;
    }
}
