package org.sondage.api.command;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.sondage.api.Finding;
import org.sondage.api.Progress;
import org.sondage.api.Settings;
import org.sondage.api.io.OutputFolder;

/** One run of a command: what the user typed, and where to answer. */
@ProviderType
public interface Invocation {
    /** Returns every argument as typed, the command's id first, so that the run can be repeated. */
    List<String> arguments();

    /** Returns the arguments that are not flags. */
    List<String> operands();

    /** Returns the values given for the command's settings, already validated. */
    Settings settings();

    /** Returns whether standard output must hold one JSON document and nothing else. */
    boolean json();

    /** Returns the folder given with {@code --out}, which is created by this call if need be. */
    Optional<Path> outputFolder();

    /** Returns the folder given with {@code --out}, or else creates one that is new. */
    Path outputFolderOrNew();

    /** Returns the safe way to write into {@link #outputFolder()}. The host delivers the files when the command ends. */
    Optional<OutputFolder> output();

    /** Returns the safe way to write into {@link #outputFolderOrNew()}. */
    OutputFolder outputOrNew();

    /** Returns standard input. */
    InputStream in();

    /** Returns standard output. */
    PrintWriter out();

    /** Shows a warning on standard error. */
    void warn(String message);

    /** Shows a finding on standard error, with its remedies worded as flags. */
    void tell(Finding finding);

    /** Shows a remark on standard error, such as where a file was saved. */
    void inform(String message);

    /** Returns the progress bar on standard error. */
    Progress progress();
}
