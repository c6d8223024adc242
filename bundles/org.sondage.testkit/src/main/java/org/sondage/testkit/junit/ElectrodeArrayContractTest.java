package org.sondage.testkit.junit;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Settings;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.testkit.Contracts;

/** Extend this in the test of an electrode array to inherit one test for each rule of its contract. */
@ConsumerType
public abstract class ElectrodeArrayContractTest {
    /** For subclasses. */
    protected ElectrodeArrayContractTest() {}

    /** Returns the provider under test. */
    protected abstract ElectrodeArray provider();

    /** Returns the settings to test with. */
    protected Settings settings() {
        return Settings.none();
    }

    /** Returns one test for each rule that applies. */
    @TestFactory
    public Stream<DynamicTest> keepsTheContract() {
        return RuleTests.of(Contracts.ofArray(provider(), settings()));
    }
}
