package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.survey.Geometry;

/** Picks a forward model for a case: the one named, or else the default, or else the most accurate that can. */
final class ForwardChoice {
    private final Catalog catalog;
    private final SiteDefaults defaults;

    ForwardChoice(Catalog catalog, SiteDefaults defaults) {
        this.catalog = catalog;
        this.defaults = defaults;
    }

    GuardedForward pick(Earth earth, List<Geometry> survey, @Nullable Selection named) {
        if (named != null) {
            Catalog.Entry<ForwardModel> entry = catalog.require(ForwardModel.class, named.id());
            Optional<String> limitation = limitation(entry, earth, survey);
            if (limitation.isPresent()) {
                throw new InputException(
                        "the forward model '" + entry.id() + "' cannot model this case: " + limitation.get());
            }
            return guarded(entry, named.settings());
        }
        Optional<Catalog.Entry<ForwardModel>> usual = catalog.find(ForwardModel.class, defaults.forwardModel());
        return usual.isPresent() && limitation(usual.get(), earth, survey).isEmpty()
                ? guarded(usual.get(), Settings.none())
                : guarded(mostAccurate(earth, survey), Settings.none());
    }

    private Catalog.Entry<ForwardModel> mostAccurate(Earth earth, List<Geometry> survey) {
        List<Catalog.Entry<ForwardModel>> able = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (Catalog.Entry<ForwardModel> entry : catalog.all(ForwardModel.class)) {
            try {
                limitation(entry, earth, survey)
                        .ifPresentOrElse(reason -> reasons.add(entry.id() + ": " + reason), () -> able.add(entry));
            } catch (ProviderException broken) {
                reasons.add(String.valueOf(broken.getMessage()));
            }
        }
        return able.stream()
                .min(Comparator.comparingDouble(entry -> Guard.call(entry, entry.provider()::accuracy)))
                .orElseThrow(() -> new InputException(
                        "no installed forward model supports this case (" + String.join("; ", reasons) + ")"));
    }

    private static Optional<String> limitation(Catalog.Entry<ForwardModel> entry, Earth earth, List<Geometry> survey) {
        return Guard.call(entry, () -> entry.provider().limitation(earth, survey));
    }

    private GuardedForward guarded(Catalog.Entry<ForwardModel> entry, Settings given) {
        return new GuardedForward(entry, defaults.complete(entry.description(), given));
    }
}
