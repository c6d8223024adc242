package org.sondage.api.inversion;

import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Finding;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;
import org.sondage.api.Settings;

/**
 * Finds an earth that explains a sounding. The engine, never the method, computes the misfit of what it returns.
 *
 * <p>The same request must give the same solution. A method that cannot go on returns its best model with a warning
 * that gives the reason.
 */
@ConsumerType
@ProviderKind("inversion")
public interface Inversion extends Provider {
    /**
     * Inverts one sounding.
     *
     * @throws org.sondage.api.InputException if the request cannot be met, as with more unknowns than readings
     */
    Solution invert(InversionRequest request);

    /** Returns why the method does not apply, such as {@code it needs a start model}, or nothing if it does. */
    default Optional<String> limitation(InversionRequest request) {
        return Optional.empty();
    }

    /** Returns the {@link #limitation} as a finding. The engine asks this, so override it to give a code or a remedy. */
    default Optional<Finding> refusal(InversionRequest request) {
        return limitation(request).map(reason -> Finding.error("does-not-apply", reason));
    }

    /**
     * Returns the settings under which the method is that of its paper, with none of the improvements that it makes by
     * default. There are none if its defaults are the paper's, or if it has no paper.
     */
    default Settings published() {
        return Settings.none();
    }

    /** Returns the constraints that the method obeys. The user is warned of any other that they give. */
    default Set<Constraints.Kind> obeys() {
        return Set.of();
    }
}
