package org.sondage.workbench.internal.widgets;

import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JPopupMenu;
import org.sondage.charts.Drawing;
import org.sondage.charts.Mark;

/** What pointing at the marks of a figure does. Points are in the pixels of the {@link Drawing}. */
public interface FigureTool {
    /** Returns what a click or a drag on this mark does, in words, or nothing if this tool leaves it alone. */
    Optional<String> describe(Mark mark);

    /** Answers a click. */
    default void click(Mark mark) {}

    /** Returns what follows the pointer once it leaves the point where it was pressed, if the mark can be dragged. */
    default Optional<Consumer<Point2D>> grab(Mark mark, Drawing drawing, Point2D from) {
        return Optional.empty();
    }

    /** Adds items to the menu that opens at a point. */
    default void extendMenu(JPopupMenu menu, Drawing drawing, Point2D point) {}
}
