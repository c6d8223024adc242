package org.sondage.charts.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;

/** The colour, width and dashes of a line. */
public record Pen(Color colour, BasicStroke stroke) {
    public static Pen solid(Color colour, double width) {
        return new Pen(colour, new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    }

    /** Returns this pen with dashes and gaps of these lengths, in pixels. */
    public Pen dashed(float... pattern) {
        return new Pen(
                colour,
                new BasicStroke(stroke.getLineWidth(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0));
    }

    public void draw(Graphics2D graphics, Shape shape) {
        graphics.setPaint(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }
}
