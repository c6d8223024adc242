package org.sondage.launcher.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** What each shipped bundle needs and exports, as the build's resolver found it. */
public final class BundleIndex {
    /** Begins the key that lists the bundles to which a bundle is wired. */
    public static final String NEEDS = "needs.";

    /** Begins the key that names the bundle that exports a package. */
    public static final String EXPORTER = "exporter.";

    /** Begins the key that gives the SHA-256 digest of a bundle. */
    public static final String DIGEST = "sha256.";

    private final PropertyFile file;

    /** Reads the index of an installation. */
    public BundleIndex(Home home) {
        file = new PropertyFile(home.index());
    }

    /** Returns these bundles and all that they need, each after what it needs. */
    public Set<String> closure(Collection<String> bundles) {
        Set<String> closure = new LinkedHashSet<>();
        visit(bundles, new HashSet<>(), closure);
        return closure;
    }

    private void visit(Collection<String> bundles, Set<String> seen, Set<String> closure) {
        for (String bundle : bundles) {
            if (seen.add(bundle)) {
                visit(file.list(NEEDS + bundle), seen, closure);
                closure.add(bundle);
            }
        }
    }

    boolean isShipped(String bundle) {
        return !file.text(DIGEST + bundle).isEmpty();
    }

    Collection<String> digests() {
        return file.under(DIGEST).values();
    }

    /** Returns the shipped bundle that exports a package. */
    Optional<String> exporter(String packageName) {
        String bundle = file.text(EXPORTER + packageName);
        return bundle.isEmpty() ? Optional.empty() : Optional.of(bundle);
    }
}
