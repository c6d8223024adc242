package org.sondage.inversion.layered.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;

/** A few layers fitted by damped least squares. It needs no start model and no layer count. */
@Component
public final class LayeredInversion implements Inversion {
    static final Setting<Integer> MAX_LAYERS = Setting.integer(
                    "max-layers", "the most layers to try, if their number is not given")
            .withRange(1, 30)
            .withDefault(8);
    static final Setting<Boolean> ROBUST = Setting.flag(
                    "robust", "set aside and name readings that are grossly off the curve")
            .withDefault(true);
    static final Setting<Boolean> RANGES =
            Setting.flag("ranges", "find the models that fit about as well").withDefault(true);

    @Override
    public String id() {
        return "layered";
    }

    @Override
    public String summary() {
        return "the fewest layers that fit, with the range of each";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(MAX_LAYERS, ROBUST, RANGES);
    }

    @Override
    public Set<Constraints.Kind> obeys() {
        return EnumSet.allOf(Constraints.Kind.class);
    }

    @Override
    public Solution invert(InversionRequest request) {
        Unknowns.require(request.constraints(), request.survey().size());
        Interpretation found = interpret(request);
        Solution solution = FitReport.of(MinimumSearch.polish(found.best()), found.notes());
        return request.settings().get(RANGES) ? new Ranges(found.minima()).addTo(solution) : solution;
    }

    /** Searches one sounding, as its constraints and settings direct. */
    static Interpretation interpret(InversionRequest request) {
        int mostLayers = request.settings().get(MAX_LAYERS);
        return Interpretation.of(new Observations(request, request.settings().get(ROBUST)), mostLayers);
    }
}
