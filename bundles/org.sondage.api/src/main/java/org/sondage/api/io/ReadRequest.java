package org.sondage.api.io;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.sondage.api.Settings;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;

/** Everything that a reader is given. */
@ProviderType
public interface ReadRequest {
    /** Returns the bytes to read. */
    DataSource source();

    /** Returns the id of the array, if the user named one. */
    Optional<String> array();

    /** Returns the values given for the reader's settings, already validated. */
    Settings settings();

    /** Returns whether only the layout is wanted, so that a table with no measured values is acceptable. */
    boolean surveyOnly();

    /**
     * Lays out a reading with an installed array. Equal spacings share one geometry.
     *
     * @throws org.sondage.api.InputException if the array is unknown or refuses the spacing
     */
    Geometry layOut(String array, Spacing spacing);
}
