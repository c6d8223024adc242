package org.sondage.spark;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Progress;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.launcher.Platform;

/** Inverts one sounding on an executor. All the tasks of that process share one Felix, which ends with it. */
record RemoteInversion(List<String> features) implements Function<String, String> {
    private static @Nullable Engine engine;

    @Override
    public String call(String message) {
        Job job = Messages.job(message);
        return Messages.of(engine(features).invert(job.sounding(), job.recipe(), 1, Progress.NONE));
    }

    private static synchronized Engine engine(List<String> features) {
        if (engine == null) {
            Path home = Shipment.unpacked();
            // The plugins of whoever runs the executor take no part.
            Platform.Builder platform = Platform.at(home).userFolder(home.resolve("user"));
            features.forEach(platform::feature);
            engine = platform.start().service(Engine.class);
        }
        return engine;
    }
}
