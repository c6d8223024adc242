package org.sondage.inversion.newton.internal;

import org.jspecify.annotations.Nullable;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * The estimate of Broyden, Fletcher, Goldfarb and Shanno. It starts as JᵀJ, and after a step s that changes the
 * gradient by y it becomes B + y·yᵀ/(yᵀs) − Bs·(Bs)ᵀ/(sᵀBs). Where the cost curves far less than B says, or downward,
 * it starts afresh.
 */
final class BfgsHessian implements Hessian {
    private static final double LEAST_CURVATURE = 0.2;

    private @Nullable Slope previous;
    private SymmetricMatrix estimate = SymmetricMatrix.dense(0);

    @Override
    public SymmetricMatrix at(Slope slope) {
        if (previous == null || !update(previous, slope)) {
            estimate = SymmetricMatrix.dense(slope.point.length);
            for (int p = 0; p < estimate.size(); p++) {
                for (int q = 0; q <= p; q++) {
                    estimate.add(p, q, slope.gaussNewton.get(p, q));
                }
            }
        }
        previous = slope;
        return estimate;
    }

    private boolean update(Slope from, Slope to) {
        int size = to.point.length;
        double[] change = new double[size];
        double[] expected = new double[size];
        double curvature = 0;
        double expectedCurvature = 0;
        for (int p = 0; p < size; p++) {
            change[p] = to.gradient[p] - from.gradient[p];
            for (int q = 0; q < size; q++) {
                expected[p] += estimate.get(p, q) * (to.point[q] - from.point[q]);
            }
            curvature += change[p] * (to.point[p] - from.point[p]);
            expectedCurvature += expected[p] * (to.point[p] - from.point[p]);
        }
        if (!(expectedCurvature > 0 && curvature > LEAST_CURVATURE * expectedCurvature)) {
            return false;
        }
        for (int p = 0; p < size; p++) {
            for (int q = 0; q <= p; q++) {
                estimate.add(p, q, change[p] * change[q] / curvature - expected[p] * expected[q] / expectedCurvature);
            }
        }
        return true;
    }
}
