package org.sondage.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.io.internal.formats.CsvSoundingWriter;
import org.sondage.io.internal.formats.UnifiedWriter;
import org.sondage.io.internal.formats.VesWriter;

/** Chargeability, directions, marks, the depth of probes and the heights of electrodes. */
class KeptColumnsTest {
    private static Sounding only(String text, String... flags) {
        return Reads.text(text, flags).soundings().get(0);
    }

    private static double first(String text, String... flags) {
        return only(text, flags).readings().get(0).apparentResistivity();
    }

    private static List<Sounding> through(SoundingWriter writer, List<Sounding> soundings) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.write(soundings, out);
        return Reads.bytes("again." + writer.extension(), out.toByteArray()).soundings();
    }

    @Test
    void chargeabilityKeepsItsSignAndEachSoundingsUnit() throws IOException {
        List<Sounding> soundings = new ArrayList<>();
        for (String unit : List.of(" (ms)", "", " (%)", " (mV/V)")) {
            soundings.add(only("ab2,mn2,rhoa,IP" + unit + "\n2,0.5,100,-1.5\n5,0.5,90,\n9,0.5,80,12")
                    .withName("S" + soundings.size())
                    .withDirection(soundings.size() == 1 ? "" : "N 30 E"));
        }
        List<Sounding> again = through(new CsvSoundingWriter(), soundings);
        assertThat(again).extracting(Sounding::chargeabilityUnit).containsExactly("ms", "", "%", "mV/V");
        assertThat(again).extracting(Sounding::direction).containsExactly("N 30 E", "", "N 30 E", "N 30 E");
        assertThat(again)
                .allSatisfy(sounding -> assertThat(sounding.readings())
                        .extracting(reading -> reading.chargeability().orElse(0))
                        .containsExactly(-1.5, 0.0, 12.0));
    }

    @Test
    void aWriterKeepsChargeabilityOrSaysThatItDoesNot() throws IOException {
        List<Sounding> one = List.of(only("ab2,mn2,rhoa,M (mV/V)\n2,0.5,100,3\n5,0.5,90,4"));
        Sounding again = through(new UnifiedWriter(), one).get(0);
        assertThat(again.digest()).isEqualTo(one.get(0).digest());
        assertThat(again.chargeabilityUnit()).isEqualTo("mV/V");
        assertThat(new VesWriter().write(one, new ByteArrayOutputStream()))
                .anyMatch(loss -> loss.contains("chargeability"));
    }

    @Test
    void zerosAreNoChargeabilityAndLeaveTheDigest() {
        String digest = only("ab2,rhoa\n2,100\n5,90").digest();
        assertThat(only("ab2,rhoa,ip\n2,100,0\n5,90,0").digest()).isEqualTo(digest);
        assertThat(only("ab2,rhoa,ip\n2,100,0\n5,90,1").digest()).isNotEqualTo(digest);
    }

    @Test
    void marksLeaveReadingsOutOrLetThemIn() {
        for (String marks : List.of(
                "Reject\n2,100,no\n5,90,x\n9,80,",
                "Use\n2,100,yes\n5,90,no\n9,80,",
                "valid\n2,100,1\n5,90,0\n9,80,1")) {
            assertThat(only("ab2,rhoa," + marks).readings())
                    .extracting(Reading::isMasked)
                    .containsExactly(false, true, false);
        }
    }

    @Test
    void rodsAgreeWithTheMeanPotentialBetweenTwoLines() {
        double depth = 0.5;
        int steps = 400;
        double difference = 0;
        for (int i = 0; i < steps; i++) {
            for (int j = -steps; j < steps; j++) {
                double gap = (i - j) * depth / steps;
                difference += (1 / Math.hypot(1, gap) - 1 / Math.hypot(2, gap)) / (2.0 * steps * steps);
            }
        }
        assertThat(first("a,Rod depth (cm),R (ohm)\n1,50,1")).isCloseTo(Math.PI / difference, within(1e-4));
    }

    @Test
    void theFormulaForProbesIsAChoice() {
        String sheet = "Probe depth: 0.5 m\na,R (ohm)\n1,1";
        assertThat(first(sheet, "--probes", "points"))
                .isCloseTo(4 * Math.PI / (1 + 2 / Math.sqrt(2) - 1 / Math.sqrt(1.25)), within(1e-9));
        assertThat(first(sheet, "--probes", "surface")).isCloseTo(2 * Math.PI, within(1e-9));
        assertThat(first("a,R (ohm)\n1,1", "--probe-depth", "0.5")).isEqualTo(first(sheet));
    }

    @Test
    void statedResistivitiesAreCorrectedOnlyIfTheyAreNotYet() {
        String header = "a,probe depth,R (ohm),rhoa\n";
        assertThat(first(header + "1,0.5,1,6.2832")).isCloseTo(first(header + "1,0.5,1,"), within(1e-3));
        assertThat(first(header + "1,0.5,1,8.27")).isEqualTo(8.27);
    }

    @Test
    void zIsDepthOnTheUsersWord() {
        String sheet = "ax,az,bx,bz,mx,mz,nx,nz,rhoa\n0,-4,3,-4.1,1,-4,2,-4,100";
        assertThat(only(sheet).survey().get(0).isOnSurface()).isTrue();
        assertThat(only(sheet, "--z", "depth")
                        .survey()
                        .get(0)
                        .potential()
                        .centre()
                        .depth())
                .isEqualTo(4);
    }

    @Test
    void columnsAreSuggestedOnlyWhereTheNumbersFit() {
        assertThatThrownBy(() -> Reads.text("1.5 1 9.8\n2.5 1 9.9\n3.5 1 9.7\n3 4 9.9"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refused -> assertThat(refused.finding().remedies())
                                .isNotEmpty()
                                .allMatch(remedy -> remedy.value().isEmpty()));
    }
}
