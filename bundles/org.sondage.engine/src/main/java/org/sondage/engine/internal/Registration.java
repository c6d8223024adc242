package org.sondage.engine.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;
import org.sondage.api.Setting;
import org.sondage.api.engine.Catalog;

/** One registered service, which becomes a catalog entry once it has loaded and described itself without fault. */
final class Registration<P extends Provider> implements Catalog.Entry<P> {
    static final Comparator<Registration<?>> INSTALLATION_ORDER = (first, second) -> {
        int byBundle = Long.compare(first.bundle.getBundleId(), second.bundle.getBundleId());
        return byBundle != 0 ? byBundle : second.reference.compareTo(first.reference);
    };

    /** Commas, colons and blanks would break lists of ids on the command line. */
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*");

    /** No flag has been read when providers describe themselves, so this limit is fixed. */
    private static final int SECONDS_TO_LOAD = 20;

    private record Description(String id, String summary, List<Setting<?>> settings) implements Provider {}

    private final Class<P> kind;
    private final BundleContext context;
    private final ServiceReference<?> reference;
    private final Bundle bundle;
    private final String bundleName;
    private final String version;
    private volatile boolean withdrawn;
    private volatile @Nullable P provider;
    private volatile Provider description = new Description("", "", List.of());
    private @Nullable FutureTask<Optional<String>> loading;
    private long deadline;

    Registration(Class<P> kind, BundleContext context, ServiceReference<?> reference, Bundle bundle) {
        this.kind = kind;
        this.context = context;
        this.reference = reference;
        this.bundle = bundle;
        this.bundleName = String.valueOf(bundle.getSymbolicName());
        this.version = bundle.getVersion().toString();
    }

    static String word(Class<?> kind) {
        ProviderKind named = kind.getAnnotation(ProviderKind.class);
        return named == null ? kind.getSimpleName() : named.value();
    }

    /** Returns the word for a kind as a sentence needs it. */
    static String noun(String kind) {
        return kind.equals("forward") ? "forward model" : kind.replace('-', ' ');
    }

    /** Instantiates the provider if that is not yet done, and returns what is wrong with it. */
    Optional<String> load(Executor loader) {
        if (!isPresent()) {
            return Optional.of("it has been removed");
        }
        if (provider != null) {
            return Optional.empty();
        }
        FutureTask<Optional<String>> task;
        long until;
        synchronized (this) {
            // One that failed is tried again, and one that hangs is waited for only once.
            if (loading == null || loading.isDone()) {
                loading = new FutureTask<>(this::instantiate);
                deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_TO_LOAD);
                loader.execute(loading);
            }
            task = loading;
            until = deadline;
        }
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get(until - System.nanoTime(), TimeUnit.NANOSECONDS);
                } catch (InterruptedException forTheCaller) {
                    interrupted = true;
                }
            }
        } catch (TimeoutException hanging) {
            return Optional.of(name() + " has not described itself within " + SECONDS_TO_LOAD + " s");
        } catch (ExecutionException failure) {
            return Optional.of(name() + " cannot describe itself: " + failure.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private String name() {
        Object component = reference.getProperty("component.name");
        return "the " + noun(kind()) + " "
                + (component == null ? "service " + reference.getProperty(Constants.SERVICE_ID) : component);
    }

    private Optional<String> instantiate() {
        P service = kind.cast(context.getService(reference));
        if (service == null) {
            return Optional.of(name() + " could not be created: its constructor or activate method fails");
        }
        String claimed = service.id();
        if (!ID.matcher(claimed).matches()) {
            return Optional.of(name() + " has the id '" + claimed + "'; use lower-case words joined by hyphens");
        }
        description = new Description(
                claimed,
                Objects.requireNonNull(service.summary(), "summary() returned null"),
                List.copyOf(service.settings()));
        provider = service;
        return Optional.empty();
    }

    void withdraw() {
        withdrawn = true;
    }

    @SuppressWarnings("unchecked") // The kind is compared first.
    <K extends Provider> Registration<K> as(Class<K> wanted) {
        if (!kind.equals(wanted)) {
            throw new ClassCastException(kind + " is not " + wanted);
        }
        return (Registration<K>) this;
    }

    String location() {
        return bundle.getLocation();
    }

    @Override
    public P provider() {
        return Objects.requireNonNull(provider);
    }

    @Override
    public String id() {
        return description.id();
    }

    @Override
    public Provider description() {
        return description;
    }

    @Override
    public String kind() {
        return word(kind);
    }

    @Override
    public String bundle() {
        return bundleName;
    }

    @Override
    public String version() {
        return version;
    }

    @Override
    public boolean isPresent() {
        return !withdrawn && reference.getBundle() != null;
    }
}
