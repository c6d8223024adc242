package org.sondage.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Numbers;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.checks.internal.Branch.Point;
import org.sondage.checks.internal.Spikes.Spike;

/** Finds one reading, the rest of a curve or a whole sounding that is off by a power of ten. */
@Component(service = DataCheck.class)
public final class UnitSlipCheck extends CodedCheck {
    /** In ohm·m. Brine is about 0.05, and only ice and dry rock come near the upper end. */
    private static final double LOWEST_GROUND = 0.03;

    private static final double HIGHEST_GROUND = 3e6;

    @Override
    public String id() {
        return "unit-slips";
    }

    @Override
    public String summary() {
        return "readings that are wrong by a power of ten";
    }

    @Override
    public List<org.sondage.api.Finding> examine(Sounding sounding) {
        Spikes spikes = new Spikes(sounding);
        List<org.sondage.api.Finding> findings = new ArrayList<>();
        List<Spike> slips = spikes.found(true);
        if (!slips.isEmpty()) {
            String named = Wording.some(
                    slips,
                    slip -> Wording.reading(sounding, slip.index()) + " is about "
                            + Wording.times(slip.decades() * Math.log(10)));
            findings.add(Spikes.naming(
                    warning("unit-slips", "a likely slip of a unit or a decimal mark: " + named + ". Correct the file"),
                    sounding,
                    slips));
        }
        findStep(sounding, spikes).ifPresent(findings::add);
        findImplausible(sounding).ifPresent(findings::add);
        return findings;
    }

    /** Finds where a curve steps by a hundred or more and goes on as before, as when a meter changes its range. */
    private static Optional<org.sondage.api.Finding> findStep(Sounding sounding, Spikes spikes) {
        Point earlier = null;
        Point before = null;
        for (Branch branch : spikes.cleaned()) {
            for (Point point : branch.points()) {
                if (before != null && Math.abs(point.x() - before.x()) < 0.7) {
                    double trend = earlier != null && before.x() > earlier.x() ? Branch.slope(earlier, before) : 0;
                    double step = point.y() - before.y() - Math.max(-3, Math.min(1, trend)) * (point.x() - before.x());
                    if (Math.abs(step) > Spikes.STEP) {
                        return Optional.of(warning(
                                        "unit-step",
                                        "a likely slip of a unit, such as mV for V: the curve steps "
                                                + (step > 0 ? "up" : "down")
                                                + " by a factor of " + Numbers.text(Math.exp(Math.abs(step)), 1)
                                                + " at "
                                                + Wording.reading(sounding, point.index()))
                                .withValue("factor", Math.exp(step))
                                .withReadings(List.of(point.index())));
                    }
                }
                earlier = before;
                before = point;
            }
        }
        return Optional.empty();
    }

    private static Optional<org.sondage.api.Finding> findImplausible(Sounding sounding) {
        int used = 0;
        int low = 0;
        int high = 0;
        for (Reading reading : sounding.readings()) {
            if (reading.isUsed()) {
                used++;
                low += reading.apparentResistivity() < LOWEST_GROUND ? 1 : 0;
                high += reading.apparentResistivity() > HIGHEST_GROUND ? 1 : 0;
            }
        }
        return 2 * Math.max(low, high) > used
                ? Optional.of(warning(
                                "implausible-level",
                                "most readings are "
                                        + (low > high
                                                ? "below " + Numbers.text(LOWEST_GROUND)
                                                : "above " + Numbers.text(HIGHEST_GROUND))
                                        + " ohm·m, which ground hardly ever is; check the units of V, I and the spacings")
                        .withValue("limit", low > high ? LOWEST_GROUND : HIGHEST_GROUND))
                : Optional.empty();
    }
}
