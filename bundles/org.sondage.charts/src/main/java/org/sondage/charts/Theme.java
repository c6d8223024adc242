package org.sondage.charts;

import java.awt.Color;

/** The colours of a figure. Those of series follow Okabe and Ito's set, which colour-blind readers tell apart. */
public enum Theme {
    /** Dark ink on white, for paper. */
    LIGHT(0xffffff, 0x1f2328, 0x656d76, 0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x332288, 0x8c6d31),
    /** Light ink on near black. */
    DARK(0x1e1f22, 0xe6e8eb, 0x9da5ae, 0x56b4e9, 0xff8a3d, 0x2cc99b, 0xe292bf, 0xf0e442, 0x3d87d6, 0xb4a7ff, 0xc2a36b);

    private final int background;
    private final int ink;
    private final int faintInk;

    @SuppressWarnings("ImmutableEnumChecker") // never written or handed out
    private final int[] series;

    Theme(int background, int ink, int faintInk, int... series) {
        this.background = background;
        this.ink = ink;
        this.faintInk = faintInk;
        this.series = series;
    }

    /** Returns the colour of the page. */
    public Color background() {
        return new Color(background);
    }

    /** Returns the colour of text and readings. */
    public Color ink() {
        return new Color(ink);
    }

    /** Returns the colour of remarks and frames. */
    public Color faintInk() {
        return new Color(faintInk);
    }

    /** Returns the colour of the series with this index, such as a result in a comparison. Colours repeat after eight. */
    public Color series(int index) {
        return new Color(series[Math.floorMod(index, series.length)]);
    }
}
