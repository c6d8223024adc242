package org.sondage.testkit.junit;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Settings;
import org.sondage.api.forward.ForwardModel;
import org.sondage.testkit.Contracts;

/** Extend this in the test of a forward model to inherit one test for each rule of its contract. */
@ConsumerType
public abstract class ForwardModelContractTest {
    /** For subclasses. */
    protected ForwardModelContractTest() {}

    /** Returns the provider under test. */
    protected abstract ForwardModel provider();

    /** Returns the settings to test with. */
    protected Settings settings() {
        return Settings.none();
    }

    /** Returns one test for each rule that applies. */
    @TestFactory
    public Stream<DynamicTest> keepsTheContract() {
        return RuleTests.of(Contracts.ofForwardModel(provider(), settings()));
    }
}
