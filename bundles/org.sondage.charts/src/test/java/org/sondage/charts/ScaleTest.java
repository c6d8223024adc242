package org.sondage.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.sondage.api.Interval;

class ScaleTest {
    private static final Interval RANGE = new Interval(0.5, 2000);

    @Property(tries = 50, seed = "3")
    void zoomingKeepsTheValueUnderThePointer(
            @ForAll boolean logarithmic,
            @ForAll @DoubleRange(min = 100, max = 700) double pixel,
            @ForAll @DoubleRange(min = 0.2, max = 5) double magnification) {
        Scale scale = Scale.of("depth", RANGE, logarithmic, 700, 100);

        Scale zoomed = Scale.of("depth", scale.zoomed(pixel, magnification), logarithmic, 700, 100);

        assertThat(zoomed.toPixel(scale.toValue(pixel))).isCloseTo(pixel, within(1e-6));
        assertThat(zoomed.toPixel(scale.toValue(pixel + 10))).isCloseTo(pixel + 10 * magnification, within(1e-6));
    }

    @Test
    void panningMovesEveryValueByTheSamePixels() {
        Scale scale = Scale.of("spacing", RANGE, true, 100, 700);

        Scale panned = Scale.of("spacing", scale.panned(40), true, 100, 700);

        assertThat(panned.toPixel(30) - scale.toPixel(30)).isCloseTo(40, within(1e-9));
    }

    @Test
    void zoomingStopsBeforeTheRangeCannotBeDrawn() {
        Scale scale = Scale.of("spacing", RANGE, true, 100, 700);

        assertThat(scale.zoomed(300, 1e12)).isEqualTo(RANGE);
        assertThat(scale.zoomed(300, 1e-6)).isEqualTo(RANGE);
    }
}
