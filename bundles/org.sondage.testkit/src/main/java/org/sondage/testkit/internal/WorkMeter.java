package org.sondage.testkit.internal;

import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.Progress;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.Simulation;

/** Measures the work of one inversion, cancels it after a given amount, and measures what it does after that. */
final class WorkMeter implements Progress {
    /** An amount of work, by both measures, since a method may compute without the forward model. */
    record Work(long forwardCalls, double seconds) {
        static final Work ENDLESS = new Work(Long.MAX_VALUE, Double.POSITIVE_INFINITY);

        Work times(double share) {
            return new Work((long) Math.ceil(share * forwardCalls), share * seconds);
        }
    }

    private final long began = System.nanoTime();
    private final long callsBeforeCancel;
    private double secondsBeforeCancel;
    private long forwardCalls;
    private long callsAfterCancel;
    private boolean asked;
    private boolean reportedOutOfRange;

    /** Starts the clock. The cancel comes when either measure of this work is reached. */
    WorkMeter(Work beforeCancel) {
        callsBeforeCancel = beforeCancel.forwardCalls();
        secondsBeforeCancel = beforeCancel.seconds();
    }

    @Override
    public synchronized void report(double fraction, String stage) {
        reportedOutOfRange |= !(fraction >= 0 && fraction <= 1);
    }

    @Override
    public synchronized boolean cancelled() {
        asked = true;
        return hasCancelled();
    }

    synchronized boolean hasCancelled() {
        return seconds() >= secondsBeforeCancel;
    }

    /** Returns whether the method has looked for a cancel. */
    synchronized boolean wasAsked() {
        return asked;
    }

    synchronized boolean reportedOutOfRange() {
        return reportedOutOfRange;
    }

    synchronized Work total() {
        return new Work(forwardCalls, seconds());
    }

    synchronized Work afterCancel() {
        return new Work(callsAfterCancel, Math.max(0, seconds() - secondsBeforeCancel));
    }

    private double seconds() {
        return 1e-9 * (System.nanoTime() - began);
    }

    private synchronized void countCall() {
        forwardCalls++;
        if (hasCancelled()) {
            callsAfterCancel++;
        } else if (forwardCalls >= callsBeforeCancel) {
            secondsBeforeCancel = seconds();
        }
    }

    /** Returns the simulation with each response and each Jacobian counted as one call. */
    Simulation counting(Simulation simulation) {
        return new Simulation() {
            @Override
            public void respond(Earth earth, double[] response) {
                countCall();
                simulation.respond(earth, response);
            }

            @Override
            public void respond(int layerCount, double[] resistivities, double[] thicknesses, double[] response) {
                countCall();
                simulation.respond(layerCount, resistivities, thicknesses, response);
            }

            @Override
            public void differentiate(Earth earth, List<Parameter> parameters, double[] response, double[][] jacobian) {
                countCall();
                simulation.differentiate(earth, parameters, response, jacobian);
            }

            @Override
            public void differentiate(
                    int layerCount,
                    double[] resistivities,
                    double[] thicknesses,
                    double[] response,
                    double[][] jacobian) {
                countCall();
                simulation.differentiate(layerCount, resistivities, thicknesses, response, jacobian);
            }

            @Override
            public List<String> warnings(Earth earth) {
                return simulation.warnings(earth);
            }

            @Override
            public List<Finding> findings(Earth earth) {
                return simulation.findings(earth);
            }
        };
    }
}
