package org.sondage.inversion.bayes.internal;

import org.sondage.api.Settings;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.forward.filter.internal.FilterForwardModel;
import org.sondage.testkit.junit.InversionContractTest;

class BayesContractTest extends InversionContractTest {
    @Override
    protected Inversion provider() {
        return new BayesInversion();
    }

    @Override
    protected Settings settings() {
        return Settings.none().with("steps", "400").with("chains", "2").with("temperatures", "2");
    }

    @Override
    protected ForwardModel forwardModel() {
        return new FilterForwardModel();
    }
}
