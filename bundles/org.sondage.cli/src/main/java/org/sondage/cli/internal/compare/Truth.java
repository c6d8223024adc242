package org.sondage.cli.internal.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.io.DataSource;
import org.sondage.cli.internal.options.RecipeOptions;

/** A known model, and the depths in metres over which results are measured against it. */
record Truth(Earth earth, Interval depths) {
    private static final Setting<Path> MODEL = Setting.path(
                    "truth", "draw a known model or borehole log, and add each result's model error")
            .withPlaceholder("MODEL.json");
    private static final Setting<String> DEPTHS = Setting.text("truth-depths", "where the model error is measured")
            .withUnit("m")
            .withPlaceholder("TOP:BOTTOM")
            .withDefault("1:100");

    static final List<Setting<?>> SETTINGS = List.of(MODEL, DEPTHS);

    static Optional<Truth> of(Engine engine, Settings flags) {
        Interval depths = Interval.parse(DEPTHS.key(), flags.get(DEPTHS));
        if (!(depths.low() > 0 && Double.isFinite(depths.high()))) {
            throw new InputException("--truth-depths must be two positive depths in metres, such as 1:100");
        }
        return flags.find(MODEL)
                .map(file -> new Truth(RecipeOptions.model(engine, DataSource.of(file), flags), depths));
    }

    double errorOf(Earth model) {
        return model.errorAgainst(earth, depths);
    }
}
