package org.sondage.inversion.direct.internal.front;

/**
 * What a front end makes of the readings at one strength of regularisation: a source at the surface and its images
 * below, whose potential in uniform ground is that of the layered earth (Levy 1985, eq. 5.6). For one thread.
 */
public interface Estimate {
    /** Returns how it is regularised. */
    Regularisation regularisation();

    /** Returns ρ(0) in ohm·m. */
    double surfaceResistivity();

    /**
     * Returns the resistivity transform T in ohm·m at a wavenumber λ in 1/m. It is Ghosh's transform (Levy eq. 5.1) of
     * the Schlumberger curve of the images, taken term by term.
     */
    double kernel(double wavenumber);

    /** Returns the strength of the images per metre at a depth in metres: 2ρ(0)·ȟ of Levy, −2ρ(0)·B of Murrell. */
    double imageDensity(double depth);

    /**
     * Returns the first c_j in ohm·m of T = Σ c_j·exp(−2λjd) (Niwas and de Lima 2006, eq. 2).
     *
     * @param coarsening d as a multiple of the cell that the front end was given
     */
    double[] images(int coarsening, int count);
}
