package org.sondage.forward.series.internal.perturbation;

import org.sondage.api.forward.ForwardModel;
import org.sondage.testkit.junit.ForwardModelContractTest;

class PerturbationContractTest extends ForwardModelContractTest {
    @Override
    protected ForwardModel provider() {
        return new PerturbationForwardModel();
    }
}
