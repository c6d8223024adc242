package org.sondage.checks.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Sounding;
import org.sondage.checks.internal.Spikes.Spike;

/** Names the readings that stand off the curve, other than by a power of ten. They stay in use. */
@Component
public final class OutlierCheck implements DataCheck {

    @Override
    public String id() {
        return "outliers";
    }

    @Override
    public String summary() {
        return "single readings that stand off the curve";
    }

    @Override
    public List<Finding> check(Sounding sounding) {
        List<Spike> spikes = new Spikes(sounding).found(false);
        if (spikes.isEmpty()) {
            return List.of();
        }
        String named = Wording.some(
                spikes, spike -> Wording.reading(sounding, spike.index()) + " is " + Wording.times(spike.logFactor()));
        return List.of(new Finding(
                (spikes.size() > 1 ? "outliers" : "an outlier") + " against the neighbouring readings: " + named
                        + ". Check the field sheet; --mask leaves readings out",
                spikes.stream().map(Spike::index).toList()));
    }
}
