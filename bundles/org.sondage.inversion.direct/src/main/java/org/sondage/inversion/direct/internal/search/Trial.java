package org.sondage.inversion.direct.internal.search;

import org.sondage.inversion.direct.internal.front.Estimate;
import org.sondage.inversion.direct.internal.front.FrontEnd;

/**
 * One run of a recursion, closed with a half-space and judged.
 *
 * @param column the part of the descent that is kept
 * @param misfit that of the column, as a fraction
 */
record Trial(FrontEnd frontEnd, Estimate estimate, Descent descent, Column column, double misfit) {
    Trial with(Column other, double otherMisfit) {
        return new Trial(frontEnd, estimate, descent, other, otherMisfit);
    }
}
