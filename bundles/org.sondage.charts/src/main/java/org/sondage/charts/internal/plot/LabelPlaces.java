package org.sondage.charts.internal.plot;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds places in a frame where labels cover neither each other nor what is drawn. */
public final class LabelPlaces {
    private final Rectangle2D frame;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    public LabelPlaces(Rectangle2D frame) {
        this.frame = frame;
    }

    /** Keeps labels off a line of straight pieces. */
    public void avoid(Shape line) {
        double[] point = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator pieces = line.getPathIterator(null); !pieces.isDone(); pieces.next()) {
            if (pieces.currentSegment(point) == PathIterator.SEG_LINETO) {
                lines.add(new Line2D.Double(x, y, point[0], point[1]));
            }
            x = point[0];
            y = point[1];
        }
    }

    /** Keeps labels out of a box. */
    public void avoid(Box box) {
        taken.add(box.rectangle());
    }

    /** Takes the first of these places that is free. */
    public Optional<Box> take(Box... choices) {
        for (Box choice : choices) {
            Rectangle2D place = choice.rectangle();
            if (frame.contains(place)
                    && taken.stream().noneMatch(place::intersects)
                    && lines.stream().noneMatch(place::intersectsLine)) {
                taken.add(place);
                return Optional.of(choice);
            }
        }
        return Optional.empty();
    }
}
