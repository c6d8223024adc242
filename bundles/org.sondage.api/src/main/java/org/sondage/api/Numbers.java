package org.sondage.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people and for files, with a decimal point in every locale and no needless zeros. */
public final class Numbers {
    private Numbers() {}

    /** Returns the value to six significant digits, as a message should quote it. */
    public static String text(double value) {
        return text(value, 6);
    }

    /** Returns the value to so many significant digits: 1234.5 to three is {@code 1230}. */
    public static String text(double value, int digits) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : Double.toString(value);
    }

    /** Returns text that parses back to exactly this value. */
    public static String exact(double value) {
        return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    private static String plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        return exponent >= -5 && exponent < 12
                ? stripped.toPlainString()
                : stripped.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
