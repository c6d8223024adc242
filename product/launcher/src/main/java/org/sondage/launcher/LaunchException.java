package org.sondage.launcher;

/** The installation cannot start as asked. The message is for the user and names the cause. */
public final class LaunchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes an exception with a message for the user. */
    public LaunchException(String message) {
        super(message);
    }

    /** Makes an exception with a message for the user and a cause for {@code --debug}. */
    public LaunchException(String message, Throwable cause) {
        super(message, cause);
    }
}
