package org.sondage.cli.internal.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.command.Command;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A parsed command line. The flags come from the command's settings, so no command sees the parser.
 *
 * @param flags the command's own and the host's
 */
record Arguments(List<String> operands, Settings flags) {
    static final Setting<Boolean> JSON = Setting.flag("json", "print one JSON document and nothing else");
    static final Setting<Path> OUT =
            Setting.path("out", "write figures and tables into this folder").withPlaceholder("DIR");
    private static final Setting<Boolean> HELP = Setting.flag("help", "show help");

    /** The launcher has already acted on the feature and the plugins. */
    static final List<Setting<?>> EVERYWHERE = List.of(
            JSON,
            OUT,
            Setting.text("feature", "run with this set of bundles")
                    .withPlaceholder("NAME")
                    .repeatable(),
            Setting.path("plugins", "one more drop-in folder")
                    .withPlaceholder("DIR")
                    .repeatable(),
            Setting.flag("debug", "show stack traces"),
            HELP);

    /** Returns a command's settings, without those whose key the host or an earlier one has. */
    static List<Setting<?>> ownSettings(Command command) {
        Map<String, Setting<?>> byKey = new LinkedHashMap<>();
        command.settings().forEach(setting -> byKey.putIfAbsent(setting.key(), setting));
        EVERYWHERE.forEach(setting -> byKey.remove(setting.key()));
        return List.copyOf(byKey.values());
    }

    static Arguments parse(@Nullable Command command, List<String> arguments) {
        List<Setting<?>> settings = new ArrayList<>(EVERYWHERE);
        if (command != null) {
            settings.addAll(ownSettings(command));
        }
        String helpCommand = "sondage " + (command == null ? "" : command.id() + " ") + "--help";
        CommandLine.ParseResult parsed;
        try {
            parsed = parser(settings).parseArgs(arguments.toArray(String[]::new));
        } catch (CommandLine.UnmatchedArgumentException unknown) {
            List<String> similar = unknown.getSuggestions();
            throw new InputException(
                    "unknown option '" + unknown.getUnmatched().get(0) + "'; "
                            + (similar.isEmpty() ? "" : "similar: " + String.join(", ", similar) + "; ")
                            + "see " + helpCommand,
                    unknown);
        } catch (CommandLine.ParameterException misuse) {
            throw new InputException(misuse.getMessage() + "; see " + helpCommand, misuse);
        }
        Settings flags = Settings.none();
        for (Setting<?> setting : settings) {
            OptionSpec option = parsed.matchedOption("--" + setting.key());
            if (option != null) {
                flags = flags.withAll(setting.key(), checked(setting, option.originalStringValues()));
            }
        }
        List<String> operands = parsed.matchedPositionalValue(0, List.of());
        if (command != null && command.operands().isEmpty() && !operands.isEmpty()) {
            throw new InputException(
                    command.id() + " takes only flags, not '" + operands.get(0) + "'; see " + helpCommand);
        }
        return new Arguments(List.copyOf(operands), flags);
    }

    private static List<String> checked(Setting<?> setting, List<String> texts) {
        if (setting.type() == Setting.Type.FLAG) {
            return List.of("true");
        }
        try {
            texts.forEach(setting::parse);
        } catch (InputException refused) {
            throw new InputException("--" + refused.getMessage(), refused);
        }
        return texts;
    }

    private static CommandLine parser(List<Setting<?>> settings) {
        // Picocli would otherwise load converters for java.sql and java.time, and look for Groovy, at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        for (Setting<?> setting : settings) {
            String name = "--" + setting.key();
            OptionSpec.Builder option =
                    setting.equals(HELP) ? OptionSpec.builder(name, "-h") : OptionSpec.builder(name);
            if (setting.type() == Setting.Type.FLAG) {
                option.type(boolean.class).arity("0");
            } else if (setting.isRepeatable()) {
                option.type(List.class).auxiliaryTypes(String.class).arity("1");
            } else {
                option.type(String.class);
            }
            spec.addOption(option.paramLabel(setting.placeholder()).build());
        }
        spec.addPositional(PositionalParamSpec.builder()
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("0..*")
                .build());
        // A file named @list is a file, not a list of arguments.
        return new CommandLine(spec).setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false);
    }

    boolean wantsHelp() {
        return flags.get(HELP);
    }
}
