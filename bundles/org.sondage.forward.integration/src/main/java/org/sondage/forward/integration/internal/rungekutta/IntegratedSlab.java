package org.sondage.forward.integration.internal.rungekutta;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sondage.api.earth.Layer;
import org.sondage.forward.kernel.Slab;

/** A slab of any profile. An integration covers only the few lengths 1/λ that its result remembers. */
final class IntegratedSlab implements Slab {
    /** A start value is forgotten as exp(−2λζ); this is λζ. */
    private static final double MEMORY = 20;

    /** A slab thicker than this over λ passes no potential. */
    private static final double OPAQUE = 60;

    private final Riccati riccati;
    private final DoubleUnaryOperator resistivity;
    private final DoubleUnaryOperator conductivity;
    private final double[] mesh;
    private final double top;
    private final double bottom;
    private double wavenumber;
    private double attenuation;

    /** Takes the mesh of the whole layer, and the part of the layer in metres. */
    IntegratedSlab(Riccati riccati, Layer layer, double[] layerMesh, double start, double thickness) {
        this.riccati = riccati;
        double lastVarying = layerMesh[layerMesh.length - 1];
        resistivity = depth -> layer.resistivityAt(Math.min(depth, lastVarying));
        conductivity = depth -> 1 / resistivity.applyAsDouble(depth);
        top = start;
        bottom = Double.isFinite(thickness) ? start + thickness : Math.max(start, lastVarying);
        mesh = DoubleStream.concat(
                        DoubleStream.of(top, bottom),
                        Arrays.stream(layerMesh).filter(depth -> depth > top && depth < bottom))
                .sorted()
                .toArray();
    }

    @Override
    public double unbounded(double wavenumber) {
        this.wavenumber = wavenumber;
        double from = Math.min(bottom, top + MEMORY / wavenumber);
        return integrateUp(from, resistivity.applyAsDouble(from));
    }

    @Override
    public double raise(double wavenumber, double transform) {
        if (wavenumber * (bottom - top) > OPAQUE) {
            attenuation = 0;
            return unbounded(wavenumber);
        }
        this.wavenumber = wavenumber;
        double raised = integrateUp(bottom, transform);
        attenuation = Math.exp(-riccati.logGrowth());
        return raised;
    }

    private double integrateUp(double from, double transform) {
        riccati.start(transform);
        for (int i = mesh.length - 2; i >= 0; i--) {
            if (mesh[i] < from) {
                riccati.advance(wavenumber, resistivity, Math.min(from, mesh[i + 1]), mesh[i]);
            }
        }
        return riccati.value();
    }

    @Override
    public double attenuation() {
        return attenuation;
    }

    @Override
    public double lower(double admittance) {
        double from = Math.max(top, bottom - MEMORY / wavenumber);
        riccati.start(from > top ? conductivity.applyAsDouble(from) : admittance);
        for (int i = 1; i < mesh.length; i++) {
            if (mesh[i] > from) {
                riccati.advance(wavenumber, conductivity, Math.max(from, mesh[i - 1]), mesh[i]);
            }
        }
        return riccati.value();
    }
}
