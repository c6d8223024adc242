package org.sondage.api.inversion;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;

/** Models with the same layers that fit about as well as the best, and the ranges that they span. Immutable. */
public final class Equivalence {
    private final List<Earth> models;

    private Equivalence(List<Earth> models) {
        if (models.isEmpty()
                || models.stream()
                        .anyMatch(model -> model.layerCount() != models.get(0).layerCount())) {
            throw new IllegalArgumentException("equivalent models are one or more, with one layer count");
        }
        this.models = List.copyOf(models);
    }

    /** Returns the equivalence spanned by these models, which include the best and those at each extreme. */
    public static Equivalence of(List<Earth> models) {
        return new Equivalence(models);
    }

    /** Returns the models. */
    public List<Earth> models() {
        return models;
    }

    /** Returns the range of a parameter. */
    public Interval range(Parameter parameter) {
        return rangeOf(model -> model.value(parameter));
    }

    /** Returns the range of anything that a model gives, such as {@code model -> model.top(2)}. */
    public Interval rangeOf(ToDoubleFunction<Earth> quantity) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Earth model : models) {
            double value = quantity.applyAsDouble(model);
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return new Interval(low, high);
    }
}
