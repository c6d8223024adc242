package org.sondage.plugins.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.json.Json;
import org.sondage.plugins.PluginManager;

/** {@code sondage plugins}. */
@Component
public final class PluginsCommand implements Command {
    private static final Setting<Template> KIND =
            Setting.choice("kind", "what a new plugin provides", Template.class).withDefault(Template.INVERSION);
    private static final Setting<Double> TIMEOUT = Setting.number("timeout", "how long one rule of a check may take")
            .withUnit("s")
            .withRange(0.001, 1e6)
            .withDefault(120.0);

    private final PluginManager manager;
    private final Diagnosis diagnosis;
    private final Path home;

    @Activate
    public PluginsCommand(@Reference UserFolder userFolder, BundleContext context) {
        manager = userFolder;
        diagnosis = userFolder.diagnosis();
        home = Path.of(context.getProperty("sondage.home"));
    }

    @Override
    public String id() {
        return "plugins";
    }

    @Override
    public String summary() {
        return "list what is installed, and write, check, install or remove a plugin";
    }

    @Override
    public String operands() {
        return "[list | new NAME | check JAR | install JAR | remove ID]";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(KIND, TIMEOUT);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "sondage plugins list",
                "sondage plugins new my-method --kind inversion",
                "sondage plugins check my-method/target/my-method.jar",
                "sondage plugins install my-method/target/my-method.jar",
                "sondage plugins remove my-method");
    }

    @Override
    public List<String> details() {
        return List.of(
                "", "A plugin runs with your rights, and check and install run it. Use only jars that you trust.");
    }

    @Override
    public Outcome run(Invocation invocation) throws IOException {
        Answer answer = act(invocation);
        if (invocation.json()) {
            Json.print(invocation.out(), json -> {
                json.writeStartObject();
                answer.writeFields(json);
                json.writeEndObject();
            });
        } else {
            answer.print(invocation.out());
        }
        return answer.isFailure() ? Outcome.PARTLY_FAILED : Outcome.DONE;
    }

    private Answer act(Invocation invocation) throws IOException {
        List<String> operands = invocation.operands();
        String action = operands.isEmpty() ? "list" : operands.get(0);
        return switch (action) {
            case "list" -> list(operands);
            case "new" ->
                new NewProject(operand(operands, "NAME"), invocation.settings().get(KIND))
                        .write(invocation.outputFolder().orElse(Path.of("")), home, diagnosis.catalog());
            case "check" ->
                diagnosis.ifWorking(
                        Path.of(operand(operands, "JAR")),
                        plugin -> ContractCheck.of(
                                diagnosis.providersOf(plugin),
                                invocation.settings().get(TIMEOUT),
                                invocation.progress()));
            case "install" ->
                changed("installed", "Installed ", List.of(manager.install(Path.of(operand(operands, "JAR")))));
            case "remove" -> changed("removed", "Removed ", manager.remove(operand(operands, "ID")));
            default ->
                throw new InputException(
                        "unknown action '" + action + "'; the known ones are list, new, check, install, remove");
        };
    }

    private Answer list(List<String> operands) {
        if (operands.size() > 1) {
            throw new InputException("plugins list takes no operand, but was given '" + operands.get(1) + "'");
        }
        return new Listing(diagnosis.catalog().everything(), manager.problems(), manager.folders());
    }

    private static Answer changed(String field, String verb, List<Path> files) {
        return new Answer.Changed(
                field, files, files.stream().map(file -> verb + file).toList());
    }

    private static String operand(List<String> operands, String name) {
        if (operands.size() != 2) {
            throw new InputException(
                    "plugins " + operands.get(0) + " takes one " + name + ", but was given " + (operands.size() - 1));
        }
        return operands.get(1);
    }
}
