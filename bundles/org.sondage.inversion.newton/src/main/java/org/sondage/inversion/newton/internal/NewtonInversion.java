package org.sondage.inversion.newton.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.inversion.Inversion;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;

/** Newton and Raphson's method, which finds the whole Hessian at every step. */
@Component(service = Inversion.class)
public final class NewtonInversion extends StartedInversion {
    @Override
    public String id() {
        return "newton";
    }

    @Override
    public String summary() {
        return "Newton-Raphson fit of a start model's free parameters, graded layers included";
    }

    @Override
    Hessian hessian(LeastSquaresProblem problem) {
        return new DifferencedHessian(problem);
    }
}
