package org.sondage.inversion.direct.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** Lu's first-order inversion about uniform ground (Lu 1974, §vi and eqs. 88–93). */
@Component(service = Inversion.class)
public final class PerturbationInversion extends DirectInversion {
    /** Beyond this ratio of resistivities the second order is no longer small. */
    private static final double WEAK_CONTRAST = 3;

    @Override
    public String id() {
        return "perturbation";
    }

    @Override
    public String summary() {
        return "Direct: weak contrasts, by a first-order inverse Laplace transform of the kernel (after Lu)";
    }

    @Override
    List<Setting<?>> ownSettings() {
        return FirstOrder.SETTINGS;
    }

    @Override
    Reconstruction prepare(SoundingScales scales) {
        return new FirstOrder(scales);
    }

    /** Lu works his examples with eq. 91 and Piessens's inversion. */
    @Override
    public Settings published() {
        return super.published()
                .with(FirstOrder.FORM, FirstOrder.Form.LINEAR)
                .with(FirstOrder.LAPLACE, FirstOrder.Laplace.PIESSENS);
    }

    @Override
    List<String> departures(Settings inForce) {
        List<String> departures = new ArrayList<>(super.departures(inForce));
        if (inForce.get(FirstOrder.FORM) == FirstOrder.Form.RYTOV) {
            departures.add("Rytov form");
        }
        if (inForce.get(FirstOrder.LAPLACE) == FirstOrder.Laplace.REGULARISED) {
            departures.add("regularised Laplace");
        }
        return departures;
    }

    @Override
    public Solution invert(InversionRequest request) {
        Solution solution = super.invert(request);
        double[] resistivities = solution.earth().resistivities();
        Arrays.sort(resistivities);
        double contrast = resistivities[resistivities.length - 1] / resistivities[0];
        return contrast <= WEAK_CONTRAST
                ? solution
                : solution.withFinding(Finding.warning(
                                "contrast-too-strong",
                                "the model has a contrast of " + Numbers.text(contrast, 2)
                                        + " to 1, and a first-order method holds only up to about "
                                        + Numbers.text(WEAK_CONTRAST) + " to 1")
                        .withValue("contrast", contrast)
                        .withValue("limit", WEAK_CONTRAST));
    }
}
