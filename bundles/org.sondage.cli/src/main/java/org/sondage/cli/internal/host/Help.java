package org.sondage.cli.internal.host;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.sondage.api.InputException;
import org.sondage.api.Provider;
import org.sondage.api.Setting;
import org.sondage.api.command.Command;
import org.sondage.api.engine.Catalog;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.cli.internal.output.HelpText;

/** The pages of help, all made from what the installed providers say of themselves. */
record Help(Catalog catalog, PrintWriter out) {
    void overview() {
        out.println("Sondage interprets DC resistivity soundings.");
        out.println();
        out.println("Usage: sondage COMMAND [FILE...] [FLAG...]");
        List<Catalog.Entry<Command>> commands = catalog.all(Command.class);
        heading("Commands");
        commands.forEach(command ->
                print(HelpText.entry(2, command.id(), command.provider().summary())));
        flags("Flags of every command", Arguments.EVERYWHERE);
        print(HelpText.entry(2, "--version", "show the version"));
        heading("Installed");
        ids("inversions", Inversion.class);
        ids("forward models", ForwardModel.class);
        ids("arrays", ElectrodeArray.class);
        heading("Examples");
        commands.forEach(command ->
                command.provider().examples().stream().limit(1).forEach(example -> out.println("  " + example)));
        out.println();
        out.println("'sondage help NAME' explains a command, an inversion, a forward model or an array.");
    }

    private void ids(String title, Class<? extends Provider> kind) {
        print(HelpText.entry(
                2, title, catalog.all(kind).stream().map(Catalog.Entry::id).collect(Collectors.joining(", "))));
    }

    void topic(String id) {
        List<Catalog.Entry<?>> found = catalog.everything().stream()
                .filter(entry -> entry.id().equals(id))
                .toList();
        if (found.isEmpty()) {
            throw new InputException("nothing is named '" + id + "'; 'sondage plugins list' shows what is installed");
        }
        for (Catalog.Entry<?> entry : found) {
            if (entry.provider() instanceof Command command) {
                command(command);
            } else {
                out.println(entry.kind() + " from " + entry.bundle() + " " + entry.version() + ":");
                print(HelpText.provider(entry.provider()));
            }
        }
    }

    void command(Command command) {
        out.println(("Usage: sondage " + command.id() + " " + command.operands()).strip() + " [FLAG...]");
        out.println();
        print(HelpText.paragraph(command.summary()));
        if (!command.examples().isEmpty()) {
            heading("Examples");
            command.examples().forEach(example -> out.println("  " + example));
        }
        flags("Flags", Arguments.ownSettings(command));
        flags("Flags of every command", Arguments.EVERYWHERE);
        print(command.details());
    }

    private void flags(String title, List<Setting<?>> settings) {
        if (!settings.isEmpty()) {
            heading(title);
        }
        for (Setting<?> setting : settings) {
            String value = setting.type() == Setting.Type.FLAG ? "" : " " + setting.placeholder();
            print(HelpText.entry(2, "--" + setting.key() + value, HelpText.describe(setting)));
        }
    }

    private void heading(String title) {
        out.println();
        out.println(title + ":");
    }

    private void print(List<String> lines) {
        lines.forEach(out::println);
    }
}
