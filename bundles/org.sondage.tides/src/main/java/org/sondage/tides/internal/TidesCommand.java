package org.sondage.tides.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.api.io.DataSource;

/** Tides along a continental shelf, after the first part of Lu's (1974) thesis. The defaults are his example. */
@Component
public final class TidesCommand implements Command {
    /** The tidal constituents of the thesis. */
    enum Constituent {
        M2(12.42),
        K1(23.93);

        private final double hours;

        Constituent(double hours) {
            this.hours = hours;
        }
    }

    /** In rad/s. */
    private static final double EARTH_ROTATION = 7.292115e-5;

    private static final Setting<Double> WIDTH =
            length("width", "width of a step shelf", 1, 5e6).withDefault(30_000.0);
    private static final Setting<Double> SHELF_DEPTH =
            length("shelf-depth", "depth of water on a step shelf", 0.1, 1e5).withDefault(200.0);
    private static final Setting<Double> OCEAN_DEPTH =
            length("ocean-depth", "depth of the abyssal plain", 0.1, 1e5).withDefault(3000.0);
    private static final Setting<Double> CORIOLIS = Setting.number("coriolis", "Coriolis parameter f")
            .withUnit("/s")
            .withRange(-0.01, 0.01)
            .withDefault(1.0269e-4);
    private static final Setting<Double> LATITUDE = Setting.number("latitude", "latitude, in place of --coriolis")
            .withUnit("degrees")
            .withRange(-90, 90);
    private static final Setting<Constituent> TIDE =
            Setting.choice("tide", "tidal constituent", Constituent.class).withDefault(Constituent.M2);
    private static final Setting<Double> PERIOD =
            Setting.number("period", "period, in place of --tide").withUnit("h").withRange(0.01, 10_000);
    private static final Setting<Double> GRAVITY = Setting.number("gravity", "acceleration of gravity")
            .withUnit("m/s²")
            .withRange(0.001, 100)
            .withDefault(9.8);
    private static final Setting<Integer> TERMS = Setting.integer("terms", "Laguerre functions in Galerkin's method")
            .withRange(1, 200)
            .withDefault(64);
    private static final Setting<Double> OFFSHORE = length(
            "offshore", "how far beyond the shelf edge to map; by default a quarter of the table's length", 1, 2e7);
    private static final Setting<Anomaly.Ends> ENDS = Setting.choice(
                    "ends", "beyond its table the shelf eases to its mean shape, or repeats", Anomaly.Ends.class)
            .withDefault(Anomaly.Ends.MEAN);

    private final Engine engine;

    /** Makes the command, which finds the writers of tables and figures through the engine. */
    @Activate
    public TidesCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    private static Setting<Double> length(String key, String help, double least, double most) {
        return Setting.number(key, help).withUnit("m").withRange(least, most);
    }

    @Override
    public String id() {
        return "tides";
    }

    @Override
    public String summary() {
        return "tides of a step shelf, or deep-sea currents off a shelf given as a table of distance, width and area";
    }

    @Override
    public String operands() {
        return "[SHELF.csv]";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                WIDTH, SHELF_DEPTH, OCEAN_DEPTH, CORIOLIS, LATITUDE, TIDE, PERIOD, GRAVITY, TERMS, OFFSHORE, ENDS);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "sondage --feature tides tides --width 30000 --shelf-depth 200 --ocean-depth 3000 --latitude 45 --tide M2",
                "sondage --feature tides tides shelf.csv --ocean-depth 3000 --latitude 45 --tide K1 --out currents");
    }

    @Override
    public Outcome run(Invocation invocation) throws IOException {
        Settings settings = invocation.settings();
        List<String> files = invocation.operands();
        Output output = new Output(invocation, engine.catalog());
        if (files.size() > 1) {
            throw new InputException("tides takes one table of a shelf, not " + files.size());
        } else if (files.isEmpty()) {
            refuse(settings, List.of(OFFSHORE, ENDS), "needs the table of an irregular shelf");
            new StepShelfReport(
                            new StepShelf(sea(settings), settings.get(WIDTH), settings.get(SHELF_DEPTH)),
                            settings.get(TERMS))
                    .deliver(output);
        } else {
            refuse(settings, List.of(WIDTH, SHELF_DEPTH, TERMS), "is for a step shelf, and does not go with a table");
            String file = files.get(0);
            ShelfTable table = ShelfTable.read(
                    file.equals("-")
                            ? DataSource.of("standard input", invocation.in())
                            : DataSource.of(Setting.path("table", "").parse(file)));
            OffshoreCurrent current = new OffshoreCurrent(sea(settings), table, settings.get(ENDS));
            new IrregularShelfReport(current, settings.find(OFFSHORE).orElse(table.length() / 4)).deliver(output);
        }
        return Outcome.DONE;
    }

    private static Sea sea(Settings settings) {
        if (settings.has(LATITUDE)) {
            refuse(settings, List.of(CORIOLIS), "and --latitude say the same thing; give one");
        }
        if (settings.has(PERIOD)) {
            refuse(settings, List.of(TIDE), "and --period say the same thing; give one");
        }
        double coriolis = settings.find(LATITUDE)
                .map(degrees -> 2 * EARTH_ROTATION * Math.sin(Math.toRadians(degrees)))
                .orElse(settings.get(CORIOLIS));
        double hours = settings.find(PERIOD).orElse(settings.get(TIDE).hours);
        return new Sea(
                settings.get(OCEAN_DEPTH), Math.abs(coriolis), 2 * Math.PI / (3600 * hours), settings.get(GRAVITY));
    }

    private static void refuse(Settings settings, List<Setting<?>> unwanted, String reason) {
        for (Setting<?> setting : unwanted) {
            if (settings.has(setting)) {
                throw new InputException("--" + setting.key() + " " + reason);
            }
        }
    }
}
