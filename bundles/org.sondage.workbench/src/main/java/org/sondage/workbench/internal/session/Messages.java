package org.sondage.workbench.internal.session;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.DefaultListModel;
import javax.swing.ListModel;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.engine.ProviderException;
import org.sondage.workbench.internal.widgets.Remedies;

/** What the workbench has told the user, oldest first. */
public final class Messages {
    private static final int MOST_KEPT = 500;
    private static final int MOST_CAUSES = 5;

    /** One line for the user. */
    public record Message(String text, boolean isWarning) {}

    private final DefaultListModel<Message> model = new DefaultListModel<>();

    public ListModel<Message> model() {
        return model;
    }

    public void inform(String text) {
        add(new Message(text, false));
    }

    public void warn(String text) {
        add(new Message(text, true));
    }

    /** Reports a failure of something that the user asked for. */
    public void failed(String what, Throwable failure) {
        warn(what + ": " + explain(failure));
    }

    /** Returns a failure in words, with what to do about it. */
    public static String explain(Throwable failure) {
        return Remedies.say(findingOf(failure));
    }

    /** Returns the reason of a failure that was worded for users, and the type, the causes and the place of any other. */
    public static Finding findingOf(Throwable failure) {
        if (failure instanceof InputException refusal) {
            return refusal.finding();
        }
        if (failure instanceof ProviderException fault) {
            return fault.finding();
        }
        StringBuilder text = new StringBuilder(failure.toString());
        Throwable root = failure;
        for (int depth = 0; depth < MOST_CAUSES && root.getCause() != null; depth++) {
            Throwable cause = root.getCause();
            // A wrapper that was given no message of its own has quoted its cause already.
            text.append(cause.toString().equals(root.getMessage()) ? "" : ", caused by " + cause);
            root = cause;
        }
        if (!(failure instanceof IOException) && root.getStackTrace().length > 0) {
            text.append(" at ").append(root.getStackTrace()[0]);
        }
        return Finding.error("internal-error", text.toString());
    }

    /** Runs code that may be a plugin's, and reports its failure in place of passing it on. */
    public <T> Optional<T> guarded(String what, Supplier<T> code) {
        try {
            return Optional.of(code.get());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            failed(what, failure);
            return Optional.empty();
        }
    }

    /** Runs code that may be a plugin's, and returns whether it succeeded. */
    public boolean attempt(String what, Runnable code) {
        return guarded(what, () -> {
                    code.run();
                    return true;
                })
                .isPresent();
    }

    // A fault that recurs on every repaint or drag step is told once.
    private void add(Message message) {
        if (model.isEmpty() || !model.lastElement().equals(message)) {
            model.addElement(message);
        }
        if (model.size() > MOST_KEPT) {
            model.remove(0);
        }
    }
}
