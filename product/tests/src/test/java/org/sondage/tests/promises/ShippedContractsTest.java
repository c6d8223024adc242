package org.sondage.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.Settings;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.launcher.Platform;
import org.sondage.testkit.Contracts;
import org.sondage.testkit.Rule;
import org.sondage.testkit.Verdict;
import org.sondage.tests.Product;

/** Every provider that is shipped, of whatever kind, keeps its contract with its default settings. */
class ShippedContractsTest {
    /** The rules about what a provider is free not to do. No other may be out of our providers' reach. */
    private static final String OPTIONAL = "obeys .*|.* each choice .*|.* graded .*|.* buried .*|.* a limitation";

    private static Platform platform;

    @BeforeAll
    static void start(@TempDir Path user) {
        platform = Platform.at(Product.home())
                .feature("default")
                .feature("tides")
                .userFolder(user)
                .start();
    }

    @AfterAll
    static void stop() {
        platform.close();
    }

    @TestFactory
    Stream<DynamicTest> keepsItsContract() {
        Catalog catalog = platform.service(Engine.class).catalog();
        assertThat(catalog.everything())
                .extracting(Catalog.Entry::id)
                .contains("general", "runge-kutta", "bayes", "pekeris", "lateral", "invert", "tides");
        ForwardModel usual = catalog.require(ForwardModel.class, "filter").provider();
        return catalog.everything().stream()
                .map(entry -> DynamicTest.dynamicTest(entry.kind() + " " + entry.id(), () -> {
                    List<Rule> rules = entry.provider() instanceof Inversion inversion
                            ? Contracts.ofInversion(inversion, Settings.none(), usual)
                            : Contracts.of(entry.provider());
                    assertThat(rules.stream().flatMap(rule -> breach(entry, rule).stream()))
                            .as(entry.id())
                            .isEmpty();
                }));
    }

    private static Optional<String> breach(Catalog.Entry<?> entry, Rule rule) {
        Verdict verdict = rule.check();
        boolean optional = rule.name().matches(OPTIONAL) || entry.id().equals("general");
        return verdict.status() == Verdict.Status.PASSED
                        || (optional && verdict.status() == Verdict.Status.NOT_APPLICABLE)
                ? Optional.empty()
                : Optional.of(rule.name() + ": " + verdict);
    }
}
