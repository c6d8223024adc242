package org.sondage.charts.pdf.internal;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;

/** Fills the outlines of letters at the place where text is being written. */
final class Outlines {
    private Outlines() {}

    static void fill(PDPageContentStream content, Shape letters) throws IOException {
        PathIterator pieces = letters.getPathIterator(null);
        if (pieces.isDone()) {
            return;
        }
        float[] p = new float[6];
        float x = 0;
        float y = 0;
        for (; !pieces.isDone(); pieces.next()) {
            int end = 0;
            switch (pieces.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> content.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> {
                    // PDF has cubics only; this is the same curve.
                    content.curveTo(
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                    end = 2;
                }
                case PathIterator.SEG_CUBICTO -> {
                    content.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                    end = 4;
                }
                default -> content.closePath();
            }
            x = p[end];
            y = p[end + 1];
        }
        content.fill();
    }
}
