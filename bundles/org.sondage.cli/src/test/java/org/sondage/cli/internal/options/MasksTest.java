package org.sondage.cli.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

class MasksTest {
    private static final Sounding SOUNDING = Sounding.of(
            "a",
            "schlumberger",
            DoubleStream.of(2, 4, 8, 8, 16)
                    .mapToObj(halfAb -> Reading.of(Geometry.symmetric(halfAb, 1), 10))
                    .toList());
    private static final List<Sounding> BOTH = List.of(SOUNDING, SOUNDING.withName("b:1"));

    private static List<Boolean> masked(String mask, int sounding) {
        return Masks.apply(List.of(mask), BOTH).get(sounding).readings().stream()
                .map(Reading::isMasked)
                .toList();
    }

    @Test
    void readingsAreNamedByNumberOrSpacingInOneSoundingOrAll() {
        assertThat(masked("1,4-5", 1)).containsExactly(true, false, false, true, true);
        assertThat(masked("ab2=8", 0)).containsExactly(false, false, true, true, false);
        assertThat(masked("b:1:2", 1)).containsExactly(false, true, false, false, false);
        assertThat(masked("b:1:2", 0)).containsOnly(false);
    }

    @Test
    void aMaskThatMeetsNothingIsAnError() {
        assertThatThrownBy(() -> masked("16", 0)).hasMessageContaining("--mask 16 meets no reading");
        assertThatThrownBy(() -> masked("c:1", 0)).hasMessageContaining("named 'c'");
        assertThatThrownBy(() -> masked("first", 0)).hasMessageContaining("must be a reading's number");
    }
}
