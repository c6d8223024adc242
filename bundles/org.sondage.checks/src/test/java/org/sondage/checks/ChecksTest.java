package org.sondage.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.sondage.api.Finding;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.checks.internal.NonPositiveCheck;
import org.sondage.checks.internal.OneCentreCheck;
import org.sondage.checks.internal.OutlierCheck;
import org.sondage.checks.internal.RestartCheck;
import org.sondage.checks.internal.SegmentJumpCheck;
import org.sondage.checks.internal.SteepRiseCheck;
import org.sondage.checks.internal.UnitSlipCheck;

class ChecksTest {
    private static final List<DataCheck> CHECKS = List.of(
            new NonPositiveCheck(),
            new OutlierCheck(),
            new UnitSlipCheck(),
            new SteepRiseCheck(),
            new SegmentJumpCheck(),
            new OneCentreCheck(),
            new RestartCheck());

    /** Three segments of MN, which overlap at readings 7 and 8, and at 14 and 15. */
    private static List<Geometry> segments() {
        List<Geometry> survey = new ArrayList<>();
        for (int segment = 0; segment < 3; segment++) {
            for (int step = 0; step < 7; step++) {
                survey.add(Geometry.symmetric(1.5 * Math.pow(10, segment + step / 6.0), 0.3 * Math.pow(10, segment)));
            }
        }
        return survey;
    }

    /** Returns the exact curve of one layer over a half-space, by images. */
    private static Sounding twoLayers(
            List<Geometry> survey, double thickness, double contrast, IntToDoubleFunction factor) {
        double reflection = (contrast - 1) / (contrast + 1);
        List<Reading> readings = new ArrayList<>();
        for (Geometry geometry : survey) {
            double near = geometry.spacing() - geometry.potential().length() / 2;
            double far = geometry.spacing() + geometry.potential().length() / 2;
            double sum = 0;
            double strength = reflection;
            for (int image = 1; Math.abs(strength) > 1e-7; image++, strength *= reflection) {
                double depth = 2 * image * thickness;
                sum += strength
                        * (1 / Math.sqrt(near * near + depth * depth) - 1 / Math.sqrt(far * far + depth * depth));
            }
            double resistivity = 100 * (1 + 2 * sum / (1 / near - 1 / far));
            readings.add(Reading.of(geometry, resistivity * factor.applyAsDouble(readings.size())));
        }
        return Sounding.of("1", "schlumberger", readings);
    }

    private static List<Finding> findings(Sounding sounding) {
        for (DataCheck check : CHECKS) {
            assertThat(check.check(sounding))
                    .isEqualTo(check.examine(sounding).stream()
                            .map(found -> new DataCheck.Finding(found.message(), found.readings()))
                            .toList());
        }
        return CHECKS.stream()
                .flatMap(check -> check.examine(sounding).stream())
                .toList();
    }

    private static Finding only(IntToDoubleFunction factor) {
        List<Finding> findings = findings(twoLayers(segments(), 8, 0.3, factor));
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }

    @Test
    void theSteepestLayeredCurvesRaiseNothing() {
        for (double contrast : new double[] {0.002, 0.02, 1, 1000}) {
            for (double thickness = 0.5; thickness < 500; thickness *= 1.3) {
                assertThat(findings(twoLayers(segments(), thickness, contrast, i -> 1)))
                        .as("contrast %s, thickness %s", contrast, thickness)
                        .isEmpty();
            }
        }
    }

