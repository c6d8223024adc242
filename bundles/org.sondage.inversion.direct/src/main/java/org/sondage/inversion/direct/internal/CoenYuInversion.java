package org.sondage.inversion.direct.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.inversion.Inversion;
import org.sondage.inversion.direct.internal.front.Estimate;
import org.sondage.inversion.direct.internal.front.FrontEnd;
import org.sondage.inversion.direct.internal.numerics.LogTable;
import org.sondage.inversion.direct.internal.recursion.LegendreGalerkin;
import org.sondage.inversion.direct.internal.search.DownwardPass;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** Coen and Yu's Gel'fand–Levitan inversion, as Murrell 1982, §9–10, computes it. */
@Component(service = Inversion.class)
public final class CoenYuInversion extends DirectInversion {
    private static final Setting<Integer> DEGREE = Setting.integer(
                    "degree", "the highest degree L of the Legendre polynomials")
            .withDefault(32)
            .withRange(0, 80);

    private static final int DEPTHS_PER_DECADE = 24;
    private static final int SOURCES_PER_DECADE = 48;

    @Override
    public String id() {
        return "coen-yu";
    }

    @Override
    public String summary() {
        return "Direct: a continuous profile by the Gel'fand-Levitan equation (Coen and Yu, after Murrell)";
    }

    @Override
    FrontEnd ownFrontEnd() {
        return FrontEnd.SPECTRAL_EXPANSION;
    }

    @Override
    List<Setting<?>> ownSettings() {
        return List.of(DEGREE);
    }

    @Override
    Reconstruction prepare(SoundingScales scales) {
        LegendreGalerkin galerkin =
                new LegendreGalerkin(scales.given().get(DEGREE), scales.shortest() / scales.depth());
        return estimate -> List.of(descend(scales, galerkin, estimate));
    }

    private static DownwardPass descend(SoundingScales scales, LegendreGalerkin galerkin, Estimate estimate) {
        double surface = estimate.surfaceResistivity();
        double[] tops = scales.depths(scales.depth(), DEPTHS_PER_DECADE);
        LogTable sourceProfile = LogTable.of(
                depth -> -estimate.imageDensity(depth) / (2 * surface),
                tops[1] / 100,
                2 * tops[tops.length - 1],
                SOURCES_PER_DECADE);
        DownwardPass pass = scales.descend(estimate, Settings.none());
        for (int cell = 0; cell + 1 < tops.length; cell++) {
            double root = galerkin.rootConductivityRatio(sourceProfile, (tops[cell] + tops[cell + 1]) / 2);
            if (!(root > 0)) {
                pass.breakDown("the integral equation for A becomes singular");
            }
            if (!pass.reach(tops[cell], surface / (root * root))) { // eq. 10.22
                break;
            }
        }
        return pass.interpolate();
    }
}
