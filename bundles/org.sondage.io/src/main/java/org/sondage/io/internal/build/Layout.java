package org.sondage.io.internal.build;

import org.sondage.api.survey.Geometry;

/** Where the electrodes stood for each row of a block. */
interface Layout {
    /** Returns whether a row says where its electrodes stood. */
    boolean places(int row);

    /**
     * Returns the geometry of a row.
     *
     * @throws org.sondage.api.InputException if it is impossible; the message names the line
     */
    Geometry geometry(int row);

    /** Returns the id of a row's array, or an empty string if the geometries must tell. */
    String array(int row);

    /** Returns the size in metres of the unit in which the lengths are written. */
    double lengthUnit();
}
