package org.sondage.numerics.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ExponentialTest {
    @Test
    void agreesWithTheLibraryAtEverySize() {
        for (double x = 1e-200; x < 1e3; x *= x < 1e-3 ? 1e3 : 1.05) {
            assertThat(Exponential.complement(x) / -Math.expm1(-x)).isCloseTo(1, within(1e-15));
        }
    }
}
