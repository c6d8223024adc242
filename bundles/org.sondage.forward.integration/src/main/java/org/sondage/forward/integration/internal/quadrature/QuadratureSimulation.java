package org.sondage.forward.integration.internal.quadrature;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.integration.internal.quadrature.Summation.Sum;
import org.sondage.forward.kernel.CheckedSimulation;
import org.sondage.forward.kernel.ClosedForm;
import org.sondage.forward.kernel.Coupling;
import org.sondage.forward.kernel.Kernel;

/** Integrates each coupling on its own: rⁿ⁺¹·dⁿU/drⁿ = ∫ G(x/r)·xⁿ·dⁿJ0/dxⁿ dx. */
final class QuadratureSimulation extends CheckedSimulation {
    /** Below this x, J0 is 1 to the precision that the rest of the integral needs. */
    private static final double FLAT = 1e-5;

    private static final double TAIL_TOLERANCE = 1e-15;

    /** The roundings of the terms are independent, so they add as squares. */
    private static final double ROUNDING = 2e-16;

    private final List<Geometry> survey;
    private final Summation summation;
    private final double[] terms = new double[BesselRule.HALF_CYCLES];

    QuadratureSimulation(List<Geometry> survey, Summation summation, double accuracy) {
        super(survey, accuracy);
        this.survey = List.copyOf(survey);
        this.summation = summation;
    }

    @Override
    protected void compute(Earth earth, double[] response, double[] errors) {
        for (int i = 0; i < survey.size(); i++) {
            response[i] = 0;
            errors[i] = 0;
            for (Coupling coupling : Coupling.of(survey.get(i))) {
                Sum integral = integrate(earth, coupling);
                double factor = coupling.weight() / Math.pow(coupling.offset(), coupling.derivative() + 1);
                response[i] += factor * integral.value();
                errors[i] += Math.abs(factor) * integral.error();
            }
        }
    }

    private Sum integrate(Earth earth, Coupling coupling) {
        double[] depths = coupling.upper() == coupling.lower()
                ? new double[] {coupling.upper()}
                : new double[] {coupling.upper(), coupling.lower()};
        Kernel kernel = ClosedForm.kernel(earth, depths);
        DoubleUnaryOperator function = x -> {
            kernel.solve(x / coupling.offset());
            return kernel.between(0, depths.length - 1);
        };
        BesselRule rule = BesselRule.of(coupling.derivative());
        double squares = 0;
        for (int k = 0; k < terms.length; k++) {
            terms[k] = rule.halfCycle(k).integrate(function);
            squares += terms[k] * terms[k];
        }
        Sum oscillating = summation.sum(terms);
        Sum first = integrateToFirstZero(rule, coupling.derivative(), function);
        return new Sum(
                first.value() + oscillating.value(),
                first.error() + oscillating.error() + ROUNDING * Math.sqrt(squares));
    }

    /** Goes down by octaves until the kernel has settled on its value at 0. */
    private static Sum integrateToFirstZero(BesselRule rule, int derivative, DoubleUnaryOperator function) {
        double limit =
                function.applyAsDouble(rule.octave(BesselRule.OCTAVES - 1).start() / 1024);
        double sum = 0;
        for (int k = 0; ; k++) {
            sum += rule.octave(k).integrate(function);
            double x = rule.octave(k).start();
            if (x < FLAT) {
                double value = function.applyAsDouble(x);
                double doubt = derivative == 0 ? x * Math.abs(value - limit) : x * x * x * (value + limit);
                if (doubt <= TAIL_TOLERANCE * Math.abs(sum) || k == BesselRule.OCTAVES - 1) {
                    double tail = derivative == 0 ? x * (value + limit) / 2 : 0;
                    return new Sum(sum + tail, doubt + ROUNDING * Math.abs(sum));
                }
            }
        }
    }
}
