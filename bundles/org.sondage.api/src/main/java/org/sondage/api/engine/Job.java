package org.sondage.api.engine;

import org.sondage.api.survey.Sounding;

/**
 * One inversion of a batch or a comparison.
 *
 * @param sounding what to invert
 * @param recipe how to invert it
 */
public record Job(Sounding sounding, Recipe recipe) {}
