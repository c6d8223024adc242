package org.sondage.workbench.internal.model;

import java.awt.EventQueue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sondage.api.Selection;
import org.sondage.api.engine.Catalog;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;

/**
 * Which constraints each installed method obeys, so that a form shows only fields that count. Each method is asked once,
 * on a thread of its own, since a plugin that hangs must not take the window with it. Call it on the event thread.
 */
public final class MethodAbilities {
    private final Catalog catalog;
    private final Runnable answered;
    private final Map<Catalog.Entry<Inversion>, Set<Constraints.Kind>> known = new HashMap<>();

    /** The second argument is run on the event thread whenever a method has answered. */
    public MethodAbilities(Catalog catalog, Runnable answered) {
        this.catalog = catalog;
        this.answered = answered;
    }

    /** Returns whether a method is installed and has said that it obeys a sort of constraint. */
    public boolean obeys(Selection method, Constraints.Kind kind) {
        List<Catalog.Entry<Inversion>> installed = catalog.all(Inversion.class);
        known.keySet().retainAll(installed);
        for (Catalog.Entry<Inversion> entry : installed) {
            if (known.putIfAbsent(entry, Set.of()) == null) {
                askLater(entry);
            }
        }
        return known.entrySet().stream()
                .anyMatch(each -> each.getKey().id().equals(method.id())
                        && each.getValue().contains(kind));
    }

    private void askLater(Catalog.Entry<Inversion> entry) {
        Thread thread = new Thread(
                () -> {
                    Set<Constraints.Kind> kinds = ask(entry);
                    EventQueue.invokeLater(() -> {
                        known.replace(entry, kinds);
                        answered.run();
                    });
                },
                "workbench question to " + entry.id());
        thread.setDaemon(true);
        thread.start();
    }

    /** Asks a method, off the event thread. The engine tells of one that breaks here when it is run. */
    static Set<Constraints.Kind> ask(Catalog.Entry<Inversion> method) {
        try {
            return Set.copyOf(method.provider().obeys());
        } catch (RuntimeException | LinkageError broken) {
            return Set.of();
        }
    }
}
