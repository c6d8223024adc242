package org.sondage.inversion.direct.internal.recursion;

/** Finds a stack of equally thick layers from its images, in O(N²) operations. */
public interface ImageRecursion {
    /**
     * Returns k_i = (ρ_i − ρ_(i−1))/(ρ_i + ρ_(i−1)) for each interface from the top, one fewer than there are images.
     * It returns fewer still if a coefficient reaches ±1, for then no earth has these images.
     *
     * @param images the c_j of T(λ) = Σ c_j·u^j with u = exp(−2λd); c_0 is the first layer's resistivity
     */
    double[] reflectionCoefficients(double[] images);

    /** Returns the resistivity of each layer that the recursion reaches, in the unit of the images. */
    default double[] resistivities(double[] images) {
        double[] coefficients = reflectionCoefficients(images);
        double[] resistivities = new double[coefficients.length + 1];
        resistivities[0] = images[0];
        for (int i = 0; i < coefficients.length; i++) {
            resistivities[i + 1] = resistivities[i] * (1 + coefficients[i]) / (1 - coefficients[i]);
        }
        return resistivities;
    }
}
