package org.sondage.tides.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.InputException;
import org.sondage.api.io.DataSource;

class ShelfTableTest {
    private static ShelfTable read(String rows) throws IOException {
        return ShelfTable.read(
                DataSource.of("shelf.csv", rows.replace("/", "\r\n").getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "distance,width,area/0,2500,1e6/1000,3000,2e6/2000,4000,3e6",
                "# no header/2000  4000 3e6//1000 3000 2e6/0 2500 1e6",
                "\uFEFF\"Area (km²)\";x_km;Width [km];cape/1;0;2,5;a/2;1;3;b/3;2;4;c/;;;",
                "distance (km) width (m) area (m2)/0 2500 1e6/1 3000 2e6/2 4000 3e6"
            })
    void readsOrdinaryTables(String rows) throws IOException {
        assertThat(read(rows).sections())
                .containsExactly(
                        new ShelfTable.Section(0, 2500, 1e6),
                        new ShelfTable.Section(1000, 3000, 2e6),
                        new ShelfTable.Section(2000, 4000, 3e6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "distance,width/0,1|line 1 of shelf.csv: no column is headed 'area'",
                "distance (mi),width,area|the unit of distance (mi) must be m or km",
                "0,1,1/1,wide,1|line 2 of shelf.csv: width must be a number, not 'wide'",
                "0,1,1/1,2,5,1|line 2 of shelf.csv: it has 4 values, where 3 are expected",
                "0,1,-1|area (-1) must be positive",
                "0,1,1/1,1,1|needs at least 3 rows",
                "0,1,1/1,1,1/1,2,2|gives the distance 1 m twice"
            })
    void namesWhatIsWrong(String rows, String message) {
        assertThatThrownBy(() -> read(rows)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
