package org.sondage.forward.kernel;

import java.util.Optional;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;

/**
 * The kernel of an earth that is cut into slabs at its interfaces and at the electrodes (Sripanya and Yooyuanyong 2011,
 * §5, in ratios). T = V/J is carried up from the half-space and Y = −J/V down from the surface, where it is 0. At the
 * source G = 1/(Y + 1/T), and below it G falls as V does. By reciprocity the source is the shallower electrode.
 */
public final class SlabKernel implements Kernel {
    /** What lies this many times 1/λ below the deepest electrode changes G by less than a rounding. */
    private static final double REACH = 20;

    /** Resistivities stay between this and its reciprocal, in ohm·m, so that no product of them overflows. */
    private static final double LARGEST_RESISTIVITY = 1e100;

    /** V is kept as a mantissa and a power of two; a slab that attenuates more than this passes nothing anyway. */
    private static final double LEAST_ATTENUATION = 1e-280;

    private final Slab[] slabs;
    private final double[] tops;
    private final int[] slabBelow;
    private final int deepest;
    private final double[] transforms;
    private final double[] admittances;
    private final double[] mantissas;
    private final int[] exponents;

    /** Cuts an earth at these depths, which are in metres, distinct and rising. */
    public SlabKernel(Earth earth, double[] depths, Slab.Factory factory) {
        slabs = new Slab[earth.layerCount() + depths.length];
        tops = new double[slabs.length + 1];
        slabBelow = new int[depths.length];
        int count = 0;
        int level = 0;
        for (int i = 0; i < earth.layerCount(); i++) {
            Layer layer = earth.layer(i);
            double start = 0;
            for (; level < depths.length && earth.layerAt(depths[level]) == i; level++) {
                double end = Math.min(depths[level] - earth.top(i), layer.thickness());
                if (end > start) {
                    tops[count] = earth.top(i) + start;
                    slabs[count++] = factory.cut(layer, start, end - start);
                    start = end;
                }
                slabBelow[level] = count;
            }
            if (layer.thickness() > start) {
                tops[count] = earth.top(i) + start;
                slabs[count++] = factory.cut(layer, start, layer.thickness() - start);
            }
        }
        tops[count] = Double.POSITIVE_INFINITY;
        deepest = slabBelow[depths.length - 1];
        transforms = new double[deepest + 1];
        admittances = new double[deepest + 1];
        mantissas = new double[deepest + 1];
        exponents = new int[deepest + 1];
        mantissas[0] = 1;
    }

    /** Returns why the resistivities of this earth are too extreme to compute with, or nothing. */
    public static Optional<String> limitation(Earth earth) {
        for (int i = 0; i < earth.layerCount(); i++) {
            Layer layer = earth.layer(i);
            double bottom = layer.isHalfSpace() ? layer.resistivity() : layer.resistivityAt(layer.thickness());
            double extreme = isModerate(layer.resistivity()) ? bottom : layer.resistivity();
            if (!isModerate(extreme)) {
                return Optional.of("the resistivity of layer " + (i + 1) + " reaches " + Numbers.text(extreme)
                        + " ohm·m; it must stay between 1e-100 and 1e100");
            }
        }
        return Optional.empty();
    }

    private static boolean isModerate(double resistivity) {
        return resistivity <= LARGEST_RESISTIVITY && resistivity >= 1 / LARGEST_RESISTIVITY;
    }

    @Override
    public void solve(double wavenumber) {
        double horizon = tops[deepest] + REACH / wavenumber;
        int last = deepest;
        while (tops[last + 1] < horizon) {
            last++;
        }
        double transform = slabs[last].unbounded(wavenumber);
        for (int i = last - 1; i >= deepest; i--) {
            transform = slabs[i].raise(wavenumber, transform);
        }
        transforms[deepest] = transform;
        for (int i = deepest - 1; i >= 0; i--) {
            transforms[i] = slabs[i].raise(wavenumber, transforms[i + 1]);
        }
        for (int i = 0; i < deepest; i++) {
            double potential = mantissas[i] * Math.max(slabs[i].attenuation(), LEAST_ATTENUATION);
            int exponent = Math.getExponent(potential);
            mantissas[i + 1] = Math.scalb(potential, -exponent);
            exponents[i + 1] = exponents[i] + exponent;
            admittances[i + 1] = slabs[i].lower(admittances[i]);
        }
    }

    @Override
    public double between(int upper, int lower) {
        int source = slabBelow[upper];
        int receiver = slabBelow[lower];
        double atSource = source == 0 ? transforms[0] : 1 / (admittances[source] + 1 / transforms[source]);
        return source == receiver
                ? atSource
                : Math.scalb(
                        atSource * mantissas[receiver] / mantissas[source], exponents[receiver] - exponents[source]);
    }
}
