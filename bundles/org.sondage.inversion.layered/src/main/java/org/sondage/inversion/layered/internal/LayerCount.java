package org.sondage.inversion.layered.internal;

import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.Remedy;

/**
 * Chooses the fewest layers that the data support, for one sounding or for a line: a layer is added only if it lowers
 * the misfit by more than it would by fitting noise.
 */
final class LayerCount {
    /** The gain in chi² that noise alone gives a further layer on average, with some to spare. */
    private static final double GAIN_BY_CHANCE = 3.5;
    /** A layer inside another needs two more interfaces, of which neither may help alone. */
    private static final int LOOK_AHEAD = 2;

    /** The part of the price that each layer after the first pays when several are added at once. */
    private static final double FURTHER_PRICE = 0.7;

    private final List<Ladder> ladders;
    private final int readings;
    private final int fewest;
    private final int most;
    private final int chosen;

    /** Chooses from {@code fewest} to {@code most} layers for soundings with so many readings each, on average. */
    LayerCount(List<Ladder> ladders, int readings, int fewest, int most) {
        this.ladders = ladders;
        this.readings = readings;
        this.fewest = fewest;
        this.most = most;
        int count = fewest;
        for (int next = count + 1; next <= Math.min(most, count + lookAhead(count)) && isTestable(next); next++) {
            if (gain(count, next) > (1 + FURTHER_PRICE * (next - count - 1)) * price()) {
                count = next;
            }
        }
        chosen = count;
    }

    int chosen() {
        return chosen;
    }

    /** Returns the gain in chi² that a layer must bring to one sounding: Schwarz's 2 ln N, and no less for a short one. */
    static double price(int readings) {
        return Math.max(5.5, 2 * Math.log(readings));
    }

    /** Along a line, gains by chance average out. */
    private double price() {
        return GAIN_BY_CHANCE * ladders.size() + (price(readings) - GAIN_BY_CHANCE) * Math.sqrt(ladders.size());
    }

    /** A stack of thin beds may show only once all are there, so residuals that are not noise justify looking further. */
    private int lookAhead(int count) {
        return ladders.size() == 1 && ladders.get(0).best(count).hasTrend() ? 2 * LOOK_AHEAD : LOOK_AHEAD;
    }

    private boolean isTestable(int count) {
        int freedom = 0;
        for (Ladder ladder : ladders) {
            freedom += ladder.freedom(count);
        }
        return freedom >= 0;
    }

    /** An outlandish layer needs stronger evidence, but no layer is added only to suit the prior. */
    private double gain(int simpler, int richer) {
        double sum = 0;
        for (Ladder ladder : ladders) {
            Candidate more = ladder.best(richer);
            Candidate fewer = ladder.best(simpler);
            sum += more.gainOver(fewer) - Math.max(0, more.strangeness() - fewer.strangeness());
        }
        return sum;
    }

    private boolean isHeldBackByPrior() {
        double sum = 0;
        for (Ladder ladder : ladders) {
            sum += ladder.best(chosen + 1).gainOver(ladder.best(chosen));
        }
        return sum > price();
    }

    /** Returns a note that says why this number was chosen. */
    Finding reason(boolean ofLine) {
        StringBuilder text = new StringBuilder(ofLine ? "over the line, " : "").append(layers(chosen));
        text.append(chosen == 1 ? " fits to " : " fit to ").append(misfit(chosen));
        if (chosen > fewest) {
            text.append(", against ").append(misfit(chosen - 1)).append(" for ").append(chosen - 1);
        } else if (chosen > 1) {
            text.append(", and the fixed or bounded parameters need as many");
        }
        if (chosen >= most) {
            text.append("; no more were tried (the limit is ").append(most).append(')');
        } else if (!isTestable(chosen + 1)) {
            text.append("; there are too few readings for more");
        } else {
            text.append("; ").append(chosen + 1).append(" would reach ").append(misfit(chosen + 1));
            text.append(
                    isHeldBackByPrior()
                            ? ", but only with an implausible layer"
                            : ", a gain that noise or rounding can explain");
        }
        Finding reason = Finding.note("layer-count", text.toString())
                .withValue("layers", chosen)
                .withValue("rmsPercent", rmsPercent(chosen));
        return chosen >= most
                ? reason.withRemedy(Remedy.ofProvider("to try more", ofLine ? "lateral" : "layered", "max-layers"))
                : reason;
    }

    static String layers(int count) {
        return count == 1 ? "1 layer" : count + " layers";
    }

    private String misfit(int count) {
        return percent(rmsPercent(count));
    }

    private double rmsPercent(int count) {
        double squares = 0;
        for (Ladder ladder : ladders) {
            squares += Math.pow(ladder.best(count).rmsPercent(), 2);
        }
        return Math.sqrt(squares / ladders.size());
    }

    static String percent(double rms) {
        return rms < 0.001 ? "under 0.001 %" : Numbers.text(rms, 2) + " %";
    }
}
