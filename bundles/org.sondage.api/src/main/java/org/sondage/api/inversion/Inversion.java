package org.sondage.api.inversion;

import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;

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

    /** Returns the constraints that the method obeys. The user is warned of any other that they give. */
    default Set<Constraints.Kind> obeys() {
        return Set.of();
    }
}
