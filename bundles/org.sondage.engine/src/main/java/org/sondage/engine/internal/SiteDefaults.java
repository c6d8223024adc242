package org.sondage.engine.internal;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Provider;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.Recipe;

/** What holds where the user says nothing. These are the only providers that the engine knows by name. */
final class SiteDefaults {
    private static final String PREFIX = "sondage.default.";
    private static final Setting<String> METHOD =
            Setting.text("method", "the inversion").withDefault("layered");
    private static final Setting<String> FORWARD =
            Setting.text("forward", "the forward model tried first").withDefault("filter");
    private static final Setting<Double> ERROR = Setting.fraction("error", "the error of readings that state none");
    private static final Setting<Recipe.Segments> SEGMENTS =
            Setting.choice("segments", "the treatment of MN segments", Recipe.Segments.class);

    private final Function<String, @Nullable String> properties;

    SiteDefaults(Function<String, @Nullable String> properties) {
        this.properties = properties;
    }

    Recipe recipe() {
        Recipe recipe = Recipe.of(Selection.of(find(METHOD).orElseThrow()));
        return recipe.withAssumedError(find(ERROR).orElse(recipe.assumedError()))
                .withSegments(find(SEGMENTS).orElse(recipe.segments()));
    }

    String forwardModel() {
        return find(FORWARD).orElseThrow();
    }

    /** Returns the given settings completed by the site's, after checking them all against the provider. */
    Settings complete(Provider provider, Settings given) {
        Settings site = Settings.none();
        for (Setting<?> setting : provider.settings()) {
            String text = properties.apply(PREFIX + "set." + provider.id() + "." + setting.key());
            if (text != null) {
                parse(setting, text);
                site = site.with(setting.key(), text);
            }
        }
        given.validateFor(provider);
        return given.orElse(site);
    }

    private <T> Optional<T> find(Setting<T> setting) {
        String text = properties.apply(PREFIX + setting.key());
        return text == null ? setting.defaultValue() : Optional.of(parse(setting, text));
    }

    private static <T> T parse(Setting<T> setting, String text) {
        try {
            return setting.parse(text);
        } catch (InputException refused) {
            throw refused.at("the site's defaults");
        }
    }
}
