package org.sondage.io.internal.build;

import org.sondage.api.Finding;

/** What can be wrong with the rows of one sounding. */
enum Fault {
    EMPTY(Finding.warning("value-missing", "left out, with no measured value")),
    UNREADABLE(Finding.warning("value-unreadable", "left out, as the value is not a number")),
    UNPLACED(Finding.warning("spacing-missing", "left out, with a value but no spacing")),
    IMPOSSIBLE(Finding.warning("geometry-impossible", "left out, as the electrodes cannot have stood so")),
    UNSIGNED(Finding.warning(
            "signs-assumed",
            "K is negative and no measured value has a sign, so the resistivity is taken as positive")),
    REVERSED(Finding.warning(
            "signs-assumed", "every value is negative, as when M and N are swapped, and is taken as positive")),
    RECENTRED(Finding.warning(
            "positions-assumed",
            "A is always at one place, so the positions are taken to count from A, and the spread to keep its centre")),
    PARTLY_UNREADABLE(Finding.warning("cell-unreadable", "a cell is not a number, and the other columns are used")),
    FACTOR(Finding.warning("factor-disagrees", "the stated K disagrees with the spacings, and is not used")),
    RESISTANCE(Finding.warning("resistance-disagrees", "the stated resistance, which is kept, disagrees with V and I")),
    RESISTIVITY(Finding.warning(
            "resistivity-disagrees",
            "the stated apparent resistivity, which is kept, disagrees with the other columns")),
    ERROR(Finding.warning("error-unreadable", "the stated error is negative or not a number, and is not used")),
    MOVED(Finding.warning("station-moved", "the station's coordinates change; those of its first row are kept"));

    private final String code;
    private final String words;

    Fault(Finding warning) {
        code = warning.code();
        words = warning.message();
    }

    /** Returns the warning, which ends with this example. */
    Finding warning(String example) {
        return Finding.warning(code, words + example);
    }
}
