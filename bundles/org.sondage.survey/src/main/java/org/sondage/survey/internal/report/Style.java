package org.sondage.survey.internal.report;

import java.awt.Font;

/** How text is set on a page: its size in pixels, its weight and its colour. */
enum Style {
    TITLE(26, Font.BOLD, 0x1f2328),
    SUBTITLE(13, Font.PLAIN, 0x656d76),
    CHAPTER(17, Font.BOLD, 0x005a8c),
    HEADING(12, Font.BOLD, 0x1f2328),
    BODY(11.5f, Font.PLAIN, 0x1f2328),
    CELL(10, Font.PLAIN, 0x1f2328),
    FAINT(9.5f, Font.PLAIN, 0x565d66);

    final float size;
    final int weight;
    final int rgb;

    Style(float size, int weight, int rgb) {
        this.size = size;
        this.weight = weight;
        this.rgb = rgb;
    }

    /** Returns the distance from one line to the next, in pixels. */
    double leading() {
        return 1.36 * size;
    }
}
