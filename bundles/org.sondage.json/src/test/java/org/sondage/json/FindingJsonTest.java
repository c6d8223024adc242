package org.sondage.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.Finding;
import org.sondage.api.Remedy;
import org.sondage.api.io.DataSource;

class FindingJsonTest {
    private static JsonNode parse(String text) {
        return JsonTree.parse(DataSource.of("test.json", text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aFindingIsReadAsItWasWrittenHoweverAHostWordsIt() {
        List<Finding> findings = List.of(
                Finding.warning("outliers", "one is off")
                        .withValue("factor", 2.5)
                        .withReadings(List.of(3))
                        .withRemedy(Remedy.of("to leave it out", "mask").withValue("4")),
                Finding.note("thin", "thin")
                        .withLayers(List.of(1))
                        .withRemedy(Remedy.ofProvider("", "smooth", "blocky")));

        JsonNode written = parse(Json.line(json -> {
            json.writeStartObject();
            FindingJson.writeFields(json, findings, finding -> finding.message() + "!");
            json.writeEndObject();
        }));

        assertThat(JsonTree.texts(written, "warnings")).containsExactly("one is off!");
        assertThat(FindingJson.read(written)).isEqualTo(findings);
    }

    @Test
    void plainTextOfTheFirstReleaseBecomesFindingsWithNoCode() {
        assertThat(FindingJson.read(parse("{\"warnings\": [\"a\"], \"notes\": [\"b\"]}")))
                .containsExactly(Finding.warning(Finding.UNCLASSIFIED, "a"), Finding.note(Finding.UNCLASSIFIED, "b"));
    }
}
