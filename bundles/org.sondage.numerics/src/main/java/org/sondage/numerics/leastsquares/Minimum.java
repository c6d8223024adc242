package org.sondage.numerics.leastsquares;

/**
 * Where a minimisation ended.
 *
 * @param cost the least cost found, which is infinite if the start was not allowed
 * @param iterations how often the problem was linearised
 * @param converged whether it stopped because no step gains more, and not for want of iterations
 */
public record Minimum(double cost, int iterations, boolean converged) {}
