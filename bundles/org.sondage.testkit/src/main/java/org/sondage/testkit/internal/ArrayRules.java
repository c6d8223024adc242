package org.sondage.testkit.internal;

import java.util.List;
import java.util.Objects;
import org.sondage.api.Numbers;
import org.sondage.api.Settings;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;
import org.sondage.testkit.Rule;

/** The rules for an electrode array. */
public final class ArrayRules {
    /** The array whose electrodes come from coordinates, so that it has nothing to lay out. */
    private static final String GENERAL = "general";

    private static final double[] SPACINGS = {2, 5, 30, 200, 1000};

    private final ElectrodeArray array;
    private final Settings settings;

    /** Binds the rules to an array with these settings. */
    public ArrayRules(ElectrodeArray array, Settings settings) {
        this.array = array;
        this.settings = settings;
    }

    /** Returns the rules. */
    public List<Rule> rules() {
        return List.of(
                rule("lays out a wider reading from a larger main spacing", this::widens),
                rule("gives the same layout each time", this::repeats),
                rule("serves two threads at once", this::servesThreads),
                rule("refuses a spacing that is zero, negative or not a number", this::refusesImpossible),
                rule("lays out or clearly refuses any other lengths", this::otherMeasures),
                rule(
                        "works with each choice and flag",
                        () -> ProviderRules.tryAlternatives(array, settings, other -> layOut(30, other))));
    }

    private Rule rule(String name, Runnable body) {
        return new Check(name, () -> {
            if (array.id().equals(GENERAL)) {
                throw Check.notApplicable("its electrodes come from coordinates, not from spacings");
            }
            body.run();
        });
    }

    private Geometry layOut(double main, Settings values) {
        return Objects.requireNonNull(
                array.layOut(Spacing.of(Spacing.Measure.MAIN, main), values), "the layout is null");
    }

    private void widens() {
        double before = 0;
        for (double main : SPACINGS) {
            double spacing = layOut(main, settings).spacing();
            Check.require(
                    spacing > before, "the layout for " + Numbers.text(main) + " m is no wider than the one before");
            before = spacing;
        }
    }

    private void repeats() {
        Geometry first = layOut(30, settings);
        layOut(200, settings);
        Check.require(first.equals(layOut(30, settings)), "the layout for 30 m changed between calls");
        Check.require(
                first.equals(layOut(30, ProviderRules.withDefaults(array, settings))),
                "the layout changes when the declared defaults are given");
    }

    private void servesThreads() {
        Geometry narrow = layOut(30, settings);
        Geometry wide = layOut(200, settings);
        Check.require(
                Race.bothHold(() -> narrow.equals(layOut(30, settings)), () -> wide.equals(layOut(200, settings))),
                "a layout changes while another is made");
    }

    /** A field sheet may give the spacing under any name that the array takes alone. */
    private void refusesImpossible() {
        for (Spacing.Measure measure : Spacing.Measure.values()) {
            if (measure == Spacing.Measure.MAIN || !refuses(measure, 20)) {
                for (double length : new double[] {0, -10, Double.NaN}) {
                    Check.require(refuses(measure, length), "it accepts " + Spacing.of(measure, length));
                }
            }
        }
    }

    private boolean refuses(Spacing.Measure measure, double length) {
        return Check.refuses(() -> array.layOut(Spacing.of(measure, length), settings));
    }

    private void otherMeasures() {
        for (Spacing.Measure first : Spacing.Measure.values()) {
            for (Spacing.Measure second : Spacing.Measure.values()) {
                Spacing spacing = Spacing.of(first, 20).with(second, 3);
                Check.refuses(
                        () -> Check.require(array.layOut(spacing, settings) != null, "it returns null for " + spacing));
            }
        }
    }
}
