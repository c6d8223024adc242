package org.sondage.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.InputException;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.io.Table;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.io.internal.formats.CsvSoundingWriter;
import org.sondage.io.internal.formats.CsvTableWriter;
import org.sondage.io.internal.formats.DobsWriter;
import org.sondage.io.internal.formats.UnifiedWriter;
import org.sondage.io.internal.formats.VesWriter;

class RoundTripTest {
    private static final Sounding SYMMETRIC = Sounding.of(
                    "School 2",
                    "schlumberger",
                    List.of(
                            Reading.of(Geometry.symmetric(1.234, 0.1), 100.0 / 3)
                                    .withRelativeError(0.02),
                            Reading.of(Geometry.symmetric(1234, 50), 1.234).withRelativeError(0.9),
                            Reading.of(Geometry.symmetric(2000, 50), -4e-7)
                                    .withRelativeError(0.03)
                                    .withMasked(true)))
            .withStation(Station.unknown()
                    .withPosition(500100.5, -12)
                    .withElevation(412.125)
                    .withLatitudeLongitude(-5.25, 80.5));

    private static final Sounding GENERAL = Sounding.of(
            "1",
            "general",
            List.of(
                    Reading.of(Geometry.of(new Electrode(0, 0, 3), null, new Electrode(7, 2, 4), null), 12.5),
                    Reading.of(Geometry.of(Electrode.at(0), null, Electrode.at(10), Electrode.at(12)), 1e5),
                    Reading.of(
                            Geometry.of(Electrode.at(0), Electrode.at(1), Electrode.at(5), new Electrode(6, 1, 0)),
                            7)));

    private static final Sounding IDEAL = Sounding.of(
            "ideal",
            "schlumberger",
            List.of(Reading.of(Geometry.symmetric(5, 0), 20), Reading.of(Geometry.symmetric(9, 0), 30)));

    private static List<Sounding> through(SoundingWriter writer, Sounding... soundings) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.write(List.of(soundings), out);
        return Reads.bytes("copy." + writer.extension(), out.toByteArray()).soundings().stream()
                .map(read -> read.withSource("")
                        .withReadings(read.readings().stream()
                                .map(reading -> reading.withLine(0))
                                .toList()))
                .toList();
    }

    @Test
    void ourTableKeepsEverything() throws IOException {
        Sounding dipoles = Sounding.of(
                "far",
                "radial-dipole",
                List.of(Reading.of(
                                Geometry.of(
                                        Dipole.ideal(Electrode.at(0), 0),
                                        Dipole.ideal(new Electrode(30, 40, 0), Math.PI / 2)),
                                9)
                        .withMasked(true)));
        assertThat(through(new CsvSoundingWriter(), SYMMETRIC, IDEAL)).containsExactly(SYMMETRIC, IDEAL);
        assertThat(through(new CsvSoundingWriter(), GENERAL, SYMMETRIC, IDEAL, dipoles))
                .containsExactly(GENERAL, SYMMETRIC, IDEAL, dipoles);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "'=1+1",
                "+41",
                "-",
                "@SUM(A1)",
                "a,\"b\";c",
                "007",
                "#3",
                "n/a",
                "AB/2",
                "two\nlines",
                "ВЭЗ №9",
                "it's"
            })
    void aNameStaysText(String name) throws IOException {
        Sounding named = SYMMETRIC.withName(name);
        assertThat(through(new CsvSoundingWriter(), named, IDEAL)).containsExactly(named, IDEAL);
        assertThat(through(new VesWriter(), named).get(0).name()).isEqualTo(name.replace('\n', ' '));
    }

    @Test
    void noCellOfTextBeginsLikeAFormula() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Table.Cell> row = List.of(Table.cell("=1+1"), Table.cell(-2), Table.cell("\t@x"), Table.cell(Double.NaN));
        new CsvTableWriter().write(new Table("t", List.of("+a", "b", "c", "d"), List.of(row)), out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("'+a,b,c,d\n'=1+1,-2,\"'\t@x\",\n");
    }

    @Test
    void vesKeepsASymmetricSounding() throws IOException {
        assertThat(through(new VesWriter(), SYMMETRIC)).containsExactly(SYMMETRIC);
        assertThat(through(new VesWriter(), IDEAL).get(0).survey()).isEqualTo(IDEAL.survey());
        assertThatThrownBy(() -> through(new VesWriter(), GENERAL))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("only Schlumberger and Wenner");
    }

    @Test
    void unifiedAndDobsKeepRemoteAndBuriedElectrodes() throws IOException {
        assertThat(through(new UnifiedWriter(), GENERAL)).containsExactly(GENERAL);
        assertThat(through(new DobsWriter(), GENERAL)).containsExactly(GENERAL);
        assertThat(through(new UnifiedWriter(), SYMMETRIC).get(0).readings()).isEqualTo(SYMMETRIC.readings());
    }

    @Test
    void anIdealDipoleIsOpenedOutAndTheLossIsNamed() throws IOException {
        for (SoundingWriter writer : List.of(new UnifiedWriter(), new DobsWriter())) {
            assertThat(writer.write(List.of(IDEAL), new ByteArrayOutputStream()))
                    .anyMatch(loss -> loss.contains("ideal"));
            Geometry opened = through(writer, IDEAL).get(0).survey().get(0);
            assertThat(opened.spacing()).isEqualTo(5);
            assertThat(opened.potential().length()).isCloseTo(0.01, withinPercentage(1e-6));
        }
    }
}
