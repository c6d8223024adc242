package org.sondage.checks.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Sounding;
import org.sondage.checks.internal.Spikes.Spike;

/** Names the readings that stand off the curve, other than by a power of ten. They stay in use. */
@Component(service = DataCheck.class)
public final class OutlierCheck extends CodedCheck {

    @Override
    public String id() {
        return "outliers";
    }

    @Override
    public String summary() {
        return "single readings that stand off the curve";
    }

    @Override
    public List<org.sondage.api.Finding> examine(Sounding sounding) {
        List<Spike> spikes = new Spikes(sounding).found(false);
        if (spikes.isEmpty()) {
            return List.of();
        }
        String named = Wording.some(
                spikes, spike -> Wording.reading(sounding, spike.index()) + " is " + Wording.times(spike.logFactor()));
        return List.of(Spikes.naming(
                warning(
                        "outliers",
                        (spikes.size() > 1 ? "outliers" : "an outlier") + " against the neighbouring readings: " + named
                                + ". Check the field sheet"),
                sounding,
                spikes));
    }
}
