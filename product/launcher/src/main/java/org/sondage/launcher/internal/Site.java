package org.sondage.launcher.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the administrator of an installation has chosen for its users. */
final class Site {
    private final Home home;
    private final PropertyFile file;

    Site(Home home) {
        this.home = home;
        file = new PropertyFile(home.siteSettings());
        file.allowOnly(
                "feature", "default.method", "default.forward", "default.error", "default.segments", "default.set.");
    }

    /** Returns the union of the features that the user names, or else of the site's own. */
    Feature feature(Launch launch) {
        List<String> names = launch.features().isEmpty() ? file.list("feature") : launch.features();
        return Feature.read(home, names.isEmpty() ? List.of("default") : names);
    }

    /** Returns the bundles that a launch needs. A default counts as its option having been given. */
    Set<String> bundles(Launch launch) {
        List<String> words = new ArrayList<>(launch.words());
        for (String option : file.under("default.").keySet()) {
            words.add("--" + option);
        }
        return feature(launch)
                .bundles(new Launch(launch.features(), launch.pluginFolders(), launch.userFolder(), words));
    }

    /** Returns the framework properties from which the engine takes its defaults. */
    Map<String, String> frameworkProperties() {
        Map<String, String> properties = new HashMap<>();
        properties.put("sondage.home", home.root().toString());
        for (Map.Entry<String, String> entry : file.under("default.").entrySet()) {
            if (!entry.getValue().isEmpty()) {
                properties.put("sondage.default." + entry.getKey(), entry.getValue());
            }
        }
        return properties;
    }
}
