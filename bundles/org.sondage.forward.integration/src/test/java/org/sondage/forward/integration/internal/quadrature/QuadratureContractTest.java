package org.sondage.forward.integration.internal.quadrature;

import org.sondage.api.forward.ForwardModel;
import org.sondage.testkit.junit.ForwardModelContractTest;

class QuadratureContractTest extends ForwardModelContractTest {
    @Override
    protected ForwardModel provider() {
        return new QuadratureForwardModel();
    }
}
