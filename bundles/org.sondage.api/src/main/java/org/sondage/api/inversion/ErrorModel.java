package org.sondage.api.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/**
 * The errors of a sounding in ln ρa. Those of a field sounding are not independent, and a method that takes them to be
 * claims too much. They have three parts:
 *
 * <ul>
 *   <li><b>Scatter</b> of each reading: its stated error times one scale. It is normal to two deviations, and has the
 *       tails of a power law beyond, so a blunder hardly pulls. Where it is large, the readings of an overlap share most of it.
 *   <li>A <b>shift</b> of each MN segment, from the ground near M and N. No segment is the true one, so all shift about
 *       a common level.
 *   <li><b>Drift</b> along the curve, from ground that is not quite layered, with the correlation exp(−|Δ ln AB/2|/ℓ).
 * </ul>
 *
 * <p>The sizes of the parts are learned from the sounding, under a prior that lets them all vanish on precise data. A
 * method needs only this, where the residuals are ln(predicted) − {@link #logReadings()}:
 *
 * <pre>{@code
 * ErrorModel errors = request.errorModel();
 * double chiSquared = errors.whiten(residuals);   // and whiten each column of the Jacobian alike
 * }</pre>
 *
 * <p>Every operation costs time in proportion to the readings. Immutable.
 */
public final class ErrorModel {
    /** The code of a method's finding that names the readings which it gave no weight. Figures and tables mark them. */
    public static final String SET_ASIDE = "set-aside";

    /** The deviations at which a reading's scatter passes from the normal core to the tail. */
    private static final double CORNER = 2;

    /**
     * An instrument repeats a reading to this fraction, or about its stated error. Scatter beyond it comes mostly from the ground at A and B, which
     * the readings of an overlap share, so an overlap measures a shift even on a rough curve.
     */
    private static final double REPEATABLE = 0.04;

    private static final double SHARED_PART = 0.9;

    /** Beyond the corner the density falls as z⁻⁴, as Student's does with three degrees of freedom. */
    private static final double TAIL_COST = CORNER * CORNER - 1;

    /** In sampling, a tail may go so far below 0, where it has no effect. Four readings in five are then in the core. */
    private static final double CORE = 3;

    /** A reading is gross at so many deviations of the scatter, if it is also three of its stated errors off. */
    private static final double GROSS = 4.5;

    private static final double TOLERATED = 3;

    /** An overlap jumps at so many of its stated errors, which noise gives once in a thousand. */
    private static final double JUMP = 3.3;

    /** Beds inside a unit scatter by about 0.1 decades. */
    private static final double BEDDING = 0.1 * Math.log(10);

    /** From this scatter on, the readings cannot show beds. */
    private static final double HIDES_BEDS = 0.02;

    /**
     * The part of the bedding by which beds bend the curve unseen. */
    private static final double HIDDEN_DRIFT = 0.2;

    // Learning takes steps in the logarithm of a size, until a sweep over them gains this little deviance.
    private static final double PROBE = 0.3;
    private static final double LONGEST_STEP = 1.5;
    private static final double NEGLIGIBLE = 0.2;
    private static final int MOST_SWEEPS = 20;

    /** What is learned or sampled: the three parts together, each alone, and the drift's correlation length. */
    private enum Size {
        ALL,
        SCATTER,
        SHIFT,
        DRIFT,

        LENGTH
    }

    private static final List<Size> SIZES = List.of(Size.values());

    private final ErrorLayout layout;

    // Set only on a fresh copy, before it is handed out.
    private double scale = 1;
    private double shift;
    private double drift;

    private boolean fullDrift;

    /** Whether a lone segment is shifted. Nothing measures that, so its size is the usual one. */
    private boolean loneShift;

    private double length = ErrorPrior.USUAL_LENGTH;
    private double[] memory;

    /** The logarithm of the factor on each reading's variance where it is positive; infinite if the reading is left out. */
    private double[] tails;

    private boolean heavyTailed = true;
    private double trust = 4;
    private double floor = 1e-4;
    private BitSet exactSegments = new BitSet();

    /** Made when first needed. Threads that race make equal ones, whose fields are final. */
    private @Nullable Whitening whitening;

    private ErrorModel(ErrorLayout layout, double[] memory, double[] tails) {
        this.layout = layout;
        this.memory = memory;
        this.tails = tails;
    }

