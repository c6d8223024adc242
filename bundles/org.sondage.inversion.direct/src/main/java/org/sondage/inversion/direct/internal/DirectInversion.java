package org.sondage.inversion.direct.internal;

import static org.sondage.inversion.direct.internal.front.FrontEndSettings.FRONT_END;
import static org.sondage.inversion.direct.internal.front.FrontEndSettings.REGULARISATION;
import static org.sondage.inversion.direct.internal.front.FrontEndSettings.SURFACE_RESISTIVITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.inversion.direct.internal.front.FrontEnd;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.Scope;
import org.sondage.inversion.direct.internal.search.Search;

/** What the direct methods share: a front end before the recursion, and a {@link Search} over what is left open. */
abstract class DirectInversion implements Inversion {
    /** Prepares the method's recursion for one sounding. */
    abstract Reconstruction prepare(Scope scope);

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
        List<Setting<?>> settings = new ArrayList<>(
                List.of(FRONT_END, REGULARISATION, SURFACE_RESISTIVITY, Scope.CELL, Scope.DEPTH, Search.MOST_LAYERS));
        settings.addAll(ownSettings());
        return List.copyOf(settings);
    }

    @Override
    public Optional<String> limitation(InversionRequest request) {
        if (request.survey().isEmpty()) {
            return Optional.of("it needs at least one reading");
        }
        return request.survey().stream().allMatch(Geometry::isOnSurface)
                ? Optional.empty()
                : Optional.of("it needs every electrode on the surface");
    }

    @Override
    public Solution invert(InversionRequest request) {
        Optional<String> limitation = limitation(request);
        if (limitation.isPresent()) {
            throw new InputException(id() + " cannot invert this sounding: " + limitation.get());
        }
        Settings given = request.settings().only(settings());
        Solution solution = new Search(request.withSettings(given), this::prepare).solve(frontEnds(given));
        return solution.withChosen(solution.chosen().only(settings()));
    }

    /** A regularisation means something else to each front end, so giving one rules out the second. */
    private List<FrontEnd> frontEnds(Settings given) {
        FrontEnd first = given.find(FRONT_END).orElse(ownFrontEnd());
        return first == FrontEnd.POSITIVE_SPECTRUM || given.has(FRONT_END) || given.has(REGULARISATION)
                ? List.of(first)
                : List.of(first, FrontEnd.POSITIVE_SPECTRUM);
    }
}
