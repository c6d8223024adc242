package org.sondage.api;

/**
 * A fault in what the user gave. The message is shown as it is, with no stack trace, so it is one line that names the
 * value, its unit, where it stood and what is allowed.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes an exception with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Makes an exception with a message for the user and a cause for {@code --debug}. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns this fault with its place in front, such as {@code line 7 of ves3.csv}. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
