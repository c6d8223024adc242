package org.sondage.charts;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Where the parts of a figure went when it was drawn, in the pixels of the area given. Immutable. */
public final class Drawing {
    private final List<Panel> panels;
    private final List<Mark> marks;

    private Drawing(List<Panel> panels, List<Mark> marks) {
        this.panels = List.copyOf(panels);
        this.marks = List.copyOf(marks);
    }

    /** Returns a drawing of these parts. */
    public static Drawing of(List<Panel> panels, List<Mark> marks) {
        return new Drawing(panels, marks);
    }

    /** Returns the panels; there are none if the area was too small. */
    public List<Panel> panels() {
        return panels;
    }

    /** Returns the panel of this name. */
    public Optional<Panel> panel(String name) {
        return panels.stream().filter(panel -> panel.name().equals(name)).findFirst();
    }

    /** Returns the panel under a point. */
    public Optional<Panel> panelAt(Point2D point) {
        return panels.stream().filter(panel -> panel.area().contains(point)).findFirst();
    }

    /** Returns all that can be pointed at. */
    public List<Mark> marks() {
        return marks;
    }

    /** Returns the mark nearest to a point, if one lies within so many pixels. */
    public Optional<Mark> markAt(Point2D point, double reach) {
        return marks.stream()
                .filter(mark -> mark.distanceTo(point) <= reach)
                .min(Comparator.comparingDouble(mark -> mark.distanceTo(point)));
    }

    /** Returns the range of every axis. Drawing with them keeps the axes still while the data change. */
    public Ranges ranges() {
        Ranges ranges = Ranges.automatic();
        for (Panel panel : panels) {
            ranges = ranges.with(panel.x().axis(), panel.x().range())
                    .with(panel.y().axis(), panel.y().range());
        }
        return ranges;
    }
}
