package org.sondage.output;

import org.osgi.annotation.versioning.ProviderType;
import org.sondage.api.engine.Recipe;
import org.sondage.api.survey.Sounding;

/** Writes the command that repeats a result. The command line offers this service, so no other host knows its flags. */
@ProviderType
public interface CommandWriter {
    /**
     * Returns the command, quoted for this system's shell, that inverts one sounding of a file by a recipe.
     *
     * @param startFile where the caller has saved the recipe's start model; unused if it has none
     */
    String invert(String dataFile, Sounding sounding, Recipe recipe, String startFile);
}
