package org.sondage.io.internal.words;

/**
 * A unit of the vocabulary.
 *
 * @param size one of it, in SI units
 */
public record Unit(Dimension dimension, double size, String symbol) {
    /** What a unit measures. */
    public enum Dimension {
        LENGTH,
        VOLTAGE,
        CURRENT,
        RESISTANCE,
        RESISTIVITY,
        RATIO,
        POLARISATION
    }
}
