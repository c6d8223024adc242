package org.sondage.workbench.internal.widgets;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.sondage.charts.Mark;

/** Rings the points and lines of a figure that are under the pointer or selected. */
final class Halos {
    /** A mark that is thicker than this, in pixels, is an area, which a ring would hide. */
    private static final double THICKEST = 16;

    private Halos() {}

    static void paint(Graphics2D graphics, List<Mark> marks) {
        Path2D halos = new Path2D.Double();
        for (Mark mark : marks) {
            Rectangle2D box = mark.bounds();
            if (Math.min(box.getWidth(), box.getHeight()) < THICKEST) {
                double margin = mark.kind() == Mark.Kind.READING ? 14 : 8;
                halos.append(
                        new RoundRectangle2D.Double(
                                box.getX() - margin / 2,
                                box.getY() - margin / 2,
                                box.getWidth() + margin,
                                box.getHeight() + margin,
                                margin,
                                margin),
                        false);
            }
        }
        Color accent = Look.accent();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(new Color(accent.getRed(), accent.getGreen(), accent.getBlue(), 70));
        graphics.fill(halos);
    }
}
