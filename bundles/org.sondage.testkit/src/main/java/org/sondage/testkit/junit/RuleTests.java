package org.sondage.testkit.junit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.sondage.testkit.Rule;
import org.sondage.testkit.Verdict;

/** Turns rules into JUnit tests. */
final class RuleTests {
    private RuleTests() {}

    /** A rule that does not apply is shown as skipped. */
    static Stream<DynamicTest> of(List<Rule> rules) {
        return rules.stream()
                .map(rule -> DynamicTest.dynamicTest(rule.name(), () -> {
                    Verdict verdict = rule.check();
                    Assumptions.assumeFalse(verdict.status() == Verdict.Status.NOT_APPLICABLE, verdict.reason());
                    if (verdict.status() == Verdict.Status.FAILED) {
                        throw new AssertionError(rule.name() + ": " + verdict);
                    }
                }));
    }
}