    /** Returns the errors that the used readings of a sounding are expected to have before anything is learned. */
    public static ErrorModel of(Sounding sounding, double assumedError) {
        ErrorLayout layout = new ErrorLayout(
                sounding.readings().stream().filter(Reading::isUsed).toList(), assumedError);
        ErrorModel model = new ErrorModel(layout, memory(layout, ErrorPrior.USUAL_LENGTH), new double[layout.size]);
        model.loneShift = layout.segments.size() == 1;
        model.shift = layout.segments.size() < 2
                ? 0
                : Math.max(
                        ErrorPrior.usualShift(model.scatter()),
                        Math.min(ErrorPrior.LARGE_SHIFT, layout.apparentShift()));
        model.drift = model.usualDrift();
        layout.failedReadings().forEach(i -> model.tails[i] = -2 * Math.log(layout.stated[i]));
        return model;
    }

    private static double[] memory(ErrorLayout layout, double length) {
        double[] memory = new double[layout.size];
        Arrays.setAll(memory, k -> Math.exp(-layout.steps[k] / length));
        return memory;
    }

    /** Returns a copy with scatter alone: no shifts, no drift and no beds. */
    public ErrorModel independent() {
        ErrorModel copy = withoutShifts();
        copy.drift = 0;
        return copy;
    }

    /** Returns a copy in which no segment is shifted. */
    public ErrorModel withoutShifts() {
        ErrorModel copy = copy();
        copy.shift = 0;
        copy.loneShift = false;
        return copy;
    }

    /** Returns a copy in which these of the {@link #segments()} are not shifted, so that the others shift against them. */
    public ErrorModel withExactSegments(Set<Integer> indices) {
        ErrorModel copy = copy();
        copy.exactSegments = new BitSet();
        indices.forEach(copy.exactSegments::set);
        return copy;
    }

    /** Returns a copy whose scatter is normal, so that every reading keeps its weight however far off it lies. */
    public ErrorModel withoutTails() {
        ErrorModel copy = copy();
        copy.heavyTailed = false;
        copy.tails = new double[layout.size];
        return copy;
    }

    /** Returns a copy that gives these readings no weight. */
    public ErrorModel without(List<Integer> readings) {
        ErrorModel copy = copy();
        copy.tails = tails.clone();
        readings.forEach(i -> copy.tails[i] = Double.POSITIVE_INFINITY);
        return copy;
    }

    /** Returns a copy in which the stated errors count as so many readings against what is learned; 4 by default. */
    public ErrorModel withTrust(double readings) {
        ErrorModel copy = copy();
        copy.trust = readings;
        return copy;
    }

    /** Returns a copy in which no reading is better than this fraction; 1e-4 by default, which no tape reaches. */
    public ErrorModel withFloor(double fraction) {
        ErrorModel copy = copy();
        copy.floor = fraction;
        return copy;
    }

    /** Returns a copy with all three parts multiplied by a factor. */
    public ErrorModel times(double factor) {
        ErrorModel copy = copy();
        copy.scale *= factor;
        copy.shift *= factor;
        copy.drift *= factor;
        return copy;
    }

    /**
     * Returns a copy for judging uncertainty, in which the drift may be learned as large as it is in the field. By default
     * more than 4 % is resisted and counts as scatter, so that the one model shown keeps close to the readings.
     */
    public ErrorModel withFullDrift() {
        ErrorModel copy = copy();
        copy.fullDrift = true;
        return copy;
    }

    /** Returns a copy for ranges, whose drift also allows for the beds inside layers, which no fit of a few layers shows. */
    public ErrorModel withBeds() {
        ErrorModel copy = copy();
        copy.drift = Math.hypot(drift, HIDDEN_DRIFT * bedding());

        return copy;
    }

    /** Returns ln ρa of each used reading as it was measured, with no shift taken out but those that the user set. */
    public double[] logReadings() {
        return layout.logReadings.clone();
    }

    /** Returns the MN segments, each with the factor 1. Where MN is not stated, a repeated spacing begins a new one. */
    public List<Segment> segments() {
        return layout.segments;
    }

    /** Returns the scatter as a multiple of the stated errors. */
    public double scale() {
        return scale;
    }

    /** Returns the standard deviation of a typical reading's scatter, as a fraction. */
    public double scatter() {
        return scale * layout.typical;
    }

    /** Returns the standard deviation of a segment's shift, as a fraction; 0 unless there are several. */
    public double shift() {
        return shift;
    }

    /** Returns the standard deviation of the drift, as a fraction. */
    public double drift() {
        return drift;
    }

