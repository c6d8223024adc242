package org.sondage.workbench.internal.widgets;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import javax.swing.Icon;

/** A small icon drawn with lines, so that it is sharp at any scale and follows the theme. */
public abstract class Glyph extends FlatAbstractIcon {
    /** Marks a number that fits keep within a range. */
    public static final Icon BOUNDS = drawn(graphics -> {
        graphics.drawPolyline(new int[] {4, 2, 2, 4}, new int[] {2, 2, 10, 10}, 4);
        graphics.drawPolyline(new int[] {8, 10, 10, 8}, new int[] {2, 2, 10, 10}, 4);
    });

    /** Marks a layer with a gradient. */
    public static final Icon GRADIENT =
            drawn(graphics -> graphics.fillPolygon(new int[] {2, 2, 10}, new int[] {2, 10, 10}, 3));

    /** Marks a reading that a check names. */
    public static final Icon WARNING = drawn(graphics -> {
        graphics.setColor(Look.warning());
        graphics.fillPolygon(new int[] {6, 12, 0}, new int[] {1, 11, 11}, 3);
        graphics.setColor(Look.figureTheme().background());
        graphics.fill(new Rectangle2D.Double(5.35, 4.3, 1.3, 3.6));
        graphics.fill(new Rectangle2D.Double(5.35, 8.7, 1.3, 1.3));
    });

    /** Makes an icon of 12 by 12 unscaled pixels. */
    protected Glyph() {
        super(12, 12, null);
    }

    /** Returns a disc in the colour of a curve. */
    public static Icon swatch(Color colour) {
        return drawn(graphics -> {
            graphics.setColor(colour);
            graphics.fillOval(1, 1, 10, 10);
        });
    }

    private static Icon drawn(Consumer<Graphics2D> drawing) {
        return new Glyph() {
            @Override
            protected void paintIcon(Component owner, Graphics2D graphics) {
                graphics.setColor(Look.accent());
                graphics.setStroke(new BasicStroke(1.4f));
                drawing.accept(graphics);
            }
        };
    }
}
