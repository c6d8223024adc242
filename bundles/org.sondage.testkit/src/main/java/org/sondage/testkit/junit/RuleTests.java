package org.sondage.testkit.junit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.sondage.testkit.Rule;
import org.sondage.testkit.Verdict;

/** Turns rules into JUnit tests. */
final class RuleTests {
    private RuleTests() {}

    /** A rule that does not apply is no test, neither passed nor skipped. Only its check can tell, so that runs first. */
    static Stream<DynamicTest> of(List<Rule> rules) {
        return rules.stream().flatMap(rule -> {
            Verdict verdict = rule.check();
            return verdict.status() == Verdict.Status.NOT_APPLICABLE
                    ? Stream.empty()
                    : Stream.of(DynamicTest.dynamicTest(rule.name(), () -> {
                        if (verdict.status() == Verdict.Status.FAILED) {
                            throw new AssertionError(rule.name() + ": " + verdict);
                        }
                    }));
        });
    }
}
