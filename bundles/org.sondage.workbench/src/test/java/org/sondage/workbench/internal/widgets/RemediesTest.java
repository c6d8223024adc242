package org.sondage.workbench.internal.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.Finding;
import org.sondage.api.Remedy;

class RemediesTest {
    private static final Finding DOUBT = Finding.warning("doubt", "it is odd");

    @Test
    void aRemedyIsTheControlThatDoesIt() {
        assertThat(Remedies.say(
                        DOUBT.withRemedy(Remedy.of("to apply none", "segments").withValue("keep"))))
                .isEqualTo("it is odd; to apply none, set Segments to keep in the Interpret view");
        assertThat(Remedies.say(DOUBT.withReadings(List.of(3))
                        .withRemedy(Remedy.of("", "mask").withValue("4"))))
                .isEqualTo("it is odd; click it in the Interpret or Data chart");
        assertThat(Remedies.say(DOUBT.withRemedy(Remedy.ofProvider("", "layered", "max-layers"))))
                .isEqualTo("it is odd; set Max layers in the settings of layered");
    }

    @Test
    void whatHasNoControlIsLeftUnsaidWithItsPurpose() {
        assertThat(Remedies.say(DOUBT.withRemedy(Remedy.of("for the numbers", "json"))))
                .isEqualTo("it is odd");
    }

    @Test
    void thePreviewDoesNotSendTheUserToItself() {
        Finding finding = DOUBT.withRemedy(Remedy.of("if not", "columns")).withRemedy(Remedy.of("if not", "array"));

        assertThat(Remedies.say(finding)).contains("if not, use File > Open and name columns, or set Array");
        assertThat(Remedies.sayInPreview(finding))
                .isEqualTo("it is odd; if not, name the columns above, or set Array on the left");
    }
}
