package org.sondage.charts.internal.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.charts.Drawing;
import org.sondage.charts.Figure;
import org.sondage.charts.Ranges;
import org.sondage.charts.Theme;

/** A figure that paints on a prepared {@link Canvas}. */
public abstract class CanvasFigure implements Figure {
    /** A smaller area, in pixels, has no room beside the axes and stays blank. */
    private static final int LEAST_WIDTH = 240;

    private static final int LEAST_HEIGHT = 160;

    @Override
    public final Drawing draw(Graphics2D target, Rectangle2D area, Theme theme, Ranges ranges) {
        Graphics2D graphics = (Graphics2D) target.create();
        try {
            graphics.setPaint(theme.background());
            graphics.fill(area);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            Canvas canvas = new Canvas(graphics, theme, ranges);
            if (area.getWidth() >= LEAST_WIDTH && area.getHeight() >= LEAST_HEIGHT) {
                paint(
                        canvas,
                        new Box(area.getX(), area.getY(), area.getWidth(), area.getHeight()).inset(12, 12, 8, 18));
            }
            return canvas.drawing();
        } finally {
            graphics.dispose();
        }
    }

    /** Returns the font for files. A bare server may have none, and Java's own error does not say so. */
    public static Font defaultFont() {
        try {
            return new Font(new Font(Font.SANS_SERIF, Font.PLAIN, 1).getFamily(Locale.ROOT), Font.PLAIN, 12);
        } catch (InternalError | RuntimeException | LinkageError missing) {
            throw InputException.of(
                    Finding.error(
                                    "no-fonts",
                                    "figures need fonts, and Java finds none on this system; install fontconfig and a font such as DejaVu Sans")
                            .withRemedy(Remedy.of("for the numbers alone, with no output folder", "json")),
                    missing);
        }
    }

    /** Paints within a box that already has its margins. */
    protected abstract void paint(Canvas canvas, Box box);
}
