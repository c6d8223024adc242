package org.sondage.arrays.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;
import org.sondage.api.survey.Spacing.Measure;
import org.sondage.forward.filter.internal.FilterForwardModel;
import org.sondage.testkit.Contracts;
import org.sondage.testkit.Verdict;

class ArraysTest {
    private static final Earth EARTH = Earth.of(new double[] {10, 200, 5}, new double[] {4, 15});

    private static double read(ElectrodeArray array, double spacing, Settings settings) {
        double[] response = new double[1];
        new FilterForwardModel()
                .prepare(List.of(array.layOut(Spacing.of(Measure.MAIN, spacing), settings)), Settings.none())
                .respond(EARTH, response);
        return response[0];
    }

    private static double schlumberger(double halfAb) {
        return read(new Schlumberger(), halfAb, Settings.none());
    }

    @TestFactory
    Stream<DynamicTest> eachKeepsTheContract() {
        return Stream.of(
                        new Schlumberger(),
                        new Wenner(),
                        new PolePole(),
                        new PoleDipole(),
                        new DipoleDipole(),
                        new RadialDipole(),
                        new PerpendicularDipole(),
                        new ParallelDipole(),
                        new AzimuthalDipole())
                .flatMap(array -> Contracts.of(array).stream()
                        .map(rule -> DynamicTest.dynamicTest(array.id() + ": " + rule.name(), () -> {
                            Verdict verdict = rule.check();
                            assertThat(verdict.status()).as(verdict.reason()).isNotEqualTo(Verdict.Status.FAILED);
                        })));
    }

    /** Niwas and de Lima 2006, eq. 4 and Table 1. */
    @Property(seed = "3", tries = 20)
    void idealDipolesFollowFromTheSchlumbergerCurve(
            @ForAll @DoubleRange(min = 2, max = 300) double spacing,
            @ForAll @DoubleRange(min = 5, max = 45) double angle) {
        double value = schlumberger(spacing);
        double slope = (schlumberger(spacing * Math.exp(1e-3)) - schlumberger(spacing * Math.exp(-1e-3))) / 2e-3;
        double square = Math.pow(Math.cos(Math.toRadians(angle)), 2);
        Settings turned = Settings.none().with("angle", Double.toString(angle));
        assertThat(read(new PoleDipole(), spacing, Settings.none())).isCloseTo(value, within(1e-4));
        assertThat(read(new AzimuthalDipole(), spacing, turned)).isCloseTo(value, within(1e-3));
        assertThat(read(new DipoleDipole(), spacing, Settings.none())).isCloseTo(value - slope / 2, within(1e-2));
        assertThat(read(new RadialDipole(), spacing, turned)).isCloseTo(value - slope / 2, within(1e-2));
        assertThat(read(new PerpendicularDipole(), spacing, turned)).isCloseTo(value - slope / 3, within(1e-2));
        assertThat(read(new ParallelDipole(), spacing, turned))
                .isCloseTo(value - slope * square / (3 * square - 1), within(1e-2));
    }

    @Test
    void spacingAndSeparationGiveTheTextbookFactors() {
        Spacing spacing = Spacing.of(Measure.A, 5).with(Measure.N, 3);
        assertThat(new DipoleDipole().layOut(spacing, Settings.none()).geometricFactor())
                .isCloseTo(Math.PI * 5 * 3 * 4 * 5, within(1e-8));
        assertThat(new PoleDipole().layOut(spacing, Settings.none()).geometricFactor())
                .isCloseTo(2 * Math.PI * 5 * 3 * 4, within(1e-8));
        assertThat(new Schlumberger().layOut(spacing, Settings.none()).geometricFactor())
                .isCloseTo(Math.PI * 5 * 3 * 4, within(1e-8));
        assertThat(new Wenner().layOut(Spacing.of(Measure.A, 5), Settings.none()))
                .isEqualTo(Geometry.symmetric(7.5, 2.5));
    }

    @Test
    void whatCannotBeLaidOutIsRefused() {
        Spacing spacing = Spacing.of(Measure.MAIN, 10);
        String nullAngle = Double.toString(Math.toDegrees(Math.acos(Math.sqrt(1.0 / 3))));
        assertThatThrownBy(() ->
                        new ParallelDipole().layOut(spacing, Settings.none().with("angle", nullAngle)))
                .hasMessageContaining("null reading");
        assertThatThrownBy(() -> new DipoleDipole().layOut(spacing.with(Measure.HALF_MN, 6), Settings.none()))
                .hasMessageContaining("MN/2 (6 m)");
        assertThatThrownBy(() -> new General().layOut(spacing, Settings.none())).hasMessageContaining("no spacings");
    }
}
