package org.sondage.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something that a bundle offers under an id: an array, a forward model, an inversion, a reader, a command.
 *
 * <p>Register it with {@code @Component}. One instance serves every thread, so keep no state between calls.
 */
@ConsumerType
public interface Provider {
    /** Returns the name that users type: lower-case words joined by hyphens, unique among providers of its kind. */
    String id();

    /** Returns one line that says what this is, for help and lists. */
    String summary();

    /** Returns what a user may adjust. Flags, help, validation and forms all come from this list. */
    default List<Setting<?>> settings() {
        return List.of();
    }
}
