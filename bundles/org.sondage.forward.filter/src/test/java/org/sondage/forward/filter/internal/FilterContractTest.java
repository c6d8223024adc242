package org.sondage.forward.filter.internal;

import org.sondage.api.forward.ForwardModel;
import org.sondage.testkit.junit.ForwardModelContractTest;

class FilterContractTest extends ForwardModelContractTest {
    @Override
    protected ForwardModel provider() {
        return new FilterForwardModel();
    }
}
