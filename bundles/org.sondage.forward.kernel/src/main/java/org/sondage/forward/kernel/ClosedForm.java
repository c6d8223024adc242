package org.sondage.forward.kernel;

import java.util.Optional;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.forward.kernel.internal.BinomialSlab;
import org.sondage.forward.kernel.internal.ExponentialSlab;
import org.sondage.forward.kernel.internal.UniformSlab;

/** The exact kernel of constant, linear, binomial and exponential layers. */
public final class ClosedForm {
    /** The relative error of a value of the kernel, with that of the weight it is multiplied by. */
    public static final double PRECISION = 5e-16;

    /** The exponents of the Bessel functions grow with the power, and their difference loses as many digits. */
    private static final double LARGEST_POWER = 1e4;

    /** A rate, in 1/m, that changes nothing within any depth. */
    private static final double NO_RATE = 1e-40;

    private ClosedForm() {}

    /** Returns why this earth has no closed form, or nothing if it has one. */
    public static Optional<String> limitation(Earth earth) {
        for (int i = 0; earth.isGraded() && i < earth.layerCount(); i++) {
            Layer layer = earth.layer(i);
            Profile profile = layer.profile();
            if (layer.isGraded() && !profile.hasRate()) {
                return Optional.of(
                        "it has no closed form for the " + profile.shape().word() + " profile of layer " + (i + 1));
            }
            if (Math.abs(profile.power()) > LARGEST_POWER) {
                return Optional.of("the power of layer " + (i + 1) + " (" + Numbers.text(profile.power())
                        + ") is beyond ±" + Numbers.text(LARGEST_POWER));
            }
        }
        return SlabKernel.limitation(earth);
    }

    /** Returns the kernel of an earth; this is a {@link Kernel.Factory}. */
    public static Kernel kernel(Earth earth, double[] depths) {
        Optional<String> limitation = limitation(earth);
        if (limitation.isPresent()) {
            throw InputException.of(Finding.error(
                    "unsupported-earth", "the forward model does not support this earth: " + limitation.get()));
        }
        return new SlabKernel(earth, depths, ClosedForm::cut);
    }

    private static Slab cut(Layer layer, double start, double thickness) {
        Profile profile = layer.profile();
        double resistivity = start == 0 ? layer.resistivity() : layer.resistivityAt(start);
        double rate = profile.rate();
        if (Math.abs(rate) < NO_RATE || profile.power() == 0) {
            return new UniformSlab(resistivity, thickness);
        }
        return profile.shape() == Profile.Shape.EXPONENTIAL
                ? new ExponentialSlab(resistivity, thickness, rate)
                : new BinomialSlab(resistivity, thickness, rate / (1 + rate * start), profile.power());
    }
}
