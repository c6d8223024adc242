package org.sondage.charts.internal.survey;

import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleToIntFunction;
import org.sondage.charts.Panel;
import org.sondage.charts.internal.plot.Plot;

/** Fills a panel with a colour for each point. */
final class Raster {
    private static final int DOTS_PER_PIXEL = 2;

    private Raster() {}

    /**
     * Adds the picture under the plot's lines.
     *
     * @param columns gives for a value of x what turns a value of y into an ARGB colour
     */
    static void fill(Plot plot, DoubleFunction<DoubleToIntFunction> columns) {
        plot.below(graphics -> {
            Panel panel = plot.panel();
            Rectangle frame = panel.area().getBounds();
            int width = DOTS_PER_PIXEL * frame.width;
            int height = DOTS_PER_PIXEL * frame.height;
            double[] rows = new double[height];
            Arrays.setAll(rows, row -> panel.y().toValue(frame.y + (row + 0.5) / DOTS_PER_PIXEL));
            int[] dots = new int[width * height];
            for (int column = 0; column < width; column++) {
                DoubleToIntFunction colours =
                        columns.apply(panel.x().toValue(frame.x + (column + 0.5) / DOTS_PER_PIXEL));
                for (int row = 0; row < height; row++) {
                    dots[row * width + column] = colours.applyAsInt(rows[row]);
                }
            }
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
            image.getRaster().setDataElements(0, 0, width, height, dots);
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(image, frame.x, frame.y, frame.width, frame.height, null);
        });
    }
}
