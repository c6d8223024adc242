package org.sondage.api.engine;

/** Who made a result, and from what. Each part is an empty string where it is not known. Immutable. */
public final class Origin {
    private final String bundle;
    private final String version;
    private final String forwardModel;
    private final String inputDigest;

    private Origin(String bundle, String version, String forwardModel, String inputDigest) {
        this.bundle = bundle;
        this.version = version;
        this.forwardModel = forwardModel;
        this.inputDigest = inputDigest;
    }

    /** Returns an origin of these parts. */
    public static Origin of(String bundle, String version, String forwardModel, String inputDigest) {
        return new Origin(bundle, version, forwardModel, inputDigest);
    }

    /** Returns the symbolic name of the method's bundle. */
    public String bundle() {
        return bundle;
    }

    /** Returns the version of the method's bundle. */
    public String version() {
        return version;
    }

    /** Returns the id of the forward model that the method was given. */
    public String forwardModel() {
        return forwardModel;
    }

    /** Returns the SHA-256 digest of the readings, in hexadecimal. */
    public String inputDigest() {
        return inputDigest;
    }
}
