package org.sondage.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader.Match;
import org.sondage.io.internal.formats.LogReader;

class LogReaderTest {
    private static Earth read(String text) throws IOException {
        return new LogReader().read(DataSource.of("log.csv", text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void readsALogHoweverItIsTyped() throws IOException {
        Earth expected = Earth.of(new double[] {120.5, 15, 1900}, new double[] {4.5, 15.5});
        for (String text : List.of(
                "depth,resistivity\n0,120.5\n4.5,15\n20,1900\n",
                "0, 120.5\n4.5, 15\n20, 1900\n",
                "\ufeffTiefe;Ohm m\r\n0;120,5\r\n4,5;15\r\n20;1.900\r\n",
                "# log\n1\t120,5\n4,5\t15\n9  -999.25\n20   1900\n",
                "Well 3\n\nDepth (m),Resistivity (ohm m),Rock\n0,120.5,sand\n4.5,15,clay\n9,,\n20,\"1,900\",granite\n",
                "rock,resistivity,depth\nsand,120.5,0\nclay,15,4.5\ngranite,1900,20\n",
                "resistivity,depth\n120.5,0\n15,4.5\n1900,20\n",
                "Depth (cm),rho\n0,120.5\n450,15\n2000,1900\n",
                "depth,rho\ncm,ohm m\n0,120.5\n450,15\n2000,1900\n")) {
            assertThat(read(text)).as(text).isEqualTo(expected);
            DataSource wide =
                    DataSource.of("log.txt", text.replace("\ufeff", "").getBytes(StandardCharsets.UTF_16));
            assertThat(new LogReader().recognise(wide)).isEqualTo(Match.POSSIBLE);
            assertThat(new LogReader().read(wide)).as(text).isEqualTo(expected);
        }
    }

    @Test
    void aSalineBedIsNotTakenForThousands() throws IOException {
        assertThat(read("0,900\n5,1.500\n9,1200\n").resistivities()).containsExactly(900, 1.5, 1200);
    }

    @Test
    void namesTheLineOfAFault() {
        assertThatThrownBy(() -> read("0,10\n5,20\n3,30\n")).hasMessageContainingAll("line 3 of log.csv", "3 m");
        assertThatThrownBy(() -> read("0,5,10\n")).hasMessageContainingAll("line 1", "two columns");
        assertThatThrownBy(() -> read("0,10\n2,-4\n")).hasMessageContainingAll("line 2", "positive");
        assertThatThrownBy(() -> read("0,10\nl2,40\n20,5\n")).hasMessageContainingAll("line 2", "'l2'");
        assertThatThrownBy(() -> read("0\t10\n2\t1,200\n")).hasMessageContainingAll("line 2", "thousands");
        assertThatThrownBy(() -> read("thickness,rho\n2,10\n5,40\n")).hasMessageContaining("'thickness'");
        assertThatThrownBy(() -> read("depth,conductivity\n2,10\n5,40\n")).hasMessageContaining("'conductivity'");
        assertThatThrownBy(() -> read("depth,rho\nabout 0,10\n5,40\n")).hasMessageContainingAll("line 2", "'about 0'");
        assertThatThrownBy(() -> read("depth,rho\n,10\n5,40\n")).hasMessageContainingAll("line 2", "depth is missing");
        assertThatThrownBy(() -> read("clay\n")).hasMessageContaining("neither a model nor rows");
    }

    @Test
    void refusesSoundingsAndPassesOverWhatIsNotText() throws IOException {
        for (String text : List.of(
                "ab2,rhoa\n1,10\n2,12\n",
                "AB/2 (m);MN/2;Rho\n1;0,2;10\n",
                "a,R\n1,10\n2,4\n",
                "sounding,ab2,rhoa\nV1,1,10\n")) {
            assertThatThrownBy(() -> read(text))
                    .isInstanceOfSatisfying(
                            InputException.class,
                            refused -> assertThat(refused.finding().code()).isEqualTo("soundings-as-model"));
        }
        assertThat(new LogReader().recognise(DataSource.of("log.pdf", "%PDF-1.4".getBytes(StandardCharsets.UTF_8))))
                .isEqualTo(Match.NO);
    }
}
