package org.sondage.api.engine;

/** A provider threw, returned nonsense, overran its time or was removed. The message names it and its bundle. */
public final class ProviderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes an exception with a message for the user. */
    public ProviderException(String message) {
        super(message);
    }

    /** Makes an exception with a message for the user and a cause for {@code --debug}. */
    public ProviderException(String message, Throwable cause) {
        super(message, cause);
    }
}
