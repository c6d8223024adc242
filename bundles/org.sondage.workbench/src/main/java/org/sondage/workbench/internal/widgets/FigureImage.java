package org.sondage.workbench.internal.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.charts.Drawing;
import org.sondage.charts.Figure;
import org.sondage.charts.Ranges;
import org.sondage.charts.Theme;

/** The pixels of a figure, kept so that a hover or a menu over it does not draw it again. */
final class FigureImage {
    /**
     * All that the pixels depend on.
     *
     * @param deviceScale the screen's pixels to one of the component
     */
    record Request(Figure figure, Theme theme, Ranges ranges, Dimension size, double deviceScale) {}

    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    private Drawing drawing = Drawing.of(List.of(), List.of());
    private @Nullable Request drawn;

    /** Paints the figure pixel for pixel, and returns where its parts went, in unscaled pixels. */
    Drawing paint(Graphics2D target, Figure figure, Theme theme, Ranges ranges, Dimension size) {
        AffineTransform toDevice = target.getTransform();
        Request wanted = new Request(figure, theme, ranges, size, toDevice.getScaleX());
        if (!wanted.equals(drawn)) {
            draw(wanted, target.getFont());
        }
        target.setTransform(AffineTransform.getTranslateInstance(
                Math.floor(toDevice.getTranslateX()), Math.floor(toDevice.getTranslateY())));
        target.drawImage(image, 0, 0, null);
        target.setTransform(toDevice);
        return drawing;
    }

    private void draw(Request request, Font font) {
        int width = (int) Math.ceil(request.size().width * request.deviceScale());
        int height = (int) Math.ceil(request.size().height * request.deviceScale());
        if (image.getWidth() != width || image.getHeight() != height) {
            image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        }
        double scale = UIScale.getUserScaleFactor() * request.deviceScale();
        Graphics2D graphics = image.createGraphics();
        graphics.setFont(font);
        graphics.scale(scale, scale);
        Rectangle2D area = new Rectangle2D.Double(0, 0, width / scale, height / scale);
        drawing = request.figure().draw(graphics, area, request.theme(), request.ranges());
        graphics.dispose();
        drawn = request;
    }
}
