package org.sondage.io.internal.build;

/** What can be wrong with the rows of one sounding. */
enum Fault {
    EMPTY("left out, with no measured value"),
    UNREADABLE("left out, as the value is not a number"),
    UNPLACED("left out, with a value but no spacing"),
    PARTLY_UNREADABLE("a cell is not a number, and the other columns are used"),
    FACTOR("the stated K disagrees with the spacings, and is not used"),
    RESISTANCE("the stated resistance, which is kept, disagrees with V and I"),
    RESISTIVITY("the stated apparent resistivity, which is kept, disagrees with the other columns"),
    ERROR("the stated error is negative or not a number, and is not used"),
    MOVED("the station's coordinates change; those of its first row are kept");

    private final String words;

    Fault(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }
}
