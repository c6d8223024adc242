package org.sondage.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.Finding;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.io.internal.formats.LayerTableReader;
import org.sondage.io.internal.formats.SonetModelReader;

/** Other programs' models, tables of layers, and the formats that need more than one file or no common centre. */
class StoredModelsTest {
    private static final Earth THREE_LAYERS = Earth.of(new double[] {120, 15, 800}, new double[] {4, 16});

    @TempDir
    Path folder;

    private static DataSource source(String text) {
        return DataSource.of("model.txt", text.getBytes(StandardCharsets.UTF_8));
    }

    private Dataset sonet() throws IOException {
        Files.writeString(
                folder.resolve("K1.EXP"),
                "SPREAD.STT\nЯсно\n$\n0 0 110 5 1.5 0\n0 0 60 3 2.5 0\n-1.0\n",
                Charset.forName("IBM866"));
        return new Reads(DataSource.of(folder.resolve("K1.EXP")), Optional.empty(), Settings.none(), false).read();
    }

    @Test
    void sonetPairsItsFilesInAnyCase() throws IOException {
        assertThatThrownBy(this::sonet).hasMessageContaining("'SPREAD.STT', which is not in the same folder");
        Files.writeString(folder.resolve("spread.stt"), "3 0.5\n9 2\n$\n");
        Files.writeString(folder.resolve("k1.mod"), "120 4 0.5\n15 16 2\n800 0 1\n$\n");
        Dataset dataset = sonet();
        Reading second = dataset.soundings().get(0).readings().get(1);
        assertThat(second.geometry()).isEqualTo(Geometry.symmetric(9, 2));
        assertThat(List.of(
                        second.apparentResistivity(),
                        second.relativeError().orElseThrow(),
                        second.chargeability().orElseThrow()))
                .containsExactly(60.0, 0.03, 2.5);
        assertThat(dataset.findings()).isEmpty();
        assertThat(dataset.models()).isEqualTo(Map.of("SONET", THREE_LAYERS));
        assertThat(new SonetModelReader().read(DataSource.of(folder.resolve("K1.EXP"))))
                .isEqualTo(THREE_LAYERS);
    }

    @Test
    void aDamagedModelDoesNotCostTheReadings() throws IOException {
        Files.writeString(folder.resolve("SPREAD.STT"), "3 0.5\n9 2\n");
        Files.writeString(folder.resolve("K1.MOD"), "120 4\nfifteen\n");
        assertThat(sonet().findings()).extracting(Finding::code).containsExactly("model-left-out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Layer,Resistivity (ohm m),Thickness (m),Depth (m)\n1,120,4,4\n2,15,16,20\n3,800,∞,",
                "Modelo\nEspesor (cm);Resistividad\n400;120\n1600;15\n;800",
                "rho h\n120 4\n15 16\n800",
                "from,to,resistivity\n0,4,120\n4,20,15\n20,,800",
                "Layer,Depth,Rho\n1,4,120\n2,20,15\n3,,800",
                "Layer,Depth,Rho\n1,0,120\n2,4,15\n3,20,800"
            })
    void aTableOfLayersIsAModel(String table) throws IOException {
        assertThat(new LayerTableReader().recognise(source(table))).isEqualTo(SoundingReader.Match.LIKELY);
        assertThat(new LayerTableReader().read(source(table))).isEqualTo(THREE_LAYERS);
    }

    @Test
    void theOtherNumbersOfATableOfLayersShowWhichMarkGroupsThousands() throws IOException {
        assertThat(new LayerTableReader()
                        .read(source("Rho;Thickness\n120,5;4,5\n1.800;"))
                        .resistivities())
                .containsExactly(120.5, 1800);
    }

    @Test
    void aFooterIsNoLayer() throws IOException {
        assertThat(new LayerTableReader()
                        .read(source("Layer,Rho,Thickness\n1,120,4\n2,15,16\nHalf-space,800,\nRMS error (%),3.2")))
                .isEqualTo(THREE_LAYERS);
    }

    @Test
    void aLogOrASoundingIsNoTableOfLayers() throws IOException {
        for (String other : List.of("Depth,Resistivity\n0,120\n4,15", "AB/2,Rho,h\n2,120,4")) {
            assertThat(new LayerTableReader().recognise(source(other))).isEqualTo(SoundingReader.Match.NO);
        }
        assertThatThrownBy(() -> new LayerTableReader().read(source("from,to,rho\n0,4,120\n9,20,15")))
                .hasMessageContaining("line 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2|10 2 50|10.0 null 12.0 null",
                "3|10 2 3 50|12.0 10.0 18.0 20.0",
                "4|10 2 50|12.0 10.0 14.0 16.0",
                "5|10 2 50|10.0 14.0 12.0 16.0",
                "6|10, 2,3,50|10.0 null 16.0 18.0",
                "6|10 2 -3 50|18.0 null 12.0 10.0"
            })
    void res2dinvPlacesTheElectrodesOfEachArray(int code, String row, String places) {
        Geometry geometry = Reads.text("A line\n2\n" + code + "\n1\n0\n0\n" + row)
                .soundings()
                .get(0)
                .survey()
                .get(0);
        assertThat(Stream.of(
                                geometry.current().first(),
                                geometry.current().second(),
                                geometry.potential().first(),
                                geometry.potential().second())
                        .map(place -> String.valueOf(place.map(Electrode::x).orElse(null))))
                .containsExactly(places.split(" ", -1));
    }
}
