package org.sondage.api.engine;

import org.sondage.api.Finding;

/** A provider threw, returned nonsense, overran its time or was removed. The message names it and its bundle. */
public final class ProviderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private String code = "provider-failed";

    /** Makes an exception with a message for the user. */
    public ProviderException(String message) {
        super(message);
    }

    /** Makes an exception with a message for the user and a cause for {@code --debug}. */
    public ProviderException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Makes an exception with a code of its own, such as {@code timeout}. */
    public static ProviderException of(String code, String message) {
        ProviderException failure = new ProviderException(message);
        failure.code = code;
        return failure;
    }

    /** Returns the failure as a finding. */
    public Finding finding() {
        return Finding.error(code, String.valueOf(getMessage()));
    }
}
