package org.sondage.workbench.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sondage.api.Interval;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.earth.Quantity;
import org.sondage.workbench.internal.widgets.SettingsForm;

/** The bounds and the gradient of a layer, as settings for a form. */
final class LayerDetails {
    /** The shapes that can be typed in. */
    enum Gradient {
        NONE,
        LINEAR,
        BINOMIAL,
        EXPONENTIAL
    }

    private static final Setting<Gradient> GRADIENT = Setting.choice(
            "gradient",
            "the factor on conductivity s metres below the top: 1 + rate·s, (1 + rate·s)^power or exp(rate·s)",
            Gradient.class);
    private static final Setting<Double> RATE =
            Setting.number("rate", "how fast the conductivity grows with depth").withUnit("1/m");
    private static final Setting<Double> POWER =
            Setting.number("power", "the power of a binomial gradient").withDefault(-1.0);
    private static final Setting<Boolean> FIX_RATE = Setting.flag("fix-rate", "keep the rate as it is in fits");
    private static final Setting<Boolean> FIX_POWER = Setting.flag("fix-power", "keep the power as it is in fits");

    private LayerDetails() {}

    private static List<Quantity> bounded(Layer layer) {
        return layer.quantities().stream().filter(Quantity::isPositive).toList();
    }

    private static Setting<Double> bound(String end, Quantity quantity) {
        return Setting.number(
                        end + "-" + quantity.word(), "the " + end + " " + quantity.word() + " that a fit may give")
                .withUnit(quantity.unit())
                .withPlaceholder(SettingsForm.NONE)
                .withRange(0, Double.POSITIVE_INFINITY);
    }

    static List<Setting<?>> settingsOf(Layer layer) {
        List<Setting<?>> settings = new ArrayList<>();
        for (Quantity quantity : bounded(layer)) {
            settings.add(bound("least", quantity));
            settings.add(bound("greatest", quantity));
        }
        // A gradient that came as a table or a function stays until a shape is chosen.
        settings.add(layer.isGraded() && !layer.profile().hasRate() ? GRADIENT : GRADIENT.withDefault(Gradient.NONE));
        settings.addAll(List.of(RATE, FIX_RATE, POWER, FIX_POWER));
        return settings;
    }

    static Settings of(Layer layer) {
        Settings values = Settings.none();
        for (Quantity quantity : bounded(layer)) {
            Interval range = layer.bounds(quantity).orElse(new Interval(0, Double.POSITIVE_INFINITY));
            values = range.low() > 0 ? values.with(bound("least", quantity), range.low()) : values;
            values = Double.isFinite(range.high()) ? values.with(bound("greatest", quantity), range.high()) : values;
        }
        Profile profile = layer.profile();
        if (profile.hasRate()) {
            values = values.with(GRADIENT.key(), profile.shape().word()).with(RATE, profile.rate());
        }
        if (profile.shape() == Profile.Shape.BINOMIAL) {
            values = values.with(POWER, profile.power());
        }
        return values.with(FIX_RATE, layer.isFixed(Quantity.RATE)).with(FIX_POWER, layer.isFixed(Quantity.POWER));
    }

    /** Returns the layer, whose top is so many metres deep, with these details. New bounds pull its numbers in. */
    static Layer apply(Settings values, Layer layer, double top) {
        Layer changed = layer;
        for (Quantity quantity : bounded(layer)) {
            Optional<Double> least = values.find(bound("least", quantity));
            Optional<Double> greatest = values.find(bound("greatest", quantity));
            Interval range = new Interval(least.orElse(0.0), greatest.orElse(Double.POSITIVE_INFINITY));
            changed = changed.withBounds(quantity, least.isEmpty() && greatest.isEmpty() ? null : range)
                    .with(quantity, range.clamp(layer.value(quantity)));
        }
        double rate = values.find(RATE).orElse(1 / (changed.isHalfSpace() ? Math.max(top, 10) : changed.thickness()));
        Profile unchosen = layer.profile().hasRate() ? Profile.constant() : layer.profile();
        changed = changed.withProfile(values.find(GRADIENT)
                .map(gradient -> switch (gradient) {
                    case NONE -> Profile.constant();
                    case LINEAR -> Profile.linear(rate);
                    case BINOMIAL -> Profile.binomial(rate, values.get(POWER));
                    case EXPONENTIAL -> Profile.exponential(rate);
                })
                .orElse(unchosen));
        List<Quantity> present = changed.quantities();
        return changed.withFixed(Quantity.RATE, values.get(FIX_RATE) && present.contains(Quantity.RATE))
                .withFixed(Quantity.POWER, values.get(FIX_POWER) && present.contains(Quantity.POWER));
    }
}
