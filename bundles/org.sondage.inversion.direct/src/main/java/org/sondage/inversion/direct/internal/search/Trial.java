package org.sondage.inversion.direct.internal.search;

import org.sondage.inversion.direct.internal.front.Estimate;
import org.sondage.inversion.direct.internal.front.FrontEnd;

/**
 * One run of a recursion, closed with a half-space and judged.
 *
 * @param stack the part of the pass that is kept
 * @param misfit that of the stack, as a fraction
 */
record Trial(FrontEnd frontEnd, Estimate estimate, DownwardPass pass, CellStack stack, double misfit) {
    Trial with(CellStack other, double otherMisfit) {
        return new Trial(frontEnd, estimate, pass, other, otherMisfit);
    }
}
