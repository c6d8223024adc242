package org.sondage.workbench.internal.shell;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** The icon of the window: a sounding curve over layers. */
final class Emblem {
    private Emblem() {}

    static List<BufferedImage> images() {
        return IntStream.of(16, 32, 64, 128).mapToObj(Emblem::image).toList();
    }

    private static BufferedImage image(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.scale(size / 16.0, size / 16.0);
        graphics.setColor(new Color(0x1f6fc5));
        graphics.fill(new RoundRectangle2D.Double(0, 0, 16, 16, 5, 5));
        graphics.setColor(new Color(0x17508f));
        graphics.fillRect(0, 6, 16, 5);
        graphics.setColor(Color.WHITE);
        graphics.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(new CubicCurve2D.Double(2.5, 6, 7, 5, 7, 19, 13.5, 3.5));
        graphics.dispose();
        return image;
    }
}
