package org.sondage.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A fault in what the user gave. The message is shown as it is, with no stack trace, so it is one line that names the
 * value, its unit, where it stood and what is allowed.
 */
public final class InputException extends RuntimeException {
    /** The code of a refusal that has none of its own. */
    public static final String BAD_INPUT = "bad-input";

    /** The code with which the API's values refuse NaN. No user can type that, so a provider has computed it. */
    public static final String NOT_A_NUMBER = "not-a-number";

    private static final long serialVersionUID = 1L;

    /** Null where the refusal is plain text, as it is after serialisation. */
    private transient @Nullable Finding finding;

    /** Makes an exception with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Makes an exception with a message for the user and a cause for {@code --debug}. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Makes an exception that refuses for this reason. */
    public static InputException of(Finding reason) {
        InputException refusal = new InputException(reason.message());
        refusal.finding = reason.withSeverity(Finding.Severity.ERROR);
        return refusal;
    }

    /** Makes an exception that refuses for this reason, with a cause for {@code --debug}. */
    public static InputException of(Finding reason, Throwable cause) {
        InputException refusal = of(reason);
        refusal.initCause(cause);
        return refusal;
    }

    /** Makes an exception that refuses some numbers. Its code is {@link #NOT_A_NUMBER} if one of them is NaN. */
    public static InputException ofNumbers(String message, double... numbers) {
        return of(Finding.error(Arrays.stream(numbers).anyMatch(Double::isNaN) ? NOT_A_NUMBER : BAD_INPUT, message));
    }

    /** Returns the reason, with its code and its remedies. */
    public Finding finding() {
        return finding != null ? finding : Finding.error(BAD_INPUT, String.valueOf(getMessage()));
    }

    /** Returns this fault with its place in front, such as {@code line 7 of ves3.csv}. */
    public InputException at(String place) {
        return of(finding().at(place), this);
    }
}
