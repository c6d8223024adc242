package org.sondage.api.command;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;

/**
 * A command of the command line: {@code sondage ID [OPERAND...] [--KEY VALUE]...}. Each of its settings is a flag. The
 * host adds {@code --json}, {@code --out}, {@code --debug} and {@code --help}.
 */
@ConsumerType
@ProviderKind("command")
public interface Command extends Provider {
    /** How a command ended. */
    enum Outcome {
        /** Everything was done: exit status 0. */
        DONE,
        /** Some result failed and the others were delivered: exit status 1. */
        PARTLY_FAILED
    }

    /** Returns the operands as help shows them, such as {@code FILE...}, or an empty string if it takes none. */
    default String operands() {
        return "";
    }

    /** Returns whole command lines that show typical use. */
    default List<String> examples() {
        return List.of();
    }

    /** Returns lines that its help shows below the flags. */
    default List<String> details() {
        return List.of();
    }

    /**
     * Runs the command.
     *
     * @throws org.sondage.api.InputException for bad usage or input, which the host shows with exit status 2
     */
    Outcome run(Invocation invocation) throws IOException;
}
