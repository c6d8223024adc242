package org.sondage.charts.internal.format;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.osgi.service.component.annotations.Component;
import org.sondage.charts.Figure;
import org.sondage.charts.FigureFormat;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.CanvasFigure;

/** Writes figures as pictures with two dots to the pixel, which is sharp in print. */
@Component
public final class PngFormat implements FigureFormat {
    private static final int DOTS_PER_PIXEL = 2;

    @Override
    public String id() {
        return "png";
    }

    @Override
    public String summary() {
        return "a picture, for documents and slides";
    }

    @Override
    public void write(Figure figure, OutputStream out) throws IOException {
        Raster.write(figure, out);
    }

    /** Apart, so that AWT is not loaded until a figure is written. */
    private static final class Raster {
        static void write(Figure figure, OutputStream out) throws IOException {
            Dimension size = figure.preferredSize();
            BufferedImage image = new BufferedImage(
                    DOTS_PER_PIXEL * size.width, DOTS_PER_PIXEL * size.height, BufferedImage.TYPE_3BYTE_BGR);
            Graphics2D graphics = image.createGraphics();
            try {
                graphics.scale(DOTS_PER_PIXEL, DOTS_PER_PIXEL);
                graphics.setFont(CanvasFigure.defaultFont());
                figure.draw(graphics, new Rectangle(size), Theme.LIGHT);
            } finally {
                graphics.dispose();
            }
            try (ImageOutputStream cached = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", cached);
            }
        }
    }
}
