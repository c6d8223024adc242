package org.sondage.inversion.direct.internal.front;

/**
 * One rung of a front end's ladder.
 *
 * @param strength the value of {@link FrontEndSettings#REGULARISATION}
 * @param freedom how many numbers it leaves free to fit the readings: the trace of the influence matrix
 */
public record Regularisation(double strength, double freedom) {}
