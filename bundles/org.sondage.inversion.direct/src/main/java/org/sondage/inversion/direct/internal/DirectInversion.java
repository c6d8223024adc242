package org.sondage.inversion.direct.internal;

import static org.sondage.inversion.direct.internal.front.FrontEndSettings.FRONT_END;
import static org.sondage.inversion.direct.internal.front.FrontEndSettings.REGULARISATION;
import static org.sondage.inversion.direct.internal.front.FrontEndSettings.SURFACE_RESISTIVITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.inversion.direct.internal.front.FrontEnd;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;
import org.sondage.inversion.direct.internal.search.TrialSearch;

/** What the direct methods share: a front end before the recursion, and a {@link TrialSearch} over what is left open. */
abstract class DirectInversion implements Inversion {
    /** Prepares the method's recursion for one sounding. */
    abstract Reconstruction prepare(SoundingScales scales);

    /** Returns the front end of the method's paper. */
    FrontEnd ownFrontEnd() {
        return FrontEnd.POSITIVE_SPECTRUM;
    }

    /** Returns the settings that this method adds to those of all. */
    List<Setting<?>> ownSettings() {
        return List.of();
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(List.of(
                FRONT_END,
                REGULARISATION,
                SURFACE_RESISTIVITY,
                SoundingScales.CELL,
                SoundingScales.DEPTH,
                TrialSearch.MOST_LAYERS));
        settings.addAll(ownSettings());
        return List.copyOf(settings);
    }

    /** Naming a front end keeps the positive spectrum from taking its place. */
    @Override
    public Settings published() {
        return ownFrontEnd() == FrontEnd.POSITIVE_SPECTRUM
                ? Settings.none()
                : Settings.none().with(FRONT_END, ownFrontEnd());
    }

    @Override
    public Optional<String> limitation(InversionRequest request) {
        return refusal(request).map(Finding::message);
    }

    @Override
    public Optional<Finding> refusal(InversionRequest request) {
        if (request.survey().isEmpty()) {
            return Optional.of(Finding.error("no-readings", "it needs at least one reading"));
        }
        List<Integer> buried = IntStream.range(0, request.survey().size())
                .filter(i -> !request.survey().get(i).isOnSurface())
                .boxed()
                .toList();
        return buried.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.error("surface-only", "it needs every electrode on the surface")
                        .withReadings(buried));
    }

    @Override
    public Solution invert(InversionRequest request) {
        Optional<Finding> refusal = refusal(request);
        if (refusal.isPresent()) {
            throw InputException.of(refusal.get().at(id() + " cannot invert this sounding"));
        }
        Settings given = request.settings().only(settings());
        Solution solution = new TrialSearch(request.withSettings(given), this::prepare).solve(frontEnds(given));
        List<String> departures = departures(given.orElse(solution.chosen()));
        return solution.withChosen(solution.chosen().only(settings())).withVariant(String.join(", ", departures));
    }

    /** Returns, each in a few words, where a run with these settings departs from the method's paper. */
    List<String> departures(Settings inForce) {
        FrontEnd used = inForce.get(FRONT_END);
        return used == ownFrontEnd() ? List.of() : List.of(FRONT_END.format(used) + " front end");
    }

    /** A regularisation means something else to each front end, so giving one rules out the second. */
    private List<FrontEnd> frontEnds(Settings given) {
        FrontEnd first = given.find(FRONT_END).orElse(ownFrontEnd());
        return first == FrontEnd.POSITIVE_SPECTRUM || given.has(FRONT_END) || given.has(REGULARISATION)
                ? List.of(first)
                : List.of(first, FrontEnd.POSITIVE_SPECTRUM);
    }
}
