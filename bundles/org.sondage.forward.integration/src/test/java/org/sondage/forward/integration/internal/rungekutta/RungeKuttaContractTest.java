package org.sondage.forward.integration.internal.rungekutta;

import org.sondage.api.forward.ForwardModel;
import org.sondage.testkit.junit.ForwardModelContractTest;

class RungeKuttaContractTest extends ForwardModelContractTest {
    @Override
    protected ForwardModel provider() {
        return new RungeKuttaForwardModel();
    }
}