    /** Returns the standard deviation of ln ρ among the beds of a layer. Precise readings would show beds, so it fades. */
    public double bedding() {
        return drift == 0 ? 0 : BEDDING * Math.min(1, scatter() / HIDES_BEDS);
    }

    /**
     * Turns residuals, or their derivatives by one parameter, in place into independent ones of unit variance.
     *
     * @return their sum of squares, which for residuals is chi²
     */
    public double whiten(double[] values) {
        return whitening().apply(values);
    }

    /** Returns −2 ln of the density of these sizes and tails, with the part of the likelihood that holds no residual. */
    public double cost() {
        double cost = whitening().logDeterminant
                + trust * Math.abs(Math.log(scale))
                + ErrorPrior.ofShift(shift, scatter(), exactSegments.isEmpty())
                + ErrorPrior.ofDrift(drift, length, usualDrift(), fullDrift);
        for (double tail : tails) {
            cost += tail > 0 && tail < Double.POSITIVE_INFINITY ? TAIL_COST * tail : 0;
        }
        return cost;
    }

    private double usualDrift() {
        return ErrorPrior.usualDrift(scatter(), shift);
    }

    /**
     * Returns −2 ln of the probability of the readings under these errors, up to a constant, with the earth's parameters
     * integrated out to first order (Laplace). The lower of two fits is the better, whatever their numbers of parameters.
     *
     * @param sensitivities for each free parameter, the change in each residual for one standard deviation of its prior
     */
    public double deviance(double[] residuals, double[][] sensitivities) {
        return cost() + new Projection(whitening(), residuals, sensitivities).deviance;
    }

