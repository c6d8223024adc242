package org.sondage.api.io;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;
import org.sondage.api.survey.Sounding;

/** Looks for one kind of fault in a sounding. It runs before every inversion, so keep it quick. */
@ConsumerType
@ProviderKind("check")
public interface DataCheck extends Provider {
    /**
     * Something that a user should look at.
     *
     * @param message a plain sentence that names the readings and the likely cause
     * @param readings the indices of the readings concerned, if any
     */
    record Finding(String message, List<Integer> readings) {
        /** Copies the indices. */
        public Finding {
            readings = List.copyOf(readings);
        }
    }

    /** Returns what is wrong, and changes nothing. */
    List<Finding> check(Sounding sounding);

    /**
     * Returns the same as warnings, with the check's id for their code. The engine asks this, so override it to give
     * values and remedies.
     */
    default List<org.sondage.api.Finding> examine(Sounding sounding) {
        return check(sounding).stream()
                .map(found ->
                        org.sondage.api.Finding.warning(id(), found.message()).withReadings(found.readings()))
                .toList();
    }
}
