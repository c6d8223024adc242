package org.sondage.inversion.bayes.internal;

import java.util.SplittableRandom;

/**
 * The proposals of the sampler. Each changes a stack in place and returns the logarithm of its Hastings ratio in the
 * coordinates ln ρ and ln h, in which every map here has a Jacobian of 1.
 *
 * <p>A sounding sees a thin layer only through its Dar Zarrouk conductance S = h/ρ or resistance T = hρ, so the
 * posterior lies along narrow valleys of constant S or T. Most moves follow those valleys.
 */
final class Moves {
    static final double REFUSED = Double.NEGATIVE_INFINITY;

    /** The part of all proposals that are births or deaths. */
    private static final double JUMP_SHARE = 0.3;

    /** The smallest scale of a step is this times the error of the readings, and the largest is absolute. */
    private static final double SMALLEST_STEP = 1;

    private static final double LARGEST_STEP = 2.5;

    /** The standard deviations, at a birth, of ln(h₁/h₂), and of ln(ρ₁/ρ₂) for a faint and for a sharp interface. */
    private static final double SHARE_SPREAD = 2;

    private static final double FAINT_CONTRAST = 0.3;
    private static final double SHARP_CONTRAST = 2.5;

    /** What two layers have in common with the one that they come from or become. */
    private enum Kept {
        UPPER_RESISTIVITY,
        LOWER_RESISTIVITY,
        DAR_ZARROUK
    }

    private final Prior prior;
    private final SplittableRandom random;

    Moves(Prior prior, SplittableRandom random) {
        this.prior = prior;
        this.random = random;
    }

    /** Proposes any move, for readings of this relative error. */
    double propose(Stack stack, double error) {
        if (prior.fewestLayers() == prior.mostLayers() || random.nextDouble() >= JUMP_SHARE) {
            return adjust(stack, error);
        }
        return random.nextBoolean() ? birth(stack) : death(stack);
    }

    /** Proposes a move that keeps the layer count. Its size is log-uniform, as layers differ so in how well they are seen. */
    double adjust(Stack stack, double error) {
        double smallest = Math.min(SMALLEST_STEP * error, 0.3);
        double step =
                smallest * Math.exp(random.nextDouble() * Math.log(LARGEST_STEP / smallest)) * random.nextGaussian();
        int layer = random.nextInt(stack.count);
        double choice = random.nextDouble();
        if (layer == stack.count - 1 || choice < 0.2) {
            stack.setLogResistivity(layer, stack.logResistivities[layer] + step);
        } else if (choice < 0.35) {
            stack.thicknesses[layer] *= Math.exp(step);
        } else if (choice < 0.6 || (layer == stack.count - 2 && choice < 0.7)) {
            return stretch(stack, layer, step);
        } else if (layer == stack.count - 2) {
            stack.thicknesses[layer] *= Math.exp(step * random.nextGaussian() / 3);
            stack.setLogResistivity(layer + 1, stack.logResistivities[layer + 1] + step);
        } else if (choice < 0.7) {
            share(stack, layer, stack.thicknesses[layer] + stack.thicknesses[layer + 1], logShare(stack, layer) + step);
        } else {
            double angle = Math.PI * random.nextDouble();
            double logShare = logShare(stack, layer) + step * Math.cos(angle);
            double contrast = contrast(stack, layer) + step * Math.sin(angle);
            divide(
                    stack,
                    layer,
                    conductance(stack, layer) + conductance(stack, layer + 1),
                    resistance(stack, layer) + resistance(stack, layer + 1),
                    logShare,
                    contrast);
        }
        return 0;
    }

    /** Changes a thickness, keeping S if the layer lies on a more resistive one, and otherwise T. */
    private static double stretch(Stack stack, int layer, double step) {
        boolean conductor = contrast(stack, layer) < 0;
        stack.thicknesses[layer] *= Math.exp(step);
        stack.setLogResistivity(layer, stack.logResistivities[layer] + (conductor ? step : -step));
        return conductor == (contrast(stack, layer) < 0) ? 0 : REFUSED;
    }

