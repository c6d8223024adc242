package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;
import org.sondage.api.InputException;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;
import org.sondage.api.engine.Catalog;

/** The providers in the service registry. Each is instantiated only when a search reaches it. */
final class ServiceCatalog implements Catalog, ServiceListener {
    private final BundleContext context;
    private final Executor loader;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<Class<?>, Map<ServiceReference<?>, Registration<?>>> known = new ConcurrentHashMap<>();
    /** Replaced, not cleared, so that a search which began before a change cannot store what it found. */
    private volatile Map<Class<?>, List<Registration<?>>> current = new ConcurrentHashMap<>();

    ServiceCatalog(BundleContext context, Executor loader) {
        this.loader = loader;
        this.context = context;
    }

    @Override
    public void serviceChanged(ServiceEvent event) {
        if (event.getType() == ServiceEvent.UNREGISTERING) {
            for (Map<ServiceReference<?>, Registration<?>> registrations : known.values()) {
                Registration<?> leaving = registrations.remove(event.getServiceReference());
                if (leaving != null) {
                    leaving.withdraw();
                }
            }
        }
        current = new ConcurrentHashMap<>();
        listeners.forEach(Runnable::run);
    }

    @Override
    public <P extends Provider> List<Entry<P>> all(Class<P> kind) {
        return all(kind, problem -> {});
    }

    private <P extends Provider> List<Entry<P>> all(Class<P> kind, Consumer<Problem> problems) {
        Map<String, Entry<P>> byId = new HashMap<>();
        for (Registration<?> registration : registrations(kind)) {
            Registration<P> entry = registration.as(kind);
            Optional<String> fault = entry.load(loader);
            Entry<P> holder = fault.isPresent() ? null : byId.putIfAbsent(entry.id(), entry);
            if (holder != null) {
                fault = Optional.of(
                        "the " + entry.kind() + " id '" + entry.id() + "' is already taken by " + holder.bundle());
            }
            fault.ifPresent(message -> problems.accept(new Problem(entry.location(), message)));
        }
        return byId.values().stream().sorted(Comparator.comparing(Entry::id)).toList();
    }

    @Override
    public <P extends Provider> Optional<Entry<P>> find(Class<P> kind, String id) {
        for (Registration<?> registration : registrations(kind)) {
            if (registration.load(loader).isEmpty() && registration.id().equals(id)) {
                return Optional.of(registration.as(kind));
            }
        }
        return Optional.empty();
    }

    @Override
    public <P extends Provider> Entry<P> require(Class<P> kind, String id) {
        return find(kind, id).orElseThrow(() -> {
            String ids = all(kind).stream().map(Entry::id).collect(Collectors.joining(", "));
            return new InputException("unknown " + Registration.noun(Registration.word(kind)) + " '" + id + "'; "
                    + (ids.isEmpty() ? "none is installed" : "the known ones are " + ids));
        });
    }

    @Override
    public List<Entry<?>> everything() {
        List<Entry<?>> entries = new ArrayList<>();
        kinds().forEach(kind -> entries.addAll(all(kind)));
        entries.sort(Comparator.comparing(Entry::kind));
        return entries;
    }

    @Override
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        kinds().forEach(kind -> all(kind, problems::add));
        return problems;
    }

    @Override
    public Subscription onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Returns the services of a kind with those of the bundle installed first in front. */
    private List<Registration<?>> registrations(Class<? extends Provider> kind) {
        Map<Class<?>, List<Registration<?>>> snapshot = current;
        List<Registration<?>> found = snapshot.get(kind);
        if (found == null) {
            Map<ServiceReference<?>, Registration<?>> ofKind =
                    known.computeIfAbsent(kind, key -> new ConcurrentHashMap<>());
            found = new ArrayList<>();
            for (ServiceReference<?> reference : references(kind.getName())) {
                Bundle bundle = reference.getBundle();
                if (bundle != null) {
                    found.add(ofKind.computeIfAbsent(
                            reference, key -> new Registration<>(kind, context, reference, bundle)));
                }
            }
            found.sort(Registration.INSTALLATION_ORDER);
            snapshot.put(kind, found);
        }
        return found;
    }

    private Set<Class<? extends Provider>> kinds() {
        Set<Class<? extends Provider>> kinds = new LinkedHashSet<>();
        for (ServiceReference<?> reference : references(null)) {
            for (String name : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
                asKind(reference.getBundle(), name).ifPresent(kinds::add);
            }
        }
        return kinds;
    }

    private static Optional<Class<? extends Provider>> asKind(@Nullable Bundle bundle, String name) {
        try {
            Class<?> type = bundle == null ? Object.class : bundle.loadClass(name);
            return type.isAnnotationPresent(ProviderKind.class) && Provider.class.isAssignableFrom(type)
                    ? Optional.of(type.asSubclass(Provider.class))
                    : Optional.empty();
        } catch (ClassNotFoundException | LinkageError | IllegalStateException notOurs) {
            return Optional.empty();
        }
    }

    private List<ServiceReference<?>> references(@Nullable String type) {
        try {
            ServiceReference<?>[] references = context.getAllServiceReferences(type, null);
            return references == null ? List.of() : Arrays.asList(references);
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException("no filter was given", impossible);
        }
    }
}
