package org.sondage.inversion.layered.internal;

import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.Remedy;
import org.sondage.api.inversion.ErrorModel;

/**
 * Chooses the fewest layers that the data support, for one sounding or for a line. The score of a model already charges
 * for its parameters, and lets the drift explain what it can; a layer is added if it still makes the readings likelier.
 */
final class LayerCount {
    /** The fall in score that a layer must bring to one sounding. */
    private static final double PRICE = 1.5;

    /** A layer inside another needs two more interfaces, of which neither may help alone. */
    private static final int LOOK_AHEAD = 2;

    /** What noise alone gains in one sounding of a hundred, less the price: once, and for each further layer. */
    private static final double CHANCE = 4;

    private static final double CHANCE_PER_LAYER = 3.5;

    private final List<Ladder> ladders;
    private final int fewest;
    private final int most;
    private final int chosen;

    LayerCount(List<Ladder> ladders, int fewest, int most) {
        this.ladders = ladders;
        this.fewest = fewest;
        this.most = most;
        int count = fewest;
        for (int next = count + 1; next <= Math.min(most, count + lookAhead(count)) && isTestable(next); next++) {
            if (gain(count, next) > (next - count) * PRICE * Math.sqrt(ladders.size())) {
                count = next;
            }
        }
        chosen = count;
    }

    int chosen() {
        return chosen;
    }

    /** A stack of thin beds may show only once all are there, so residuals that are mostly drift justify looking further. */
    private int lookAhead(int count) {
        ErrorModel errors = ladders.get(0).best(count).errors;
        boolean drifts = ladders.size() == 1 && errors.drift() > 3 * errors.scatter();
        return drifts || ladders.stream().allMatch(ladder -> explainsLittle(ladder, count))
                ? 2 * LOOK_AHEAD
                : LOOK_AHEAD;
    }

    /** Returns whether a model misses by more than half of what uniform ground does. */
    private static boolean explainsLittle(Ladder ladder, int count) {
        return ladder.best(count).unexplained() > ladder.best(1).unexplained() / 4;
    }

    private boolean isTestable(int count) {
        return ladders.stream().mapToInt(ladder -> ladder.freedom(count)).sum() >= 0;
    }

    private double gain(int simpler, int richer) {
        return ladders.stream()
                .mapToDouble(ladder -> gain(ladder, simpler, richer))
                .sum();
    }

    /** Drift may not pass for the whole of a gentle curve, so there the likelihood ratio of independent errors counts too. */
    private static double gain(Ladder ladder, int simpler, int richer) {
        double gain = ladder.score(simpler) - ladder.score(richer);
        if (!explainsLittle(ladder, simpler)) {
            return gain;
        }
        int added = richer - simpler;
        double ratio = ladder.best(simpler).unexplained() / ladder.best(richer).unexplained();
        return Math.max(gain, (ladder.freedom(richer) + added) * Math.log(ratio) - CHANCE - added * CHANCE_PER_LAYER);
    }

    /** Returns a note that says why this number was chosen. */
    Finding reason(boolean ofLine) {
        StringBuilder text = new StringBuilder(ofLine ? "over the line, " : "");
        if (chosen > fewest) {
            text.append("the readings support ")
                    .append(layers(chosen))
                    .append(" over ")
                    .append(chosen - 1);
        } else {
            text.append(chosen == 1 ? "1 layer is enough" : "the fixed or bounded parameters need " + layers(chosen));
        }
        if (chosen >= most) {
            text.append("; no more were tried (the limit is ").append(most).append(')');
        } else if (!isTestable(chosen + 1)) {
            text.append("; there are too few readings for more");
        } else {
            text.append("; one more would gain only what their errors can explain");
        }
        Finding reason = Finding.note("layer-count", text.toString()).withValue("layers", chosen);
        reason = chosen > fewest ? reason.withValue("gain", gain(chosen - 1, chosen)) : reason;
        return chosen >= most
                ? reason.withRemedy(Remedy.ofProvider("to try more", ofLine ? "lateral" : "layered", "max-layers"))
                : reason;
    }

    static String layers(int count) {
        return count == 1 ? "1 layer" : count + " layers";
    }
}
