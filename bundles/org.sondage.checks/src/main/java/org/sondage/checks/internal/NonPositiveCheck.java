package org.sondage.checks.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Numbers;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Sounding;

/** Names the readings that are zero or negative, which are kept but take no part in a fit. */
@Component(service = DataCheck.class)
public final class NonPositiveCheck extends CodedCheck {

    @Override
    public String id() {
        return "non-positive";
    }

    @Override
    public String summary() {
        return "readings that are zero or negative";
    }

    @Override
    public List<org.sondage.api.Finding> examine(Sounding sounding) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < sounding.readings().size(); i++) {
            if (sounding.readings().get(i).apparentResistivity() <= 0) {
                found.add(i);
            }
        }
        if (found.isEmpty()) {
            return List.of();
        }
        String named = Wording.some(
                found,
                i -> Wording.reading(sounding, i) + " is "
                        + Numbers.text(sounding.readings().get(i).apparentResistivity(), 4) + " ohm·m");
        return List.of(warning(
                        "non-positive",
                        "not positive, so kept but masked: " + named
                                + ". Likely causes are swapped leads and too weak a signal")
                .withReadings(found));
    }
}
