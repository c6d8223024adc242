package org.sondage.api.inversion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Quantity;

/** What the user knows of the earth before an inversion. Immutable. */
public final class Constraints {
    /** A sort of knowledge that a method may obey. */
    public enum Kind {
        /** A model to start from. */
        START,
        /** The number of layers. */
        LAYER_COUNT,
        /** Parameters of known value. */
        FIXED,
        /** Parameters within a range. */
        BOUNDS
    }

    private static final double ROUNDING = 1e-6;
    private static final Constraints NONE = new Constraints(null, 0, Map.of(), Map.of());

    private final @Nullable Earth start;
    private final int layerCount;
    private final Map<Parameter, Double> fixed;
    private final Map<Parameter, Interval> bounds;

    private Constraints(
            @Nullable Earth start, int layerCount, Map<Parameter, Double> fixed, Map<Parameter, Interval> bounds) {
        this.start = start;
        this.layerCount = layerCount;
        this.fixed = fixed;
        this.bounds = bounds;
    }

    /** Returns constraints that say nothing. */
    public static Constraints none() {
        return NONE;
    }

    /** Returns a copy with a start model, which takes over what that model has fixed or bounded. */
    public Constraints withStart(Earth model) {
        Map<Parameter, Double> allFixed = new LinkedHashMap<>(fixed);
        Map<Parameter, Interval> allBounds = new LinkedHashMap<>(bounds);
        for (Parameter parameter : model.parameters()) {
            Layer layer = model.layer(parameter.layer());
            if (layer.isFixed(parameter.quantity())) {
                allFixed.putIfAbsent(parameter, model.value(parameter));
            }
            layer.bounds(parameter.quantity()).ifPresent(range -> allBounds.putIfAbsent(parameter, range));
        }
        return new Constraints(model, layerCount, allFixed, allBounds).checked();
    }

    /** Returns a copy with the number of layers, the half-space included. */
    public Constraints withLayerCount(int count) {
        if (count < 1) {
            throw new InputException("the number of layers (" + count + ") must be at least 1");
        }
        return new Constraints(start, count, fixed, bounds).checked();
    }

    /** Returns a copy in which a parameter has a known value. */
    public Constraints withFixed(Parameter parameter, double value) {
        if (!Double.isFinite(value) || (parameter.quantity().isPositive() && value <= 0)) {
            throw new InputException(describe(parameter, value) + " must be a positive number");
        }
        Map<Parameter, Double> more = new LinkedHashMap<>(fixed);
        more.put(parameter, value);
        return new Constraints(start, layerCount, more, bounds).checked();
    }

    /** Returns a copy in which a parameter must stay within a range. */
    public Constraints withBounds(Parameter parameter, Interval range) {
        if (parameter.quantity().isPositive() && range.high() <= 0) {
            throw new InputException("the upper bound of " + describe(parameter, range.high()) + " must be positive");
        }
        Map<Parameter, Interval> more = new LinkedHashMap<>(bounds);
        more.put(parameter, range);
        return new Constraints(start, layerCount, fixed, more).checked();
    }

    private Constraints checked() {
        if (start != null && layerCount > 0 && layerCount != start.layerCount()) {
            throw new InputException(
                    layerCount + " layers are asked for, but the start model has " + start.layerCount());
        }
        int count = layerCount().orElse(Integer.MAX_VALUE);
        for (Parameter parameter : named()) {
            if (layersNeeded(parameter) > count) {
                throw new InputException("a model of " + count + " layers has no " + parameter
                        + (parameter.layer() == count - 1 ? ": its last layer is the half-space" : ""));
            }
            Double value = fixed.get(parameter);
            Interval range = bounds.get(parameter);
            if (value != null && range != null && !range.contains(value)) {
                throw new InputException(describe(parameter, value) + " is fixed outside its bounds, "
                        + Numbers.text(range.low()) + " to " + Numbers.text(range.high()));
            }
        }
        return this;
    }

    private static String describe(Parameter parameter, double value) {
        return parameter + " ("
                + (Numbers.text(value) + " " + parameter.quantity().unit()).strip() + ")";
    }

    private Set<Parameter> named() {
        Set<Parameter> named = new LinkedHashSet<>(fixed.keySet());
        named.addAll(bounds.keySet());
        return named;
    }

