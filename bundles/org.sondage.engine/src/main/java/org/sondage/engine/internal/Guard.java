package org.sondage.engine.internal;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.ProviderException;

/** Calls into a provider so that whatever goes wrong there fails alone and by name. */
final class Guard {
    /** The code for an answer that cannot be used. */
    static final String NONSENSE = "provider-nonsense";

    private Guard() {}

    static <T> T call(Catalog.Entry<?> provider, Callable<T> work) {
        T value;
        Catalog.Entry<?> caller = Turn.passTo(provider);
        try {
            value = work.call();
        } catch (Throwable thrown) {
            throw explain(provider, thrown);
        } finally {
            Turn.passTo(caller);
        }
        if (value == null) {
            throw blame(provider, NONSENSE, "returned null");
        }
        return value;
    }

    /** Returns what to throw for something that a provider threw. Bad input and cancellation are not its fault. */
    static RuntimeException explain(Catalog.Entry<?> provider, Throwable thrown) {
        if (!provider.isPresent()) {
            return removed(provider);
        }
        Throwable cause = thrown.getCause();
        if (cause != null && (thrown instanceof ExecutionException || thrown instanceof CompletionException)) {
            return explain(provider, cause);
        }
        if (thrown instanceof InputException
                || thrown instanceof ProviderException
                || thrown instanceof CancellationException) {
            return (RuntimeException) thrown;
        }
        String what;
        if (thrown instanceof StackOverflowError) {
            what = "overflowed its stack";
        } else if (thrown instanceof OutOfMemoryError) {
            what = "ran out of memory";
        } else {
            what = "threw " + thrown.toString().lines().findFirst().orElse("");
        }
        return new ProviderException(name(provider) + " " + what, thrown);
    }

    static ProviderException removed(Catalog.Entry<?> provider) {
        return blame(provider, "provider-removed", "was removed during the run");
    }

    static ProviderException blame(Catalog.Entry<?> provider, String code, String what) {
        return ProviderException.of(code, name(provider) + " " + what);
    }

    /** Returns the finding of a refusal, a provider's failure or a cancel. Anything else is a fault of the engine. */
    static Finding findingOf(Throwable fault) {
        if (fault instanceof InputException refusal) {
            return refusal.finding();
        }
        if (fault instanceof ProviderException failure) {
            return failure.finding();
        }
        return fault instanceof CancellationException
                ? Finding.error("cancelled", "cancelled")
                : Finding.error("internal-error", "the engine broke with " + fault);
    }

    private static String name(Catalog.Entry<?> provider) {
        return "the " + Registration.noun(provider.kind()) + " '" + provider.id() + "' (" + provider.bundle() + " "
                + provider.version() + ")";
    }
}
