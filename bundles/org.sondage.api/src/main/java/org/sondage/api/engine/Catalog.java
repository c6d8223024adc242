package org.sondage.api.engine;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.sondage.api.Provider;

/** The providers that are installed now. They come and go with their bundles, so look them up when needed. */
@ProviderType
public interface Catalog {
    /**
     * A provider with its origin.
     *
     * @param <P> the service interface
     */
    @ProviderType
    interface Entry<P extends Provider> {
        /** Returns the provider. */
        P provider();

        /** Returns its id, summary and settings as it gave them when it was loaded. Asking these calls no plugin. */
        Provider description();

        /** Returns its id. */
        String id();

        /** Returns the word for its kind, such as {@code inversion}. */
        String kind();

        /** Returns the symbolic name of its bundle. */
        String bundle();

        /** Returns the version of its bundle. */
        String version();

        /** Returns whether it is still installed. */
        boolean isPresent();
    }

    /**
     * A service that is registered but cannot be used.
     *
     * @param location the location of its bundle, as the framework has it
     * @param message the reason in plain words, such as an id that is already taken
     */
    record Problem(String location, String message) {}

    /** Stops notifications. */
    @ProviderType
    interface Subscription extends AutoCloseable {
        @Override
        void close();
    }

    /** Returns the providers of one kind, by id. Of two with one id, that of the bundle installed first is kept. */
    <P extends Provider> List<Entry<P>> all(Class<P> kind);

    /** Returns the provider of one kind with this id. */
    <P extends Provider> Optional<Entry<P>> find(Class<P> kind, String id);

    /**
     * Returns the provider of one kind with this id.
     *
     * @throws org.sondage.api.InputException if there is none; it lists the known ids
     */
    <P extends Provider> Entry<P> require(Class<P> kind, String id);

    /** Returns the providers of every kind, by kind and id. */
    List<Entry<?>> everything();

    /** Returns the services that cannot be used. */
    List<Problem> problems();

    /** Calls the listener, on any thread, after a service has come or gone. */
    Subscription onChange(Runnable listener);
}
