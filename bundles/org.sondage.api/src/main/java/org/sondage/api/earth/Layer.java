package org.sondage.api.earth;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;

/**
 * A horizontal layer, or the half-space, whose thickness is infinite. It also says what an inversion that starts from
 * it must keep fixed or within bounds. Immutable; what is not physical is refused with an {@link InputException}.
 */
public final class Layer {
    private static final int SIMPSON_INTERVALS = 256;

    private final double resistivity;
    private final double thickness;
    private final Profile profile;
    private final Set<Quantity> fixed;
    private final Map<Quantity, Interval> bounds;

    private Layer(
            double resistivity,
            double thickness,
            Profile profile,
            Set<Quantity> fixed,
            Map<Quantity, Interval> bounds) {
        if (!(resistivity > 0 && Double.isFinite(resistivity))) {
            throw InputException.ofNumbers(
                    "resistivity (" + Numbers.text(resistivity) + " ohm·m) must be a positive number", resistivity);
        }
        if (!(thickness > 0)) {
            throw InputException.ofNumbers(
                    "thickness (" + Numbers.text(thickness) + " m) must be a positive number", thickness);
        }
        this.resistivity = resistivity;
        this.thickness = thickness;
        this.profile = profile;
        this.fixed = fixed;
        this.bounds = bounds;
        if (profile.hasRate()) {
            requireConducting();
        }
    }

    private void requireConducting() {
        double rate = profile.rate();
        if (profile.shape() != Profile.Shape.EXPONENTIAL && rate < 0 && 1 + rate * thickness <= 0) {
            throw new InputException("with rate " + Numbers.text(rate) + " /m the conductivity "
                    + (profile.power() < 0 ? "becomes infinite " : "reaches zero ") + Numbers.text(-1 / rate)
                    + " m below the top of " + (isHalfSpace() ? "the half-space" : "the layer")
                    + "; 1 + rate·thickness must stay positive");
        }
        if (isHalfSpace() && rate * profile.power() < 0) {
            throw new InputException("the conductivity of the half-space falls towards zero with depth (" + profile
                    + "); give this layer a thickness and put a half-space below it");
        }
    }

    /** Returns a uniform layer, in ohm·m and metres. */
    public static Layer of(double resistivity, double thickness) {
        return new Layer(resistivity, thickness, Profile.constant(), Set.of(), Map.of());
    }

    /** Returns a uniform half-space, in ohm·m. */
    public static Layer halfSpace(double resistivity) {
        return of(resistivity, Double.POSITIVE_INFINITY);
    }

    /** Returns the resistivity at the top, in ohm·m. */
    public double resistivity() {
        return resistivity;
    }

    /** Returns the thickness in metres, which is infinite for the half-space. */
    public double thickness() {
        return thickness;
    }

    /** Returns whether this layer has no bottom. */
    public boolean isHalfSpace() {
        return thickness == Double.POSITIVE_INFINITY;
    }

    /** Returns how conductivity varies below the top. */
    public Profile profile() {
        return profile;
    }

    /** Returns whether the profile is anything but constant. */
    public boolean isGraded() {
        return profile.shape() != Profile.Shape.CONSTANT;
    }

    /** Returns the resistivity in ohm·m at so many metres below the top. */
    public double resistivityAt(double depthBelowTop) {
        return resistivity / profile.factor(depthBelowTop);
    }

    /** Returns the Dar Zarrouk conductance S = ∫σ dz in siemens, which is infinite for the half-space. */
    public double conductance() {
        return integrateFactor(1) / resistivity;
    }

    /** Returns the Dar Zarrouk transverse resistance T = ∫ρ dz in ohm·m², which is infinite for the half-space. */
    public double transverseResistance() {
        return integrateFactor(-1) * resistivity;
    }

    private double integrateFactor(int exponent) {
        if (!isGraded() || isHalfSpace()) {
            return thickness;
        }
        double step = thickness / SIMPSON_INTERVALS;
        double sum = 0;
        for (int i = 0; i <= SIMPSON_INTERVALS; i++) {
            int weight = i == 0 || i == SIMPSON_INTERVALS ? 1 : 2 + 2 * (i % 2);
            sum += weight * Math.pow(profile.factor(i * step), exponent);
        }
        return sum * step / 3;
    }

    /** Returns the numbers that this layer has. */
    public List<Quantity> quantities() {
        List<Quantity> quantities = new ArrayList<>(List.of(Quantity.RESISTIVITY));
        if (!isHalfSpace()) {
            quantities.add(Quantity.THICKNESS);
        }
        if (profile.hasRate()) {
            quantities.add(Quantity.RATE);
        }
        if (profile.shape() == Profile.Shape.BINOMIAL) {
            quantities.add(Quantity.POWER);
        }
        return List.copyOf(quantities);
    }

    /** Returns one of the layer's numbers. */
    public double value(Quantity quantity) {
        return switch (quantity) {
            case RESISTIVITY -> resistivity;
            case THICKNESS -> thickness;
            case RATE -> profile.rate();
            case POWER -> profile.power();
        };
    }

    /** Returns a copy with one number changed. A thickness turns the half-space into a layer, and infinity back. */
    public Layer with(Quantity quantity, double value) {
        if (!quantity.isPositive() && !quantities().contains(quantity)) {
            throw new InputException("a " + profile.shape().word() + " layer has no " + quantity.word());
        }
        return switch (quantity) {
            case RESISTIVITY -> new Layer(value, thickness, profile, fixed, bounds);
            case THICKNESS -> new Layer(resistivity, value, profile, fixed, bounds);
            case RATE -> withProfile(profile.withRateAndPower(value, profile.power()));
            case POWER -> withProfile(profile.withRateAndPower(profile.rate(), value));
        };
    }

    /** Returns a copy with another profile. */
    public Layer withProfile(Profile newProfile) {
        return new Layer(resistivity, thickness, newProfile, fixed, bounds);
    }

    /** Returns whether an inversion must leave this number as it is. */
    public boolean isFixed(Quantity quantity) {
        return fixed.contains(quantity);
    }

    /** Returns a copy in which this number is fixed or free. */
    public Layer withFixed(Quantity quantity, boolean isFixed) {
        Set<Quantity> changed = new HashSet<>(fixed);
        if (isFixed) {
            changed.add(quantity);
        } else {
            changed.remove(quantity);
        }
        return new Layer(resistivity, thickness, profile, Set.copyOf(changed), bounds);
    }

    /** Returns the range in which an inversion must keep this number. */
    public Optional<Interval> bounds(Quantity quantity) {
        return Optional.ofNullable(bounds.get(quantity));
    }

    /** Returns a copy in which this number has these bounds, or none for null. */
    public Layer withBounds(Quantity quantity, @Nullable Interval range) {
        Map<Quantity, Interval> changed = new HashMap<>(bounds);
        changed.compute(quantity, (key, old) -> range);
        return new Layer(resistivity, thickness, profile, fixed, Map.copyOf(changed));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layer layer
                && resistivity == layer.resistivity
                && thickness == layer.thickness
                && profile.equals(layer.profile)
                && fixed.equals(layer.fixed)
                && bounds.equals(layer.bounds);
    }

    @Override
    public int hashCode() {
        return Objects.hash(resistivity, thickness, profile);
    }

    @Override
    public String toString() {
        return Numbers.text(resistivity) + " ohm·m" + (isHalfSpace() ? "" : " for " + Numbers.text(thickness) + " m")
                + (isGraded() ? " (" + profile + ")" : "");
    }
}
