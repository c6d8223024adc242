package org.sondage.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.Settings;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Preview;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.io.internal.formats.TableReader;

/** What the invented sheets cannot state: errors, masks, geometry off the line, limits. */
class TableDetailsTest {
    private static List<Reading> readings(String text, String... flags) {
        return Reads.text(text, flags).soundings().get(0).readings();
    }

    private static DataSource source(String text) {
        return DataSource.of("sheet.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    private static List<Sounding> planned(String text) {
        return new Reads(source(text), Optional.empty(), Settings.none(), true)
                .read()
                .soundings();
    }

    @ParameterizedTest
    @CsvSource({"error,0.05,0.05", "error,5%,5%", "error (%),5,5", "error,5,5", "std,10,1", "Error (ohm m),10,1"})
    void aStatedErrorBecomesAFraction(String heading, String first, String second) {
        assertThat(readings("ab2,rhoa," + heading + "\n1,200," + first + "\n2,20," + second))
                .allSatisfy(reading ->
                        assertThat(reading.relativeError().orElseThrow()).isCloseTo(0.05, within(1e-12)));
    }

    @Test
    void theDeviationOfALogarithmBecomesAFraction() {
        Reading reading = readings("ab2,log10 rho,sd\n1,2,0.01\n2,3,0.01").get(1);
        assertThat(reading.apparentResistivity()).isEqualTo(1000);
        assertThat(reading.relativeError().orElseThrow()).isCloseTo(Math.pow(10, 0.01) - 1, within(3e-4));
    }

    @Test
    void theScatterOfRepeatsIsTheStandardErrorOfTheirMean() {
        List<Reading> readings = readings("1,90,100,110\n2,50,50,50\n3,40,,", "--columns", "ab2,rhoa,rhoa,rhoa");
        assertThat(readings.get(0).apparentResistivity()).isEqualTo(100);
        assertThat(readings.get(0).relativeError().orElseThrow()).isCloseTo(0.1 / Math.sqrt(3), within(1e-12));
        assertThat(readings.get(1).relativeError()).hasValue(0.01);
        assertThat(readings.get(2).relativeError()).isEmpty();
    }

    @Test
    void readingsKeepTheirLinesAndNonPositiveOnesAreMasked() {
        List<Reading> readings = readings("title\n\nab2,rhoa\n1,10\n\n2,-3\n3,0");
        assertThat(readings).extracting(Reading::line).containsExactly(4, 6, 7);
        assertThat(readings).extracting(Reading::isMasked).containsExactly(false, true, true);
    }

    @Test
    void aResistanceBetweenBuriedPolesCountsTheImage() {
        Reading reading = readings(
                        "ax,ay,adepth,bx,by,bdepth,mx,my,mdepth,nx,ny,ndepth,resistance\n0,0,3,,,,0,0,1,,,,2")
                .get(0);
        assertThat(reading.apparentResistivity()).isCloseTo(2 * 4 * Math.PI / (1 / 2.0 + 1 / 4.0), within(1e-12));
    }

    @Test
    void aSyscalRemoteElectrodeIsRemote() {
        Reading reading = readings("El-array,Spa.1,Spa.2,Spa.3,Spa.4,Rho\nPole Dipole,0,9999999,4,5,80")
                .get(0);
        assertThat(reading.geometry().current().second()).isEmpty();
    }

    @Test
    void statedFactorsTellDipoleArraysApart() {
        String dipoles = "a,n,K,R\n5,1,94.25,1\n5,2,377,1\n5,3,942.5,1";
        String pole = "a,n,K,R\n5,1,62.83,1\n5,2,188.5,1\n5,3,377,1";
        assertThat(Reads.text(dipoles).soundings().get(0).array()).isEqualTo("dipole-dipole");
        assertThat(Reads.text(pole).soundings().get(0).array()).isEqualTo("pole-dipole");
    }

    @Test
    void aSurveyNeedsNoValues() {
        assertThat(planned("ab2,mn2\n1,0.2\n2,0.2").get(0).survey())
                .containsExactly(Geometry.symmetric(1, 0.2), Geometry.symmetric(2, 0.2));
        assertThat(planned("ab2\n1.5\n2").get(0).survey())
                .containsExactly(Geometry.symmetric(1.5, 0), Geometry.symmetric(2, 0));
        assertThatThrownBy(() -> Reads.text("ab2,mn2\n1,0.2"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refused -> assertThat(refused.finding().remedies())
                                .extracting(Remedy::setting)
                                .containsExactly("columns"));
    }

    @Test
    void aListOfStationsIsASurveyWithoutReadings() {
        assertThat(planned("name,distance\nA,0\nB,250"))
                .extracting(Sounding::station)
                .containsExactly(
                        Station.unknown().withPosition(0, 0), Station.unknown().withPosition(250, 0));
        assertThat(planned("Station;Latitude;Longitude\nA;5°15'S;80°30'00\"E")
                        .get(0)
                        .station())
                .isEqualTo(Station.unknown().withLatitudeLongitude(-5.25, 80.5));
    }

    @Test
    void theUserMayNameTheCodePage() {
        byte[] greek = "sounding,ab2,rhoa\nΘέση,1,10".getBytes(Charset.forName("windows-1253"));
        assertThat(Reads.bytes("sheet.csv", greek).findings())
                .flatExtracting(Finding::remedies)
                .extracting(Remedy::setting)
                .contains("encoding");
        assertThat(Reads.bytes("sheet.csv", greek, "--encoding", "windows-1253")
                        .soundings()
                        .get(0)
                        .name())
                .isEqualTo("Θέση");
    }

    @Test
    void repeatedWarningsAreCapped() {
        String sheet = "ab2,rhoa\n1,10\n" + "2..0,10\n3,10\n".repeat(300);
        assertThat(Reads.text(sheet).warnings()).hasSize(6).last().asString().contains("295 more");
    }

    @Test
    void aPreviewShowsTheCellsThatColumnsNames() throws IOException {
        Preview preview = new TableReader()
                .preview(source("Trial\n\np;q\n1,5;20\n2;30"), Settings.none(), 3)
                .orElseThrow();
        assertThat(preview.rows()).containsExactly(List.of("Trial"), List.of("p", "q"), List.of("1,5", "20"));
        assertThat(preview.columnNames()).startsWith("-").contains("ab2", "resistance");
    }

    @Test
    void whatIsBeyondTheLimitsIsRefused(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(513L << 20);
        }
        assertThatThrownBy(() -> new Reads(DataSource.of(huge), Optional.empty(), Settings.none(), false).read())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit of 512 MiB");
        assertThatThrownBy(() -> Reads.text("7".repeat(3 << 20))).hasMessageContaining("longer than the limit");
        assertThatThrownBy(() -> Reads.text("ab2,rhoa\n1,2" + ",".repeat(20_000)))
                .hasMessageContaining("16384 columns");
        assertThatThrownBy(() -> Reads.bytes("scan.csv", new byte[] {1, 2, 3, 4, 5, 6, 7, 8}))
                .hasMessageContaining("binary");
    }
}
