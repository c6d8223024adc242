package org.sondage.workbench.internal.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;

class BoreholeLogTest {
    private static Earth read(String text) throws IOException {
        return BoreholeLog.read(DataSource.of("log.csv", text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void readsTheUsualSeparatorsAndAModel() throws IOException {
        Earth expected = Earth.of(new double[] {120.5, 15, 900}, new double[] {4.5, 15.5});

        for (String text : List.of(
                "depth,resistivity\n0,120.5\n4.5,15\n20,900\n",
                "0, 120.5\n4.5, 15\n20, 900\n",
                "\ufeffTiefe;Ohm m\r\n0;120,5\r\n4,5;15\r\n20;900\r\n",
                "# log\n1\t120,5\n4,5\t15\n9  -999.25\n20   900\n",
                "{\"layers\": [{\"resistivity\": 120.5, \"thickness\": 4.5},"
                        + " {\"resistivity\": 15, \"thickness\": 15.5}, {\"resistivity\": 900}]}")) {
            assertThat(read(text)).as(text).isEqualTo(expected);
        }
    }

    @Test
    void namesTheLineOfAFault() {
        assertThatThrownBy(() -> read("0,10\n5,20\n3,30\n")).hasMessageContainingAll("line 3 of log.csv", "3 m");
        assertThatThrownBy(() -> read("0,5,10\n")).hasMessageContainingAll("line 1", "two columns");
        assertThatThrownBy(() -> read("0,10\n2,-4\n")).hasMessageContainingAll("line 2", "positive");
        assertThatThrownBy(() -> read("clay\n")).hasMessageContaining("neither a model nor rows");
    }
}
