package org.sondage.forward.series.internal.images;

import org.sondage.api.forward.ForwardModel;
import org.sondage.testkit.junit.ForwardModelContractTest;

class ImageSeriesContractTest extends ForwardModelContractTest {
    @Override
    protected ForwardModel provider() {
        return new ImageSeriesForwardModel();
    }
}
