package org.sondage.forward.filter.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.sondage.api.survey.Geometry;

/** Readings on the surface with their weight matrices, each built when first needed. For any number of threads. */
final class SurfaceSurvey {
    private final List<Geometry> geometries;
    private final AtomicReferenceArray<WeightMatrix> matrices = new AtomicReferenceArray<>(Resolution.values().length);

    SurfaceSurvey(List<Geometry> geometries) {
        this.geometries = List.copyOf(geometries);
    }

    List<Geometry> geometries() {
        return geometries;
    }

    /** Two threads may both build a matrix; the two are equal. */
    WeightMatrix matrix(Resolution resolution) {
        int slot = resolution == Resolution.ORDINARY ? 0 : 1;
        WeightMatrix matrix = matrices.get(slot);
        if (matrix == null) {
            matrix = new WeightMatrix(geometries, resolution);
            matrices.set(slot, matrix);
        }
        return matrix;
    }
}
