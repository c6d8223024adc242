package org.sondage.workbench.internal.model;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.swing.JPopupMenu;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Quantity;
import org.sondage.charts.Drawing;
import org.sondage.charts.Mark;
import org.sondage.charts.Panel;
import org.sondage.workbench.internal.widgets.FigureTool;
import org.sondage.workbench.internal.widgets.Widgets;

/** Edits a model in its chart: drags a resistivity or a boundary, and offers the edits of the layer under the pointer. */
public final class ModelTool implements FigureTool {
    /** How far a drag may leave the frame, in pixels. The axes follow on release, so another drag goes further. */
    private static final double OVERSHOOT_PIXELS = 60;

    private final EditedModel model;
    private final IntConsumer layerPointedAt;

    public ModelTool(EditedModel model, IntConsumer layerPointedAt) {
        this.model = model;
        this.layerPointedAt = layerPointedAt;
    }

    @Override
    public Optional<String> describe(Mark mark) {
        int index = mark.index();
        return model.earth().flatMap(earth -> {
            if (mark.kind() == Mark.Kind.RESISTIVITY && index < earth.layerCount()) {
                return Optional.of("Layer " + (index + 1) + ": drag to change its resistivity");
            }
            return mark.kind() == Mark.Kind.BOUNDARY && index + 1 < earth.layerCount()
                    ? Optional.of("Base of layer " + (index + 1) + ": drag to change its depth")
                    : Optional.empty();
        });
    }

    @Override
    public void click(Mark mark) {
        layerPointedAt.accept(mark.index());
    }

    @Override
    public Optional<Consumer<Point2D>> grab(Mark mark, Drawing drawing, Point2D from) {
        Earth start = model.earth().orElseThrow();
        int index = mark.index();
        layerPointedAt.accept(index);
        return drawing.panel(Panel.MODEL).map(panel -> {
            Rectangle2D frame = panel.area();
            if (mark.kind() == Mark.Kind.RESISTIVITY) {
                Consumer<Earth> gesture = model.beginGesture("Drag resistivity");
                double origin = panel.x().toPixel(start.layer(index).resistivity()) - from.getX();
                Interval reach = beyond(frame.getMinX(), frame.getMaxX());
                return to -> gesture.accept(LayerEdits.draggingResistivity(
                        start, index, panel.x().toValue(origin + reach.clamp(to.getX()))));
            }
            Consumer<Earth> gesture = model.beginGesture("Drag boundary");
            double origin = panel.y().toPixel(start.top(index + 1)) - from.getY();
            Interval reach = beyond(frame.getMinY(), frame.getMaxY());
            return to -> moved(start, index, panel.y().toValue(origin + reach.clamp(to.getY())))
                    .ifPresent(gesture);
        });
    }

    private static Interval beyond(double low, double high) {
        return new Interval(low - OVERSHOOT_PIXELS, high + OVERSHOOT_PIXELS);
    }

    // A falling gradient allows only so much thickness; there the boundary simply stops.
    private static Optional<Earth> moved(Earth earth, int index, double depth) {
        try {
            return Optional.of(LayerEdits.draggingBase(earth, index, depth));
        } catch (InputException unphysical) {
            return Optional.empty();
        }
    }

    @Override
    public void extendMenu(JPopupMenu menu, Drawing drawing, Point2D point) {
        Optional<Panel> under =
                drawing.panelAt(point).filter(panel -> panel.name().equals(Panel.MODEL));
        if (under.isEmpty() || model.earth().isEmpty()) {
            return;
        }
        Earth earth = model.earth().get();
        double depth = Double.parseDouble(Numbers.text(under.get().y().toValue(point.getY()), 3));
        int index = earth.layerAt(depth);
        layerPointedAt.accept(index);
        menu.add(Widgets.item("Split at " + Numbers.text(depth) + " m", () -> model.split(depth)));
        if (earth.layerCount() > 1) {
            String neighbour = earth.layer(index).isHalfSpace() ? "above" : "below";
            menu.add(Widgets.item("Merge with the layer " + neighbour, () -> model.merge(index)));
        }
        for (Quantity quantity : model.isFitted() ? earth.layer(index).quantities() : List.<Quantity>of()) {
            boolean fixed = earth.layer(index).isFixed(quantity);
            menu.add(Widgets.item(
                    (fixed ? "Free " : "Fix ") + quantity.word(),
                    () -> model.fix(new Parameter(quantity, index), !fixed)));
        }
        menu.add(Widgets.item("Bounds and gradient…", () -> model.askForDetails(index)));
    }
}
