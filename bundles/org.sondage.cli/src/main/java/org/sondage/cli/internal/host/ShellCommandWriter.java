package org.sondage.cli.internal.host;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.engine.Recipe;
import org.sondage.api.survey.Sounding;
import org.sondage.cli.internal.options.CommandLines;
import org.sondage.output.CommandWriter;

/** Offers other hosts the command line that repeats a result. */
@Component
public final class ShellCommandWriter implements CommandWriter {
    @Override
    public String invert(String dataFile, Sounding sounding, Recipe recipe, String startFile) {
        return CommandLines.quote(CommandLines.invert(dataFile, sounding, recipe, startFile));
    }
}