    /** Splits one of k + 1 layers. The death that undoes it picks one of k + 1 interfaces, so the choices cancel. */
    private double birth(Stack stack) {
        if (stack.count == prior.mostLayers()) {
            return REFUSED;
        }
        int layer = random.nextInt(prior.pinned(), stack.count);
        boolean halfSpace = layer == stack.count - 1;
        Kept kept = chooseKept(halfSpace);
        double contrast = random.nextGaussian() * (random.nextBoolean() ? FAINT_CONTRAST : SHARP_CONTRAST);
        double logShare = SHARE_SPREAD * random.nextGaussian();
        stack.duplicate(layer);
        if (kept == Kept.DAR_ZARROUK) {
            divide(stack, layer, conductance(stack, layer), resistance(stack, layer), logShare, contrast);
            return -logBirthDensity(stack, layer);
        }
        if (halfSpace) {
            double top = stack.top(layer);
            double shallowest = Math.max(top, prior.minDepth());
            if (shallowest >= prior.maxDepth()) {
                return REFUSED;
            }
            stack.thicknesses[layer] = shallowest * Math.pow(prior.maxDepth() / shallowest, random.nextDouble()) - top;
        } else {
            share(stack, layer, stack.thicknesses[layer], logShare);
        }
        if (kept == Kept.UPPER_RESISTIVITY) {
            stack.setLogResistivity(layer + 1, stack.logResistivities[layer] - contrast);
        } else {
            stack.setLogResistivity(layer, stack.logResistivities[layer + 1] + contrast);
        }
        return -logBirthDensity(stack, layer);
    }

    private double death(Stack stack) {
        if (stack.count == prior.fewestLayers()) {
            return REFUSED;
        }
        int layer = random.nextInt(prior.pinned(), stack.count - 1);
        boolean halfSpace = layer == stack.count - 2;
        Kept kept = chooseKept(halfSpace);
        double logRatio = logBirthDensity(stack, layer);
        double thickness = halfSpace ? 0 : stack.thicknesses[layer] + stack.thicknesses[layer + 1];
        if (kept == Kept.DAR_ZARROUK) {
            double conductance = conductance(stack, layer) + conductance(stack, layer + 1);
            double resistance = resistance(stack, layer) + resistance(stack, layer + 1);
            thickness = Math.sqrt(conductance * resistance);
            stack.setResistivity(layer, resistance / thickness);
        }
        stack.remove(kept == Kept.LOWER_RESISTIVITY ? layer : layer + 1);
        stack.thicknesses[layer] = thickness;
        return logRatio;
    }

    private Kept chooseKept(boolean halfSpace) {
        if (!halfSpace && random.nextBoolean()) {
            return Kept.DAR_ZARROUK;
        }
        return random.nextBoolean() ? Kept.UPPER_RESISTIVITY : Kept.LOWER_RESISTIVITY;
    }

    /** Returns the log density with which a birth draws the interface that lies below this layer. */
    private double logBirthDensity(Stack stack, int layer) {
        double contrast = contrast(stack, layer);
        double density = (normal(contrast, FAINT_CONTRAST) + normal(contrast, SHARP_CONTRAST)) / 2;
        if (layer < stack.count - 2) {
            return Math.log(density * normal(logShare(stack, layer), SHARE_SPREAD));
        }
        double top = stack.top(layer);
        double thickness = stack.thicknesses[layer];
        return Math.log(
                density * thickness / (top + thickness) / Math.log(prior.maxDepth() / Math.max(top, prior.minDepth())));
    }

    private static double normal(double value, double deviation) {
        double standard = value / deviation;
        return Math.exp(-0.5 * standard * standard) / (Math.sqrt(2 * Math.PI) * deviation);
    }

    /** Shares a thickness between a layer and the next, so that ln(h₁/h₂) is as given. */
    private static void share(Stack stack, int layer, double thickness, double logShare) {
        double ratio = Math.exp(logShare);
        stack.thicknesses[layer + 1] = thickness / (1 + ratio);
        stack.thicknesses[layer] = ratio * stack.thicknesses[layer + 1];
    }

    /** Shares S and T between a layer and the next, so that ln(h₁/h₂) and ln(ρ₁/ρ₂) are as given. */
    private static void divide(
            Stack stack, int layer, double conductance, double resistance, double logShare, double contrast) {
        double lowerConductance = conductance / (1 + Math.exp(logShare - contrast));
        double lowerResistance = resistance / (1 + Math.exp(logShare + contrast));
        double lowerThickness = Math.sqrt(lowerConductance * lowerResistance);
        stack.thicknesses[layer + 1] = lowerThickness;
        stack.thicknesses[layer] = lowerThickness * Math.exp(logShare);
        stack.setResistivity(layer + 1, lowerResistance / lowerThickness);
        stack.setLogResistivity(layer, stack.logResistivities[layer + 1] + contrast);
    }

    private static double logShare(Stack stack, int layer) {
        return Math.log(stack.thicknesses[layer] / stack.thicknesses[layer + 1]);
    }

    private static double contrast(Stack stack, int layer) {
        return stack.logResistivities[layer] - stack.logResistivities[layer + 1];
    }

    private static double conductance(Stack stack, int layer) {
        return stack.thicknesses[layer] / stack.resistivities[layer];
    }

    private static double resistance(Stack stack, int layer) {
        return stack.thicknesses[layer] * stack.resistivities[layer];
    }
}