    private static int layersNeeded(Parameter parameter) {
        return parameter.layer() + (parameter.quantity() == Quantity.THICKNESS ? 2 : 1);
    }

    /** Returns the start model, with the fixed values and the bounds applied. */
    public Optional<Earth> start() {
        return Optional.ofNullable(start).map(this::applyTo);
    }

    /** Returns the number of layers, as given or as the start model has it. */
    public OptionalInt layerCount() {
        int count = start == null ? layerCount : start.layerCount();
        return count > 0 ? OptionalInt.of(count) : OptionalInt.empty();
    }

    /** Returns the fewest layers that have every parameter that is fixed or bounded. */
    public int fewestLayers() {
        return named().stream().mapToInt(Constraints::layersNeeded).max().orElse(1);
    }

    /** Returns the parameters of known value. */
    public Map<Parameter, Double> fixed() {
        return Collections.unmodifiableMap(fixed);
    }

    /** Returns the parameters that must stay within a range. */
    public Map<Parameter, Interval> bounds() {
        return Collections.unmodifiableMap(bounds);
    }

    /** Returns the sorts of knowledge that were given. */
    public Set<Kind> kinds() {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        if (start != null) {
            kinds.add(Kind.START);
        }
        if (layerCount > 0) {
            kinds.add(Kind.LAYER_COUNT);
        }
        if (!fixed.isEmpty()) {
            kinds.add(Kind.FIXED);
        }
        if (!bounds.isEmpty()) {
            kinds.add(Kind.BOUNDS);
        }
        return Collections.unmodifiableSet(kinds);
    }

    /**
     * Returns the earth with the fixed values set and marked, and the bounds marked and enforced.
     *
     * @throws InputException if the earth lacks a parameter that is named
     */
    public Earth applyTo(Earth earth) {
        if (fixed.isEmpty() && bounds.isEmpty()) {
            return earth;
        }
        List<Parameter> present = earth.parameters();
        Earth applied = earth;
        for (Parameter parameter : named()) {
            if (!present.contains(parameter)) {
                throw new InputException("the model has no " + parameter + "; it has " + present);
            }
            Interval range = bounds.get(parameter);
            double value = fixed.getOrDefault(parameter, earth.value(parameter));
            applied = applied.with(parameter, range == null ? value : range.clamp(value));
            Layer marked = applied.layer(parameter.layer())
                    .withFixed(parameter.quantity(), fixed.containsKey(parameter))
                    .withBounds(parameter.quantity(), range);
            applied = applied.withLayer(parameter.layer(), marked);
        }
        return applied;
    }

    /** Returns the sorts of knowledge that a model contradicts: its layer count, a fixed value or a bound. */
    public Set<Kind> brokenBy(Earth earth) {
        Set<Kind> broken = EnumSet.noneOf(Kind.class);
        if (layerCount > 0 && earth.layerCount() != layerCount) {
            broken.add(Kind.LAYER_COUNT);
        }
        for (Parameter parameter : brokenParameters(earth)) {
            broken.add(fixed.containsKey(parameter) ? Kind.FIXED : Kind.BOUNDS);
        }
        return Collections.unmodifiableSet(broken);
    }

    /** Returns the fixed or bounded parameters that a model lacks, or has at another value beyond rounding. */
    public List<Parameter> brokenParameters(Earth earth) {
        List<Parameter> broken = new ArrayList<>();
        for (Parameter parameter : named()) {
            boolean present = parameter.layer() < earth.layerCount()
                    && earth.layer(parameter.layer()).quantities().contains(parameter.quantity());
            double value = present ? earth.value(parameter) : Double.NaN;
            Interval range = bounds.get(parameter);
            double nearest = fixed.getOrDefault(parameter, range == null ? value : range.clamp(value));
            if (!(Math.abs(value - nearest) <= ROUNDING * Math.abs(nearest))) {
                broken.add(parameter);
            }
        }
        return List.copyOf(broken);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraints constraints
                && start().equals(constraints.start())
                && layerCount == constraints.layerCount
                && fixed.equals(constraints.fixed)
                && bounds.equals(constraints.bounds);
    }

    @Override
    public int hashCode() {
        return Objects.hash(layerCount, fixed, bounds);
    }
}
