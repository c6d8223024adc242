package org.sondage.io.project.file;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.sondage.api.InputException;
import org.sondage.api.io.DataSource;
import org.sondage.io.project.Project;
import org.sondage.io.project.internal.ProjectJson;
import org.sondage.io.project.internal.Signature;
import org.sondage.json.Json;
import org.sondage.output.AtomicFile;

/** Reads and saves projects. No provider is asked anything, so a project opens whole when a plugin is missing. */
public final class ProjectFile {
    /** The extension of project files, without its dot. */
    public static final String EXTENSION = Signature.EXTENSION;

    private ProjectFile() {}

    /** Returns whether the name or the start of a file says that it is a project. */
    public static boolean recognises(DataSource source) throws IOException {
        return Signature.isBorneBy(source);
    }

    /**
     * Reads a project.
     *
     * @throws InputException if it is damaged, is no project, or has a format newer than this version knows
     */
    public static Project read(DataSource source) {
        return ProjectJson.read(source);
    }

    /** Saves a project atomically: after a failure or a kill the file is as it was. */
    public static void save(Project project, Path file) throws IOException {
        AtomicFile.write(
                file,
                out -> Json.print(
                        new OutputStreamWriter(out, StandardCharsets.UTF_8), json -> ProjectJson.write(json, project)));
    }
}
