package org.sondage.api.engine;

/** Who made a result, and from what. Each part is an empty string where it is not known. Immutable. */
public final class Origin {
    private final String bundle;
    private final String version;
    private final String forwardModel;
    private final String forwardVersion;
    private final String inputDigest;

    private Origin(String bundle, String version, String forwardModel, String forwardVersion, String inputDigest) {
        this.bundle = bundle;
        this.version = version;
        this.forwardModel = forwardModel;
        this.forwardVersion = forwardVersion;
        this.inputDigest = inputDigest;
    }

    /** Returns an origin of these parts. */
    public static Origin of(String bundle, String version, String forwardModel, String inputDigest) {
        return new Origin(bundle, version, forwardModel, "", inputDigest);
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

    /** Returns the version of that forward model's bundle. */
    public String forwardVersion() {
        return forwardVersion;
    }

    /** Returns a copy with the version of the forward model's bundle. */
    public Origin withForwardVersion(String ofItsBundle) {
        return new Origin(bundle, version, forwardModel, ofItsBundle, inputDigest);
    }

    /** Returns the SHA-256 digest of the readings, in hexadecimal. */
    public String inputDigest() {
        return inputDigest;
    }
}
