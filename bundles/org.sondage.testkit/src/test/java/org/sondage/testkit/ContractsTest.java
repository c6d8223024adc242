package org.sondage.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sondage.api.Provider;
import org.sondage.api.forward.ForwardModel;
import org.sondage.testkit.junit.ForwardModelContractTest;

/** Each fault that a contract is meant to catch is planted, and must fail the rule that names it. */
class ContractsTest {
    static Stream<Fault> faults() {
        return Stream.of(
                        PlantedArrays.faultsOfAnyProvider(),
                        PlantedArrays.faults(),
                        PlantedForwardModels.faults(),
                        PlantedInversions.faults())
                .flatMap(List::stream);
    }

    static Stream<Arguments> kinds() {
        return Stream.of(
                Arguments.of(PlantedArrays.gradient(), PlantedArrays.faults()),
                Arguments.of(PlantedForwardModels.rough(), PlantedForwardModels.faults()),
                Arguments.of(PlantedInversions.thorough(), PlantedInversions.faults()));
    }

    private static Rule ruleFor(Fault fault) {
        List<Rule> named = Contracts.of(fault.provider()).stream()
                .filter(rule -> rule.name().contains(fault.rule()))
                .toList();
        assertThat(named).as("the rules that mention '%s'", fault.rule()).hasSize(1);
        return named.get(0);
    }

    private static List<String> verdictsOtherThanPassed(Provider provider) {
        return Contracts.of(provider).stream()
                .map(Rule::check)
                .filter(verdict -> verdict.status() != Verdict.Status.PASSED)
                .map(Verdict::toString)
                .toList();
    }

    private static List<DynamicTest> junitTests(ForwardModel model) {
        return new ForwardModelContractTest() {
            @Override
            protected ForwardModel provider() {
                return model;
            }
        }.keepsTheContract().toList();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aBadProviderFailsTheRuleThatNamesItsFault(Fault fault) {
        assertThat(ruleFor(fault).check().toString())
                .as("%s", fault)
                .startsWith("failed")
                .contains(fault.reason());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("kinds")
    void everyRuleHasABadProvider(Provider ofTheKind, List<Fault> faults) {
        assertThat(Stream.concat(PlantedArrays.faultsOfAnyProvider().stream(), faults.stream())
                        .map(fault -> ruleFor(fault).name()))
                .containsAll(Contracts.of(ofTheKind).stream().map(Rule::name).toList());
    }

    @Test
    void theProvidersInWhichTheFaultsArePlantedPass() {
        assertThat(verdictsOtherThanPassed(PlantedArrays.gradient())).isEmpty();
        assertThat(verdictsOtherThanPassed(PlantedInversions.thorough())).isEmpty();
        assertThat(verdictsOtherThanPassed(PlantedForwardModels.rough()))
                .containsExactly(
                        "not applicable: it has no graded layers", "not applicable: it has no buried electrodes");
    }

    @Test
    void aMethodWithNoLoopNeedNotLookForACancel() {
        assertThat(verdictsOtherThanPassed(PlantedInversions.crude()))
                .contains("not applicable: it has no loop, and ends before a cancel could matter")
                .allMatch(verdict -> verdict.startsWith("not applicable"));
    }

    @Test
    void aRuleThatDoesNotApplyIsNoJunitTest() throws Throwable {
        List<DynamicTest> tests = junitTests(new ReferenceModel());

        assertThat(tests)
                .extracting(DynamicTest::getDisplayName)
                .contains("agrees with the reference on layered ground")
                .noneMatch(name -> name.contains("buried"));
        for (DynamicTest test : tests) {
            test.getExecutable().execute();
        }
    }

    @Test
    void aBrokenRuleIsAFailingJunitTest() {
        ForwardModel boastful = new PlantedForwardModels.Model(
                PlantedForwardModels.rough().preparation(), 1e-6, new ReferenceModel()::limitation);

        assertThat(junitTests(boastful))
                .filteredOn(test -> test.getDisplayName().contains("layered ground"))
                .singleElement()
                .satisfies(test -> assertThatThrownBy(test.getExecutable()::execute)
                        .isInstanceOf(AssertionError.class)
                        .hasMessageContaining("the relative error allowed"));
    }
}
