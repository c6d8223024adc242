package org.sondage.charts.internal.plot;

import java.awt.Color;

/** Viridis (van der Walt and Smith, CC0): its lightness rises evenly, for colour-blind readers and in grey too. */
public final class ColourMap {
    private static final int[] STOPS = {
        0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151, 0xbddf26, 0xfde725
    };

    private ColourMap() {}

    /** Returns the colour at a position from 0 to 1; beyond them it is that of the end. */
    public static Color at(double position) {
        double place = Math.max(0, Math.min(1, position)) * (STOPS.length - 1);
        int below = Math.min(STOPS.length - 2, (int) place);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (STOPS[below] >> shift) & 0xff;
            int to = (STOPS[below + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return new Color(rgb);
    }
}
