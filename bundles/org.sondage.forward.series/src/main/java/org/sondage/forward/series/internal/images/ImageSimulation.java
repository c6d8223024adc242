package org.sondage.forward.series.internal.images;

import java.util.Arrays;
import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.kernel.CheckedSimulation;
import org.sondage.forward.kernel.Coupling;

/** Doubles the length of the series until no reading changes. */
final class ImageSimulation extends CheckedSimulation {
    private static final double TOLERANCE = 1e-7;
    private static final double ROUNDING = 1e-15;
    private static final int FEWEST_TERMS = 256;

    /** The first sum reaches this many times the depth of the last interface, so that it misses none. */
    private static final int FIRST_REACH = 4;

    private final List<Geometry> survey;

    ImageSimulation(List<Geometry> survey, double accuracy) {
        super(survey, accuracy);
        this.survey = List.copyOf(survey);
    }

    @Override
    protected void compute(Earth earth, double[] response, double[] errors) {
        if (earth.isGraded()) {
            throw InputException.of(Finding.error("uniform-layers-only", "an image series has no graded layers"));
        }
        ImageSeries series = new ImageSeries(earth);
        Arrays.fill(response, 0, survey.size(), Double.NaN);
        double first = Math.max(FEWEST_TERMS, FIRST_REACH * earth.top(earth.layerCount() - 1) / series.cell());
        for (double terms = first; terms <= series.mostTerms(); terms *= 2) {
            if (sum(new Images(series.strengths((int) terms), 2 * series.cell()), response, errors)) {
                return;
            }
        }
        throw InputException.of(Finding.error(
                        "series-too-long",
                        "the image series does not converge within " + series.mostTerms()
                                + " terms, with cells of " + Numbers.text(series.cell(), 3)
                                + " m: the layers are too thin or too many for their depth and contrast")
                .withValue("terms", series.mostTerms())
                .withValue("cell", series.cell()));
    }

    /** Replaces the response, and returns whether it has stayed the same. */
    private boolean sum(Images images, double[] response, double[] errors) {
        boolean settled = true;
        for (int i = 0; i < survey.size(); i++) {
            double value = 0;
            double rounding = 0;
            for (Coupling coupling : Coupling.of(survey.get(i))) {
                value += coupling.weight() * images.potential(coupling.offset(), coupling.derivative());
                rounding += ROUNDING
                        * Math.abs(coupling.weight())
                        * images.magnitude(coupling.offset(), coupling.derivative());
            }
            double change = Math.abs(value - response[i]);
            settled &= change <= TOLERANCE * Math.abs(value) + rounding;
            response[i] = value;
            errors[i] = change + rounding;
        }
        return settled;
    }
}
