package org.sondage.inversion.newton.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.inversion.Inversion;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;

/** The BFGS method, which learns the Hessian from the gradients along its way. */
@Component(service = Inversion.class)
public final class QuasiNewtonInversion extends StartedInversion {
    @Override
    public String id() {
        return "quasi-newton";
    }

    @Override
    public String summary() {
        return "BFGS fit of a start model's free parameters, graded layers included";
    }

    @Override
    Hessian hessian(LeastSquaresProblem problem) {
        return new BfgsHessian();
    }
}
