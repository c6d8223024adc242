package org.sondage.charts;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;

/** A figure drawn into memory. */
record Picture(BufferedImage image, Drawing drawing) {
    static Picture of(Figure figure) {
        return of(figure, figure.preferredSize(), Theme.LIGHT, Ranges.automatic());
    }

    static Picture of(Figure figure, Dimension size, Theme theme, Ranges ranges) {
        BufferedImage image = new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        Drawing drawing = figure.draw(graphics, new Rectangle(size), theme, ranges);
        graphics.dispose();
        return new Picture(image, drawing);
    }

    Panel panel(String name) {
        return drawing.panel(name).orElseThrow();
    }

    Point2D pixel(String name, double x, double y) {
        return new Point2D.Double(panel(name).x().toPixel(x), panel(name).y().toPixel(y));
    }

    Color colour(String name, double x, double y) {
        Point2D pixel = pixel(name, x, y);
        return new Color(image.getRGB((int) pixel.getX(), (int) pixel.getY()));
    }

    Mark mark(String name, double x, double y) {
        return drawing.markAt(pixel(name, x, y), 1).orElseThrow();
    }
}
