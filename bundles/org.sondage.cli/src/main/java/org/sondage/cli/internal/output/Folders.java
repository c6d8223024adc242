package org.sondage.cli.internal.output;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sondage.api.command.Invocation;
import org.sondage.output.StagedFolder;

/** Opens the output folder of a command. */
public final class Folders {
    private Folders() {}

    /** Whatever file an argument names counts as an input, so that a plugin's flags are covered too. */
    public static StagedFolder open(Invocation invocation, Path folder) throws IOException {
        List<String> named = new ArrayList<>(invocation.operands());
        invocation
                .settings()
                .keys()
                .forEach(key -> named.addAll(invocation.settings().texts(key)));
        named.replaceAll(name -> name.equals("-") ? "/dev/stdin" : name);
        List<Path> inputs = named.stream()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
        return new StagedFolder(folder, invocation.arguments().get(0), inputs, invocation::tell);
    }
}
