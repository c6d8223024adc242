package org.sondage.plugins.internal;

import org.sondage.api.Provider;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.survey.ElectrodeArray;

/** The kinds of plugin for which a project can be written. */
enum Template {
    INVERSION("Method", "compare examples/csir.csv --methods layered,"),
    FORWARD("Response", "invert examples/csir.csv --forward "),
    ARRAY("Layout", "forward examples/gai-shan.json --spacings 1:100:10 --array ");

    private final String classSuffix;
    private final String trial;

    Template(String classSuffix, String trial) {
        this.classSuffix = classSuffix;
        this.trial = trial;
    }

    Class<? extends Provider> service() {
        return switch (this) {
            case INVERSION -> Inversion.class;
            case FORWARD -> ForwardModel.class;
            case ARRAY -> ElectrodeArray.class;
        };
    }

    /** Returns the end of the provider's class name, with which no type that it imports ends. */
    String classSuffix() {
        return classSuffix;
    }

    /** Returns the arguments of a command that shows the provider at work. */
    String trial(String id) {
        return trial + id;
    }
}
