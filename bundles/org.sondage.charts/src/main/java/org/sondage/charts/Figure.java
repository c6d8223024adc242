package org.sondage.charts;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.osgi.annotation.versioning.ConsumerType;

/** A picture that draws itself at any size, on a screen or into a file. Any thread may draw it. */
@ConsumerType
public interface Figure {
    /** Returns a few words that say what is shown. */
    String title();

    /** Returns the size in pixels at which it is written to a file. */
    Dimension preferredSize();

    /**
     * Fills the area, in the typeface of the graphics' current font, and leaves the state of the graphics as it was.
     *
     * @param ranges the axes that are not to follow the data
     * @return where everything went
     */
    Drawing draw(Graphics2D graphics, Rectangle2D area, Theme theme, Ranges ranges);

    /** Draws with axes that follow the data. */
    default Drawing draw(Graphics2D graphics, Rectangle2D area, Theme theme) {
        return draw(graphics, area, theme, Ranges.automatic());
    }
}
