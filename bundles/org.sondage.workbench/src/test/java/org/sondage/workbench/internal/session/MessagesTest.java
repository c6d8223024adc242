package org.sondage.workbench.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;

class MessagesTest {
    @Test
    void anUnexpectedFailureIsToldWithItsCauseAndItsPlace() {
        Throwable failure = new IllegalStateException("the job broke", new ArithmeticException("overflow"));

        assertThat(Messages.explain(failure))
                .containsSubsequence("the job broke", "ArithmeticException: overflow", "MessagesTest.java");
    }

    @Test
    void aRefusalIsToldWithItsRemedy() {
        Finding reason = Finding.error("no-distances", "no distances").withRemedy(Remedy.of("", "spacing"));

        assertThat(Messages.explain(InputException.of(reason)))
                .isEqualTo("no distances; set Spacing in the Section view");
    }
}
