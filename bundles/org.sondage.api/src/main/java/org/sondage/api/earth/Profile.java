package org.sondage.api.earth;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;

/** How conductivity varies inside a layer: the factor on its value at the layer's top, s metres below that top. */
public final class Profile {
    /** The form of the variation. More may come, so give a switch over it a default. */
    public enum Shape {
        /** The factor is 1. */
        CONSTANT,
        /** The factor is 1 + rate·s. */
        LINEAR,
        /** The factor is (1 + rate·s)^power. */
        BINOMIAL,
        /** The factor is exp(rate·s). */
        EXPONENTIAL,
        /** The logarithm of the factor is interpolated linearly in a table, and constant below its end. */
        SAMPLED,
        /** The factor is a plugin's own function. */
        FUNCTION;

        /** Returns the word for this shape in files and messages. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final double[] NO_SAMPLES = {};
    private static final Profile CONSTANT = closedForm(Shape.CONSTANT, 0, 1);

    private final Shape shape;
    private final double rate;
    private final double power;
    private final double[] sampleDepths;
    private final double[] sampleFactors;
    private final @Nullable DoubleUnaryOperator function;

    private Profile(
            Shape shape,
            double rate,
            double power,
            double[] sampleDepths,
            double[] sampleFactors,
            @Nullable DoubleUnaryOperator function) {
        this.shape = shape;
        this.rate = rate;
        this.power = power;
        this.sampleDepths = sampleDepths;
        this.sampleFactors = sampleFactors;
        this.function = function;
    }

    private static Profile closedForm(Shape shape, double rate, double power) {
        if (!Double.isFinite(rate) || !Double.isFinite(power)) {
            throw InputException.ofNumbers(
                    "rate (" + Numbers.text(rate) + " /m) and power (" + Numbers.text(power)
                            + ") must be finite numbers",
                    rate,
                    power);
        }
        return new Profile(shape, rate, power, NO_SAMPLES, NO_SAMPLES, null);
    }

    /** Returns the profile of a uniform layer. */
    public static Profile constant() {
        return CONSTANT;
    }

    /** Returns the profile 1 + rate·s, with the rate in 1/m. */
    public static Profile linear(double rate) {
        return closedForm(Shape.LINEAR, rate, 1);
    }

    /** Returns the profile (1 + rate·s)^power, with the rate in 1/m. */
    public static Profile binomial(double rate, double power) {
        return closedForm(Shape.BINOMIAL, rate, power);
    }

    /** Returns the profile exp(rate·s), with the rate in 1/m. */
    public static Profile exponential(double rate) {
        return closedForm(Shape.EXPONENTIAL, rate, 1);
    }

    /**
     * Returns a profile given as a table.
     *
     * @param depths metres below the layer's top, rising from 0
     * @param factors the positive factor on conductivity at each depth, 1 at the first
     */
    public static Profile sampled(double[] depths, double[] factors) {
        if (depths.length != factors.length || depths.length < 2 || depths[0] != 0 || factors[0] != 1) {
            throw new InputException("a sampled profile needs two or more depths, each with a factor, "
                    + "and starts with the factor 1 at 0 m");
        }
        for (int i = 1; i < depths.length; i++) {
            if (!(depths[i] > depths[i - 1] && factors[i] > 0 && Double.isFinite(depths[i] + factors[i]))) {
                throw InputException.ofNumbers(
                        "sample " + (i + 1) + " (factor " + Numbers.text(factors[i]) + " at " + Numbers.text(depths[i])
                                + " m) must have a positive factor and lie below the one before",
                        factors[i],
                        depths[i]);
            }
        }
        return new Profile(Shape.SAMPLED, 0, 1, depths.clone(), factors.clone(), null);
    }

    /** Returns a profile given by a positive function of the metres below the layer's top, which is 1 at 0. */
    public static Profile function(DoubleUnaryOperator factor) {
        if (!(Math.abs(factor.applyAsDouble(0) - 1) < 1e-9)) {
            throw new InputException("a profile's function must be 1 at the layer's top");
        }
        return new Profile(Shape.FUNCTION, 0, 1, NO_SAMPLES, NO_SAMPLES, factor);
    }

    /** Returns the form of the variation. */
    public Shape shape() {
        return shape;
    }

    /** Returns whether the shape is linear, binomial or exponential, and so has a rate. */
    public boolean hasRate() {
        return shape == Shape.LINEAR || shape == Shape.BINOMIAL || shape == Shape.EXPONENTIAL;
    }

    /** Returns the rate in 1/m, or 0 for a shape that has none. */
    public double rate() {
        return rate;
    }

    /** Returns the power of a binomial profile, or 1 for any other. */
    public double power() {
        return power;
    }

    /** Returns the depths of a sampled profile in metres below the layer's top, and none for any other. */
    public double[] sampleDepths() {
        return sampleDepths.clone();
    }

    /** Returns the factor on conductivity at so many metres below the layer's top. */
    public double factor(double depthBelowTop) {
        return switch (shape) {
            case CONSTANT -> 1;
            case LINEAR -> 1 + rate * depthBelowTop;
            case BINOMIAL -> Math.pow(1 + rate * depthBelowTop, power);
            case EXPONENTIAL -> Math.exp(rate * depthBelowTop);
            case SAMPLED -> interpolate(depthBelowTop);
            case FUNCTION -> Objects.requireNonNull(function).applyAsDouble(depthBelowTop);
        };
    }

    private double interpolate(double depth) {
        int found = Arrays.binarySearch(sampleDepths, Math.max(0, depth));
        int above = found >= 0 ? found : -found - 2;
        if (found >= 0 || above == sampleDepths.length - 1) {
            return sampleFactors[above];
        }
        double part = (depth - sampleDepths[above]) / (sampleDepths[above + 1] - sampleDepths[above]);
        return sampleFactors[above] * Math.pow(sampleFactors[above + 1] / sampleFactors[above], part);
    }

    Profile withRateAndPower(double newRate, double newPower) {
        return closedForm(shape, newRate, newPower);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Profile profile
                && shape == profile.shape
                && Double.compare(rate, profile.rate) == 0
                && Double.compare(power, profile.power) == 0
                && Arrays.equals(sampleDepths, profile.sampleDepths)
                && Arrays.equals(sampleFactors, profile.sampleFactors)
                && Objects.equals(function, profile.function);
    }

    @Override
    public int hashCode() {
        return Objects.hash(shape.word(), rate, power, Arrays.hashCode(sampleFactors));
    }

    @Override
    public String toString() {
        return shape.word()
                + (hasRate() ? ", rate " + Numbers.text(rate) + " /m" : "")
                + (shape == Shape.BINOMIAL ? ", power " + Numbers.text(power) : "");
    }
}
