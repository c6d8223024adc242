package org.sondage.api.earth;

import java.util.Locale;
import org.sondage.api.InputException;

/**
 * One number of an earth.
 *
 * @param quantity which number of the layer
 * @param layer the layer's index, counted from 0; names count from 1, so {@code rho2} has index 1
 */
public record Parameter(Quantity quantity, int layer) {
    /** Returns the resistivity of the layer with this index. */
    public static Parameter resistivity(int layer) {
        return new Parameter(Quantity.RESISTIVITY, layer);
    }

    /** Returns the thickness of the layer with this index. */
    public static Parameter thickness(int layer) {
        return new Parameter(Quantity.THICKNESS, layer);
    }

    /**
     * Reads a name such as {@code rho2}, {@code h1}, {@code rate2} or {@code power2}.
     *
     * @throws InputException if it is none of these
     */
    public static Parameter parse(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        for (Quantity quantity : Quantity.values()) {
            if (lower.matches(quantity.symbol() + "[1-9]\\d{0,5}")) {
                return new Parameter(
                        quantity,
                        Integer.parseInt(lower.substring(quantity.symbol().length())) - 1);
            }
        }
        throw new InputException("'" + name + "' names no parameter; "
                + "write rho, h, rate or power and the layer's number from 1, as in rho2 or h1");
    }

    /** Returns the name that {@link #parse} reads. */
    @Override
    public String toString() {
        return quantity.symbol() + (layer + 1);
    }
}
