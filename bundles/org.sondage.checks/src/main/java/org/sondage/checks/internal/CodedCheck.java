package org.sondage.checks.internal;

import java.util.List;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Sounding;

/** A check that gives codes, values and remedies, and answers {@link #check} from them. */
abstract class CodedCheck implements DataCheck {
    @Override
    public abstract List<org.sondage.api.Finding> examine(Sounding sounding);

    @Override
    public final List<Finding> check(Sounding sounding) {
        return examine(sounding).stream()
                .map(found -> new Finding(found.message(), found.readings()))
                .toList();
    }

    /** Returns a warning. Within a check, the simple name {@code Finding} is that of {@link DataCheck.Finding}. */
    static org.sondage.api.Finding warning(String code, String message) {
        return org.sondage.api.Finding.warning(code, message);
    }
}
