package org.sondage.inversion.newton.internal;

import org.sondage.numerics.leastsquares.SymmetricMatrix;

/** Supplies the second derivatives of half the cost at each point of one descent, in turn. */
interface Hessian {
    SymmetricMatrix at(Slope slope);
}
