package org.sondage.cli.internal.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;

/**
 * What a command has read.
 *
 * @param places where each sounding of the dataset came from
 */
public record Intake(Dataset dataset, List<Place> places) {
    /** A file, or none if it could not be read, and the index of a sounding in it. */
    public record Place(@Nullable DataSource file, int index) {}
}
