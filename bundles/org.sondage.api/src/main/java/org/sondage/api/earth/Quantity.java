package org.sondage.api.earth;

import java.util.Locale;

/** A number that describes a layer. More may come, so give a switch over it a default. */
public enum Quantity {
    /** The resistivity at the layer's top. */
    RESISTIVITY("rho", "ohm·m"),
    /** The thickness, which the half-space lacks. */
    THICKNESS("h", "m"),
    /** The rate of a linear, binomial or exponential profile. */
    RATE("rate", "/m"),
    /** The power of a binomial profile. */
    POWER("power", "");

    private final String symbol;
    private final String unit;

    Quantity(String symbol, String unit) {
        this.symbol = symbol;
        this.unit = unit;
    }

    /** Returns the prefix of a parameter's name, as in {@code rho2}. */
    public String symbol() {
        return symbol;
    }

    /** Returns the unit, or an empty string. */
    public String unit() {
        return unit;
    }

    /** Returns the word for this quantity in files and messages. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns whether values are positive, so that inversions work on their logarithm. */
    public boolean isPositive() {
        return this == RESISTIVITY || this == THICKNESS;
    }
}
