package org.sondage.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

class MidpointGatherTest {
    private static Sounding wennerLine() {
        List<Reading> readings = new ArrayList<>();
        for (int step = 2; step <= 8; step += 2) {
            for (int x = 0; x + 3 * step <= 40; x += 2) {
                readings.add(Reading.of(
                        Geometry.of(
                                Electrode.at(x),
                                Electrode.at(x + 3 * step),
                                Electrode.at(x + step),
                                Electrode.at(x + 2 * step)),
                        100));
            }
        }
        return Sounding.of("line", "wenner", readings).withSource("line.dat");
    }

    @Test
    void everySpacingIsGatheredFromWithinHalfAnInterval() {
        List<String> reports = new ArrayList<>();
        Sounding sounding = MidpointGather.gather(wennerLine(), 20, finding -> reports.add(finding.message()));
        assertThat(sounding.survey()).map(Geometry::spacing).containsExactly(3.0, 3.0, 6.0, 9.0, 9.0, 12.0);
        assertThat(reports).singleElement().asString().contains("within 1 m of x = 20 m");
    }

    @Test
    void aMidpointOffTheLineIsRefusedWithTheRange() {
        assertThatThrownBy(() -> MidpointGather.gather(wennerLine(), 90, report -> {}))
                .hasMessageContaining("from 3 to 37 m");
    }
}
