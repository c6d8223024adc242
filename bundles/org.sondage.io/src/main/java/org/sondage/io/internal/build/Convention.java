package org.sondage.io.internal.build;

import org.sondage.api.survey.Spacing;
import org.sondage.api.survey.Spacing.Measure;

/**
 * One way to read the spacing columns of a table.
 *
 * @param array the id of the array, or an empty string if it is not known
 * @param measure what the main column gives, after it is multiplied by its scale
 * @param mainScale 0.5 if the main column is the whole of AB
 * @param mnScale 0.5 if the column of MN is the whole of it
 */
record Convention(String array, Measure measure, double mainScale, double mnScale) {
    Spacing spacing(double main, double mn, double n) {
        Spacing spacing = Spacing.of(measure, main * mainScale);
        spacing = Double.isNaN(mn) ? spacing : spacing.with(Measure.HALF_MN, mn * mnScale);
        return Double.isNaN(n) ? spacing : spacing.with(Measure.N, n);
    }

    Convention withArray(String other) {
        return new Convention(other, measure, mainScale, mnScale);
    }
}
