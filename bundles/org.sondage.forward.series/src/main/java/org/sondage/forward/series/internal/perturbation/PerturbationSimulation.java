package org.sondage.forward.series.internal.perturbation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.kernel.ClosedForm;
import org.sondage.forward.kernel.Simulations;
import org.sondage.forward.series.internal.perturbation.Cells.Cell;

/** Transforms the expanded kernel, and warns by Lu's rule and by comparison with the exact response. */
final class PerturbationSimulation implements Simulation {
    /** The relative error above which there is always a warning. */
    static final double ACCURACY = 0.05;

    private final List<Geometry> survey;
    private final Order order;
    private final @Nullable Earth background;
    private final Interval spacings;
    private final Simulation expanded;

    /** Takes null for a uniform background with the resistivity at the surface. */
    PerturbationSimulation(List<Geometry> survey, Order order, @Nullable Earth background) {
        this.survey = List.copyOf(survey);
        this.order = order;
        this.background = background;
        spacings = reach(survey);
        expanded = Simulations.filtered(
                survey, (earth, depths) -> new ExpandedKernel(cells(earth), order), ClosedForm.PRECISION, ACCURACY);
    }

    /** Returns the range of spacings in metres, and refuses buried electrodes. */
    static Interval reach(List<Geometry> survey) {
        if (!survey.stream().allMatch(Geometry::isOnSurface)) {
            throw InputException.of(Finding.error("surface-only", "the perturbation series has no buried electrodes"));
        }
        return new Interval(
                survey.stream().mapToDouble(Geometry::spacing).min().orElse(1),
                survey.stream().mapToDouble(Geometry::spacing).max().orElse(1));
    }

    private List<Cell> cells(Earth earth) {
        return Cells.of(
                earth,
                background != null
                        ? background
                        : Earth.of(Layer.halfSpace(earth.layer(0).resistivity())),
                spacings);
    }

    @Override
    public void respond(Earth earth, double[] response) {
        expanded.respond(earth, response);
    }

    @Override
    public List<String> warnings(Earth earth) {
        return Finding.messages(findings(earth), Finding.Severity.WARNING);
    }

    @Override
    public List<Finding> findings(Earth earth) {
        List<Cell> cells = cells(earth);
        List<String> reasons = new ArrayList<>();
        double strength = strength(cells);
        if (strength > order.limit()) {
            reasons.add("Lu's σ¹h/σ⁰H is " + Numbers.text(strength, 2) + ", above " + Numbers.text(order.limit()));
        }
        departure(earth, cells).ifPresent(reasons::add);
        return reasons.isEmpty()
                ? List.of()
                : List.of(Finding.warning(
                                "approximation-out-of-range",
                                "the perturbation approximation is out of its range: " + String.join(", and ", reasons))
                        .withValue("strength", strength)
                        .withValue("limit", order.limit()));
    }

    /** Returns the anomalous conductance over that of the background down to the anomaly's centre, within reach. */
    private double strength(List<Cell> cells) {
        double total = 0;
        double moment = 0;
        for (Cell cell : cells) {
            double thickness = Math.min(cell.thickness(), spacings.high() - cell.top());
            if (thickness > 0) {
                double anomaly = Math.abs(cell.conductivity() / cell.background() - 1) * thickness;
                total += anomaly;
                moment += anomaly * (cell.top() + thickness / 2);
            }
        }
        return total == 0 ? 0 : total * total / moment;
    }

    /** Lu's rule is blind to resistive layers, whose σ¹/σ⁰ never passes −1, so the error itself is measured too. */
    private Optional<String> departure(Earth earth, List<Cell> cells) {
        double[] approximate = new double[survey.size()];
        double[] exact = new double[survey.size()];
        respond(earth, approximate);
        Earth sliced = Earth.of(cells.stream()
                .map(cell -> Layer.of(1 / cell.conductivity(), cell.thickness()))
                .toList());
        try {
            Simulations.filtered(survey, ClosedForm::kernel, ClosedForm.PRECISION, ACCURACY)
                    .respond(sliced, exact);
        } catch (InputException lostInRounding) {
            return Optional.of("the contrast is too high even for the exact response");
        }
        Optional<String> worst = Optional.empty();
        double largest = ACCURACY;
        for (int i = 0; i < exact.length; i++) {
            double error = Math.abs(approximate[i] / exact[i] - 1);
            if (error > largest) {
                largest = error;
                worst = Optional.of("it gives " + Numbers.text(approximate[i], 3) + " ohm·m at " + survey.get(i)
                        + ", where the exact response is " + Numbers.text(exact[i], 3));
            }
        }
        return worst;
    }
}
