package org.sondage.charts.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.ColumnArrangement;
import org.jfree.chart.block.FlowArrangement;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.data.Range;

/** The key under a figure, in as many rows as it needs. */
public final class Legend {
    private static final double WIDEST_LABEL = 340;
    private static final double BESIDE_LABEL = 50;
    private static final int MOST_ROWS_OF_A_LABEL = 3;

    private final Canvas canvas;
    private final LegendItemCollection items = new LegendItemCollection();

    public Legend(Canvas canvas) {
        this.canvas = canvas;
    }

    public void line(String label, Pen pen) {
        addLine(canvas.shorten(Type.SMALL, label, WIDEST_LABEL), pen);
    }

    /** Adds a line whose label must be read to its end, and so runs on over the rows of a key of this width. */
    public void wholeLine(String label, Pen pen, double width) {
        List<String> rows = canvas.wrap(Type.SMALL, label, width - BESIDE_LABEL, MOST_ROWS_OF_A_LABEL);
        addLine(rows.get(0), pen);
        rows.stream()
                .skip(1)
                .forEach(row -> addLine(row, Pen.solid(canvas.theme().background(), 1)));
    }

    private void addLine(String text, Pen pen) {
        LegendItem item = add(new LegendItem(text));
        item.setShapeVisible(false);
        item.setLineVisible(true);
        item.setLine(new Line2D.Double(-11, 0, 11, 0));
        item.setLinePaint(pen.colour());
        item.setLineStroke(pen.stroke());
    }

    public void symbol(String label, Symbol symbol) {
        String text = canvas.shorten(Type.SMALL, label, WIDEST_LABEL);
        add(new LegendItem(
                text, null, null, null, symbol.shape(), symbol.fill(), new BasicStroke(1.1f), symbol.edge()));
    }

    public void area(String label, Color fill) {
        symbol(label, new Symbol(new Rectangle2D.Double(-8, -4.5, 16, 9), fill, fill));
    }

    private LegendItem add(LegendItem item) {
        item.setLabelFont(canvas.font(Type.SMALL, item.getLabel()));
        item.setLabelPaint(canvas.theme().ink());
        items.add(item);
        return item;
    }

    /** Draws along the bottom of a box, and returns what is left above. */
    public Box drawBelow(Box box) {
        if (items.getItemCount() == 0) {
            return box;
        }
        LegendTitle title = new LegendTitle(
                () -> items,
                new FlowArrangement(HorizontalAlignment.LEFT, VerticalAlignment.CENTER, 0, 0),
                new ColumnArrangement());
        title.setPosition(RectangleEdge.BOTTOM);
        title.setItemLabelPadding(new RectangleInsets(1, 3, 1, 12));
        RectangleConstraint constraint =
                new RectangleConstraint(new Range(0, Math.max(1, box.width())), new Range(0, Short.MAX_VALUE));
        double height = title.arrange(canvas.graphics(), constraint).getHeight();
        title.draw(canvas.graphics(), box.bottom(height).rectangle());
        return box.inset(0, 0, height + 4, 0);
    }
}
