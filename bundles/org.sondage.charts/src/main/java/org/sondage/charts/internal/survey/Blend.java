package org.sondage.charts.internal.survey;

import java.util.ArrayList;
import java.util.List;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;

/**
 * The ground between two stations. Interfaces that look alike are joined by straight lines, so that a dipping layer
 * dips; log resistivity is interpolated along those lines, and an interface with no partner fades out.
 */
final class Blend {
    /** Beyond this count layers sample a smooth profile, and their interfaces mean nothing. */
    static final int FEW_LAYERS = 10;

    /** Interfaces are joined if they differ by less than this; a ratio of e in depth counts 1. */
    private static final double MOST_DIFFERENCE = 2;

    private static final double WEIGHT_OF_RESISTIVITY = 0.35;

    /** A strong contrast is the same boundary over a greater change of depth than a weak one. */
    private static final double WEIGHT_OF_CONTRAST = 0.5;

    private final Earth left;
    private final Earth right;

    /** The depths of the joined interfaces on either side, the surface first. */
    private final double[] leftDepths;

    private final double[] rightDepths;

    Blend(Earth left, Earth right) {
        this.left = left;
        this.right = right;
        List<int[]> pairs =
                Math.max(left.layerCount(), right.layerCount()) <= FEW_LAYERS ? match() : List.of(new int[2]);
        leftDepths = pairs.stream().mapToDouble(pair -> left.top(pair[0])).toArray();
        rightDepths = pairs.stream().mapToDouble(pair -> right.top(pair[1])).toArray();
    }

    /** Returns the pairs of interfaces, in order, of the greatest total likeness. */
    private List<int[]> match() {
        int rows = left.layerCount();
        int columns = right.layerCount();
        double[][] best = new double[rows + 1][columns + 1];
        for (int i = rows - 1; i > 0; i--) {
            for (int j = columns - 1; j > 0; j--) {
                best[i][j] = Math.max(likeness(i, j) + best[i + 1][j + 1], Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        List<int[]> pairs = new ArrayList<>(List.of(new int[2]));
        for (int i = 1, j = 1; i < rows && j < columns; ) {
            if (best[i][j] == best[i + 1][j]) {
                i++;
            } else if (best[i][j] == best[i][j + 1]) {
                j++;
            } else {
                pairs.add(new int[] {i++, j++});
            }
        }
        return pairs;
    }

    private double likeness(int i, int j) {
        double leftAbove = above(left, i);
        double rightAbove = above(right, j);
        double leftBelow = Math.log(left.layer(i).resistivity());
        double rightBelow = Math.log(right.layer(j).resistivity());
        if ((leftBelow - leftAbove) * (rightBelow - rightAbove) <= 0) {
            return -1;
        }
        return MOST_DIFFERENCE
                + WEIGHT_OF_CONTRAST * Math.min(Math.abs(leftBelow - leftAbove), Math.abs(rightBelow - rightAbove))
                - Math.abs(Math.log(left.top(i) / right.top(j)))
                - WEIGHT_OF_RESISTIVITY * (Math.abs(leftAbove - rightAbove) + Math.abs(leftBelow - rightBelow));
    }

    private static double above(Earth earth, int index) {
        Layer layer = earth.layer(index - 1);
        return Math.log(layer.resistivityAt(layer.thickness()));
    }

    /** Returns the logarithm of resistivity at a depth in metres, this part of the way from left to right. */
    double logResistivity(double part, double depth) {
        int k = leftDepths.length - 1;
        while (k > 0 && depth < joined(k, part)) {
            k--;
        }
        double below = depth - joined(k, part);
        double onLeft = below;
        double onRight = below;
        if (k + 1 < leftDepths.length) {
            double share = below / (joined(k + 1, part) - joined(k, part));
            onLeft = share * (leftDepths[k + 1] - leftDepths[k]);
            onRight = share * (rightDepths[k + 1] - rightDepths[k]);
        }
        return (1 - part) * Math.log(left.resistivityAt(leftDepths[k] + onLeft))
                + part * Math.log(right.resistivityAt(rightDepths[k] + onRight));
    }

    private double joined(int k, double part) {
        return leftDepths[k] + part * (rightDepths[k] - leftDepths[k]);
    }
}