    /** Returns the sizes and tails of least {@link #deviance}. A part that is absent stays so. */
    public ErrorModel learn(double[] residuals, double[][] sensitivities) {
        List<Size> sizes = new ArrayList<>(List.of(Size.ALL));
        if (shift > 0) {
            sizes.add(Size.SHIFT);
        }
        if (drift > 0) {
            sizes.add(Size.DRIFT);
        }
        if (sizes.size() > 1) {
            sizes.add(Size.SCATTER);
        }
        ErrorModel best = this;
        double least = deviance(residuals, sensitivities);
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && before - least > NEGLIGIBLE; sweep++) {
            before = least;
            // The tails come first, or a blunder would inflate the sizes until it no longer stood out.
            if (heavyTailed) {
                best = best.withTailsFor(new Projection(best.whitening(), residuals, sensitivities).unexplained());
                least = best.deviance(residuals, sensitivities);
            }

            for (Size size : sizes) {
                // A Newton step in the logarithm, by differences, which is cut until it gains.
                double up = best.moved(size, PROBE).deviance(residuals, sensitivities);
                double down = best.moved(size, -PROBE).deviance(residuals, sensitivities);
                double newton = PROBE / 2 * (down - up) / Math.max(up + down - 2 * least, NEGLIGIBLE / 10);
                for (double step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, newton));
                        Math.abs(step) > PROBE / 5;
                        step /= 3) {
                    ErrorModel trial = best.moved(size, step);
                    double reached = trial.deviance(residuals, sensitivities);
                    if (reached < least) {
                        best = trial;
                        least = reached;
                        break;
                    }
                }
            }
        }
        return best;
    }

    /** Returns a copy with a step added to the logarithm of a size. */
    private ErrorModel moved(Size size, double step) {
        double factor = Math.exp(step);
        ErrorModel copy = size == Size.ALL ? times(factor) : copy();
        copy.shift *= size == Size.SHIFT ? factor : 1;
        copy.drift *= size == Size.DRIFT ? factor : 1;
        copy.scale *= size == Size.SCATTER ? factor : 1;

        if (size == Size.LENGTH) {
            copy.length *= factor;
            copy.memory = memory(layout, copy.length);
        }
        return copy;
    }

    /** Takes C⁻¹·r. A reading's own part of the residual is its variance times that. */
    private ErrorModel withTailsFor(double[] weighted) {
        ErrorModel copy = copy();
        copy.tails = tails.clone();
        for (int i = 0; i < tails.length; i++) {
            if (tails[i] < Double.POSITIVE_INFINITY) {
                double own = variance(i) * weighted[i] / CORNER;
                copy.tails[i] = own * own > coreVariance(i) ? Math.log(own * own / coreVariance(i)) : 0;
            }
        }
        return copy;
    }

    /**
     * Returns a proposal for a Metropolis sampler of the sizes and tails. It is symmetric, so it is accepted by the change
     * in {@link #cost()} plus chi².
     */
    public ErrorModel propose(RandomGenerator random) {
        if (!heavyTailed || random.nextBoolean()) {
            return moved(
                    SIZES.get(random.nextInt(drift > 0 ? SIZES.size() : SIZES.size() - 1)),
                    Math.pow(10, -random.nextDouble()) * random.nextGaussian());
        }
        int reading = random.nextInt(layout.size);
        double tail = tails[reading] + 2 * random.nextGaussian();
        if (tail < -CORE) {
            return this;
        }
        ErrorModel copy = copy();
        copy.tails = tails.clone();
        copy.tails[reading] = tail;
        copy.whitening = tail <= 0 && tails[reading] <= 0 ? whitening : null;
        return copy;
    }

    /** Returns the readings that lie so far out in the tail that they are better set aside, at most one in eight. */
    public List<Integer> grossReadings() {
        return IntStream.range(0, layout.size)
                .filter(i -> tails[i] > 2 * Math.log(GROSS / CORNER)
                        && CORNER * Math.sqrt(variance(i)) > TOLERATED * layout.stated[i])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -tails[i]))
                .limit(layout.size / 8)
                .sorted()
                .toList();
    }

    /** Returns whether an overlap, in which no reading is gross, disagrees by more than its stated errors allow. */
    public boolean hasJump(double[] residuals) {
        List<Integer> gross = grossReadings();
        return layout.overlaps().anyMatch(k -> {
            int one = layout.order[k - 1];
            int other = layout.order[k];
            return !gross.contains(one)
                    && !gross.contains(other)
                    && Math.abs(residuals[one] - residuals[other])
                            > JUMP * Math.hypot(layout.stated[one], layout.stated[other]);
        });
    }

    /** Returns for each reading the logarithm of the likeliest factor by which its segment reads too high. */
    public double[] shifts(double[] residuals) {
        double[] weighted = residuals.clone();
        whitening().apply(weighted);
        whitening().applyTransposed(weighted);
        double[] shifts = new double[layout.size];
        for (int s = 0; s < layout.segments.size(); s++) {
            List<Integer> readings = layout.segments.get(s).readings();
            double sum = -shiftVariance(s)
                    * readings.stream().mapToDouble(i -> weighted[i]).sum();
            readings.forEach(i -> shifts[i] = sum);
        }
        return shifts;
    }

    private double coreVariance(int reading) {
        double scaled = scale * layout.stated[reading] * (layout.repeated[reading] ? Math.sqrt(1 - sharedPart()) : 1);
        double least = Math.min(floor, layout.stated[reading] / 2);
        return scaled * scaled + layout.rounding[reading] * layout.rounding[reading] + least * least;
    }

    /** Returns the part of the scatter's variance that the readings of an overlap share. */
    private double sharedPart() {
        double own = Math.max(REPEATABLE, 4 / 3.0 * layout.typical) / scatter();
        return drift > 0 ? SHARED_PART * Math.max(0, 1 - own * own) : 0;
    }

    private double variance(int reading) {
        return tails[reading] > 0 ? coreVariance(reading) * Math.exp(tails[reading]) : coreVariance(reading);
    }

    private double shiftVariance(int segment) {
        double deviation = loneShift ? ErrorPrior.usualShift(scatter()) : shift;
        return exactSegments.get(segment) ? 0 : deviation * deviation;
    }

    private Whitening whitening() {
        Whitening known = whitening;
        if (known == null) {
            double[] scatter = new double[layout.size];
            for (int i = 0; i < scatter.length; i++) {
                scatter[i] = variance(i);
            }
            double[] shifts = new double[Math.max(1, layout.segments.size())];
            for (int s = 0; s < shifts.length; s++) {
                shifts[s] = shiftVariance(s);
            }
            known = new Whitening(
                    layout,
                    new Whitening.Variances(scatter, sharedPart() * scatter() * scatter(), shifts, drift * drift),
                    memory);
            whitening = known;
        }
        return known;
    }

    private ErrorModel copy() {
        ErrorModel copy = new ErrorModel(layout, memory, tails);
        copy.scale = scale;
        copy.shift = shift;
        copy.drift = drift;

        copy.fullDrift = fullDrift;
        copy.loneShift = loneShift;

        copy.length = length;
        copy.heavyTailed = heavyTailed;
        copy.trust = trust;
        copy.floor = floor;
        copy.exactSegments = exactSegments;
        return copy;
    }
}
