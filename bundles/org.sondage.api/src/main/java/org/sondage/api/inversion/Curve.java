package org.sondage.api.inversion;

/** A named series that a method hands out beside its model, such as a kernel or a spectrum. Immutable. */
public final class Curve {
    /**
     * How one coordinate is drawn.
     *
     * @param label the quantity with its unit, such as {@code Depth (m)}
     * @param logarithmic whether the scale is logarithmic
     */
    public record Axis(String label, boolean logarithmic) {}

    private final String name;
    private final Axis xAxis;
    private final Axis yAxis;
    private final double[] x;
    private final double[] y;

    private Curve(String name, Axis xAxis, double[] x, Axis yAxis, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y values");
        }
        this.name = name;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.x = x.clone();
        this.y = y.clone();
    }

    /** Returns a curve with a name such as {@code reflection coefficients}, which titles its figure and its file. */
    public static Curve of(String name, Axis xAxis, double[] x, Axis yAxis, double[] y) {
        return new Curve(name, xAxis, x, yAxis, y);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns how x is drawn. */
    public Axis xAxis() {
        return xAxis;
    }

    /** Returns how y is drawn. */
    public Axis yAxis() {
        return yAxis;
    }

    /** Returns the x values. */
    public double[] x() {
        return x.clone();
    }

    /** Returns the y values. */
    public double[] y() {
        return y.clone();
    }
}
