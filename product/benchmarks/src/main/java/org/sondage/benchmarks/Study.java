package org.sondage.benchmarks;

/** Measures one topic. Every public class of this package whose name ends in {@code Study} is found and run. */
public interface Study {
    /** Measures, and reports each figure to the bench. */
    void run(Bench bench) throws Exception;
}
