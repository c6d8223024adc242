package org.sondage.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.io.DataSource;

class EarthJsonTest {
    private static final String HALF_SPACE = "{\"layers\": [{\"resistivity\": 7}]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"layers": [{"resistivity": 5, "thickness": -2}, {"resistivity": 1}]} | m.json: layer 1: thickness (-2 m)
            {"layers": [{"resistivity": 5}, {"resistivity": 1}]}                  | layer 1 needs a thickness
            {"layers": [{"resistivty": 5}]}                                       | unknown key "resistivty"
            {"layers": [{"resistivity": "5"}]}                                    | must be a number
            {"layers": [{"resistivity": 5, "rate": 0.1}]}                         | "rate" needs the "profile"
            {"layers": [{"resistivity": 5, "profile": "linear"}]}                 | "rate" is missing
            {"layers": [{"resistivity": 5, "profile": "cubic"}]}                  | unknown profile
            {"layers": [{"resistivity": 5, "fixed": ["depth"]}]}                  | cannot be fixed
            {"layers": []}                                                        | at least one layer
            [1, 2]                                                                | a model is
            {"layers": [{"resistivity": 5}                                        | line 1 of m.json: not valid JSON
            """)
    void aFaultIsNamedInOneLine(String text, String cause) {
        assertThatThrownBy(() -> EarthJson.read(DataSource.of("m.json", text.getBytes(StandardCharsets.UTF_8))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    @Test
    void aModelSavedByWindowsOrHeldInAResultIsRead() {
        Earth expected = Earth.of(Layer.halfSpace(7));
        for (byte[] bytes : List.of(
                ("\ufeff" + HALF_SPACE).getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + HALF_SPACE).getBytes(StandardCharsets.UTF_16LE),
                ("{\"results\": [{\"model\": " + HALF_SPACE + "}]}").getBytes(StandardCharsets.UTF_8))) {
            assertThat(EarthJson.read(DataSource.of("m.json", bytes))).isEqualTo(expected);
        }
    }
}