    @Test
    void ordinaryNoiseSeldomRaisesAnAlarm() {
        Random random = new Random(5);
        int alarms = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double thickness = Math.pow(10, 2 * random.nextDouble());
            double contrast = Math.pow(10, 3 * random.nextDouble() - 1.5);
            alarms += findings(twoLayers(segments(), thickness, contrast, i -> 1 + 0.03 * random.nextGaussian()))
                            .isEmpty()
                    ? 0
                    : 1;
        }
        assertThat(alarms).isLessThan(10);
    }

    @Test
    void aNegativeReadingIsNamed() {
        Finding finding = only(i -> i == 3 ? -1 : 1);
        assertThat(finding.readings()).containsExactly(3);
        assertThat(finding.message()).contains("not positive", "reading 4 (AB/2 = 4.74342 m");
    }

    @Test
    void anOutlierIsNamedAndItsNeighboursAreNot() {
        for (int wrong : new int[] {1, 3, 10, 17, 19}) {
            for (double factor : new double[] {0.6, 1.6, 4}) {
                Finding finding = only(i -> i == wrong ? factor : 1);
                assertThat(finding.readings()).containsExactly(wrong);
                assertThat(finding.message()).contains("outlier", factor > 1 ? "too high" : "too low");
            }
        }
    }

    @Test
    void aPowerOfTenIsASlipWhereverItStands() {
        for (int wrong : new int[] {0, 1, 4, 6, 7, 11, 19, 20}) {
            Finding finding = only(i -> i == wrong ? 1000 : 1);
            assertThat(finding.readings()).containsExactly(wrong);
            assertThat(finding.message()).contains("about 1000 times too high");
            assertThat(finding.code()).isEqualTo("unit-slips");
            assertThat(finding.values().get("factor")).isBetween(800.0, 1250.0);
            assertThat(finding.remedies())
                    .singleElement()
                    .asString()
                    .startsWith("mask=")
                    .endsWith(":" + (wrong + 1));
        }
    }

    @Test
    void aChangeOfRangeIsASlip() {
        List<Finding> findings = findings(twoLayers(segments(), 8, 0.3, i -> i >= 10 ? 1000 : 1));
        assertThat(findings).singleElement().satisfies(finding -> {
            assertThat(finding.message()).contains("steps up by a factor of 1000");
            assertThat(finding.readings()).containsExactly(10);
        });
        assertThat(only(i -> 1e-4).message()).contains("check the units");
    }

    @Test
    void leakageRisesTooSteeply() {
        Finding finding = only(i -> i > 16 ? Math.pow(1.75, i - 16) : 1);
        assertThat(finding.message()).contains("faster than 45°");
        assertThat(finding.readings()).containsExactly(16, 17, 18, 19, 20);
    }

    @Test
    void aShiftedSegmentIsAJump() {
        Finding finding = only(i -> i >= 14 ? 1.3 : 1);
        assertThat(finding.message()).contains("×1.3 at AB/2 = 150 m");
        assertThat(finding.readings()).containsExactly(13, 14);
    }

    @Test
    void aMovingSpreadIsALineButAnExpandingDipoleIsNot() {
        List<Reading> line = new ArrayList<>();
        List<Reading> expanding = new ArrayList<>();
        for (int x = 0; x < 20; x++) {
            line.add(Reading.of(
                    Geometry.of(Electrode.at(x), Electrode.at(x + 3), Electrode.at(x + 1), Electrode.at(x + 2)), 50));
            expanding.add(Reading.of(
                    Geometry.of(Electrode.at(0), Electrode.at(1), Electrode.at(x + 2), Electrode.at(x + 3)), 50));
        }
        assertThat(findings(Sounding.of("1", "wenner", line))).singleElement().satisfies(finding -> {
            assertThat(finding.message()).contains("from x = 1.5 to 20.5 m");
            assertThat(finding.remedies()).singleElement().hasToString("midpoint=11");
        });
        assertThat(findings(Sounding.of("1", "dipole-dipole", expanding))).isEmpty();
    }

    @Test
    void joinedSoundingsAreNoticed() {
        List<Geometry> twice = new ArrayList<>(segments());
        twice.addAll(segments());
        assertThat(findings(twoLayers(twice, 8, 0.3, i -> i > 20 ? 2 : 1)))
                .singleElement()
                .satisfies(finding -> assertThat(finding.readings()).containsExactly(21));
    }
}
