package org.sondage.testkit;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;
import org.sondage.api.survey.Spacing.Measure;

/** An honest array, and bad ones that differ from it in one fault each. They also stand for providers of any kind. */
final class PlantedArrays {
    private static final Setting<Boolean> WIDE = Setting.flag("wide", "be wide");

    record Layout(String id, String summary, List<Setting<?>> settings, BiFunction<Spacing, Settings, Geometry> body)
            implements ElectrodeArray {
        @Override
        public Geometry layOut(Spacing spacing, Settings values) {
            return body.apply(spacing, values);
        }
    }

    private PlantedArrays() {}

    static Layout gradient() {
        return layingOut(PlantedArrays::ideal);
    }

    private static Geometry ideal(Spacing spacing) {
        return Geometry.symmetric(mainLength(spacing), 0);
    }

    private static double mainLength(Spacing spacing) {
        return spacing.get(Measure.MAIN).orElseThrow(() -> new InputException("no spacing"));
    }

    private static Layout layingOut(Function<Spacing, Geometry> body) {
        return withFlag((spacing, settings) -> body.apply(spacing));
    }

    private static Layout withFlag(BiFunction<Spacing, Settings, Geometry> body) {
        return new Layout("planted", "an array under test", List.of(WIDE), body);
    }

    private static Layout described(String id, String summary, Setting<?>... settings) {
        return new Layout(id, summary, List.of(settings), gradient().body());
    }

    static List<Fault> faultsOfAnyProvider() {
        Setting<Double> depth = Setting.number("depth", "how deep").withRange(1, 10);
        return List.of(
                new Fault("well-formed", "has capitals and a space", described("Bad Name", "an array"), "id"),
                new Fault("well-formed", "has no summary", described("planted", " "), "summary"),
                new Fault(
                        "well-formed",
                        "ends its summary with a line break",
                        described("planted", "an array\n"),
                        "summary"),
                new Fault(
                        "declares",
                        "has a default out of range",
                        described("planted", "an array", depth.withDefault(50.0)),
                        "default"),
                new Fault(
                        "declares",
                        "declares a setting twice",
                        described("planted", "an array", depth, depth),
                        "twice"),
                new Fault(
                        "declares",
                        "gives no help",
                        described("planted", "an array", Setting.flag("deep", "")),
                        "no help"));
    }

    static List<Fault> faults() {
        AtomicInteger calls = new AtomicInteger();
        AtomicReference<Spacing> field = new AtomicReference<>();
        return List.of(
                new Fault("wider", "is stuck", layingOut(spacing -> Geometry.symmetric(10, 0)), "no wider"),
                new Fault(
                        "each time",
                        "drifts",
                        layingOut(spacing -> Geometry.symmetric(mainLength(spacing) + calls.incrementAndGet(), 0)),
                        "between calls"),
                new Fault(
                        "each time",
                        "has another default than it declares",
                        withFlag((spacing, settings) ->
                                Geometry.symmetric(mainLength(spacing), settings.has(WIDE) ? 1 : 0)),
                        "declared defaults"),
                new Fault(
                        "two threads",
                        "keeps the spacing in a field",
                        layingOut(spacing -> {
                            field.set(spacing);
                            Fault.letOtherThreadsRun();
                            return ideal(field.get());
                        }),
                        "while another"),
                new Fault(
                        "refuses a spacing",
                        "drops the sign",
                        layingOut(spacing -> Geometry.symmetric(Math.abs(mainLength(spacing)), 0)),
                        "accepts"),
                new Fault(
                        "refuses a spacing",
                        "drops the sign of AB/2",
                        layingOut(spacing -> spacing.get(Measure.HALF_AB).isPresent()
                                ? Geometry.symmetric(
                                        Math.abs(spacing.get(Measure.HALF_AB).getAsDouble()), 0)
                                : ideal(spacing)),
                        "accepts"),
                new Fault(
                        "other lengths",
                        "crashes without its main spacing",
                        layingOut(spacing ->
                                Geometry.symmetric(spacing.get(Measure.MAIN).getAsDouble(), 0)),
                        "NoSuchElement"),
                new Fault(
                        "other lengths",
                        "refuses with no message",
                        layingOut(spacing -> {
                            throw new InputException("");
                        }),
                        "no message"),
                new Fault(
                        "each choice",
                        "answers null on a flag",
                        withFlag((spacing, settings) -> settings.get(WIDE) ? null : ideal(spacing)),
                        "wide=true"));
    }
}
