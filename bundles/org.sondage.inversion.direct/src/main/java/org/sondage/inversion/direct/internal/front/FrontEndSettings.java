package org.sondage.inversion.direct.internal.front;

import org.sondage.api.Setting;

/** The settings of the front ends. */
public final class FrontEndSettings {
    /** Which front end to use. */
    public static final Setting<FrontEnd> FRONT_END =
            Setting.choice("front-end", "how the readings become images and a kernel", FrontEnd.class);

    /** The strength of the regularisation. */
    public static final Setting<Double> REGULARISATION = Setting.number(
                    "regularisation",
                    "the front end's smoothing: weight of the spectrum's roughness, eigenvalue cut-off ε of the"
                            + " spectral expansion, or e of the minimum norm")
            .withRange(1e-14, 100);

    /** ρ(0). */
    public static final Setting<Double> SURFACE_RESISTIVITY = Setting.number(
                    "surface-resistivity", "the resistivity at the surface, ρ(0)")
            .withUnit("ohm·m")
            .withRange(1e-12, 1e15);

    private FrontEndSettings() {}
}
