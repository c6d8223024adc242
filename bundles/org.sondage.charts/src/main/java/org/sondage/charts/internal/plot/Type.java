package org.sondage.charts.internal.plot;

import java.awt.Font;

/** The sizes of text in a figure, in pixels. */
public enum Type {
    TITLE(Font.BOLD, 16),
    STRONG(Font.BOLD, 12),
    BODY(Font.PLAIN, 12),
    SMALL(Font.PLAIN, 11),
    TINY(Font.PLAIN, 10);

    final int style;
    final float size;

    Type(int style, float size) {
        this.style = style;
        this.size = size;
    }
}
