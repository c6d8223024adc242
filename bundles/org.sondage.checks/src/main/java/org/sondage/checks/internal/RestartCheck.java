package org.sondage.checks.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Finds where the spacings return to their start, which suggests several soundings under one name. */
@Component(service = DataCheck.class)
public final class RestartCheck extends CodedCheck {

    @Override
    public String id() {
        return "restarts";
    }

    @Override
    public String summary() {
        return "spacings that start again, as if soundings were joined";
    }

    @Override
    public List<org.sondage.api.Finding> examine(Sounding sounding) {
        List<Reading> readings = sounding.readings();
        List<Integer> restarts = new ArrayList<>();
        int rising = 0;
        for (int i = 1; i + 1 < readings.size(); i++) {
            Geometry geometry = readings.get(i).geometry();
            double before = readings.get(i - 1).geometry().spacing();
            if (rising >= 3 && geometry.equals(readings.get(0).geometry()) && before >= 5 * geometry.spacing()) {
                restarts.add(i);
            }
            rising = geometry.spacing() > before ? rising + 1 : rising;
        }
        if (restarts.isEmpty() || !Branch.hasOneCentre(sounding)) {
            return List.of();
        }
        return List.of(warning(
                        "restarts",
                        "the spacings start again at " + Wording.some(restarts, i -> Wording.reading(sounding, i))
                                + ". If these are separate soundings, put an empty line between them or add a column 'sounding'")
                .withReadings(restarts));
    }
}
