package org.sondage.testkit.junit;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Settings;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.testkit.Contracts;
import org.sondage.testkit.ReferenceModel;

/** Extend this in the test of an inversion to inherit one test for each rule of its contract. */
@ConsumerType
public abstract class InversionContractTest {
    /** For subclasses. */
    protected InversionContractTest() {}

    /** Returns the provider under test. */
    protected abstract Inversion provider();

    /** Returns the settings to test with; the contract inverts some thirty times, so a slow method gives cheap ones. */
    protected Settings settings() {
        return Settings.none();
    }

    /** Returns the forward model that the inversion works with; a fast one shortens the tests. */
    protected ForwardModel forwardModel() {
        return new ReferenceModel();
    }

    /** Returns one test for each rule that applies. */
    @TestFactory
    public Stream<DynamicTest> keepsTheContract() {
        return RuleTests.of(Contracts.ofInversion(provider(), settings(), forwardModel()));
    }
}
