package org.sondage.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.sondage.api.InputException;
import org.sondage.api.engine.Engine;
import org.sondage.launcher.dropin.DropIns;
import org.sondage.launcher.dropin.Plugin;
import org.sondage.output.AtomicFile;
import org.sondage.plugins.PluginManager;

/** Installs plugins in the user's folder and removes them from it. */
@Component(service = {PluginManager.class, UserFolder.class})
public final class UserFolder implements PluginManager {
    private final DropIns dropIns;
    private final Diagnosis diagnosis;

    @Activate
    public UserFolder(
            @Reference DropIns dropIns,
            @Reference Engine engine,
            @Reference ServiceComponentRuntime components,
            BundleContext context) {
        this.dropIns = dropIns;
        diagnosis = new Diagnosis(dropIns, engine.catalog(), components, context);
    }

    Diagnosis diagnosis() {
        return diagnosis;
    }

    @Override
    public List<Path> folders() {
        return dropIns.folders();
    }

    @Override
    public List<Problem> problems() {
        return diagnosis.problems();
    }

    @Override
    public Path install(Path jar) {
        Plugin candidate = diagnosis.ifWorking(jar, plugin -> plugin);
        List<Plugin> installed = usersPlugins();
        List<Path> replaced = installed.stream()
                .filter(plugin -> plugin.identity().equals(candidate.identity()))
                .map(Plugin::file)
                .toList();
        Path target = freeName(jar, replaced);
        try {
            Files.createDirectories(dropIns.userFolder());
            // A running host must never see half a file.
            AtomicFile.write(target, out -> Files.copy(jar, out));
            for (Path old : replaced) {
                if (!old.equals(target)) {
                    Files.delete(old);
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot install into " + dropIns.userFolder() + ": " + e, e);
        }
        dropIns.plugins();
        return target;
    }

    /** Keeps the file's name unless another plugin has it, or a link or a protected file, which is not written to. */
    private Path freeName(Path jar, List<Path> replaced) {
        String stem = String.valueOf(jar.getFileName())
                .replaceFirst("(?i)\\.jar$", "")
                .replaceFirst("^\\.+", "");
        Path target = dropIns.userFolder().resolve(stem + ".jar");
        for (int copy = 2; !isFree(target, replaced); copy++) {
            target = dropIns.userFolder().resolve(stem + "-" + copy + ".jar");
        }
        return target;
    }

    private static boolean isFree(Path target, List<Path> replaced) {
        return !Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                || (replaced.contains(target) && !Files.isSymbolicLink(target) && Files.isWritable(target));
    }

    @Override
    public List<Path> remove(String id) {
        Predicate<Plugin> byName = plugin -> (plugin.name().equals(id) && !id.isEmpty())
                || List.of(id, id + ".jar").contains(fileName(plugin));
        Predicate<Plugin> byProvider = plugin -> diagnosis.providersOf(plugin).stream()
                .anyMatch(entry -> entry.id().equals(id));
        List<Plugin> installed = usersPlugins();
        List<Path> files = installed.stream()
                .filter(installed.stream().anyMatch(byName) ? byName : byProvider)
                .map(Plugin::file)
                .toList();
        if (files.isEmpty()) {
            throw notInstalled(id, installed, byName.or(byProvider));
        }
        for (Path file : files) {
            try {
                Files.delete(file);
            } catch (IOException e) {
                throw new InputException("cannot delete " + file + ": " + e, e);
            }
        }
        dropIns.plugins();
        return files;
    }

    private InputException notInstalled(String id, List<Plugin> installed, Predicate<Plugin> matches) {
        String names = installed.stream().map(UserFolder::fileName).collect(Collectors.joining(", "));
        return new InputException("no plugin '" + id + "' in " + dropIns.userFolder() + "; "
                + dropIns.plugins().stream()
                        .filter(matches)
                        .findFirst()
                        .map(plugin -> "it comes from " + plugin.file() + ", which is not yours to remove here")
                        .orElse(names.isEmpty() ? "that folder has none" : "that folder has " + names));
    }

    private List<Plugin> usersPlugins() {
        return dropIns.plugins().stream()
                .filter(plugin -> dropIns.userFolder().equals(plugin.file().getParent()))
                .toList();
    }

    private static String fileName(Plugin plugin) {
        return String.valueOf(plugin.file().getFileName());
    }
}
