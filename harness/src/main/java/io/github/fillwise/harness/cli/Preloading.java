package io.github.fillwise.harness.cli;

import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.harness.results.Json;
import io.github.fillwise.harness.results.Row;

/** Loads on a second core what every solve needs, while the first is still parsing the arguments. */
final class Preloading {
    private Preloading() {}

    static void startFor(String... arguments) {
        if (arguments.length > 0
                && arguments[0].equals("solve")
                && Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(Preloading::load, "fillwise-preloading");
            thread.setDaemon(true);
            // The solve meets any failure again, and reports it.
            thread.setUncaughtExceptionHandler((failed, cause) -> {});
            thread.start();
        }
    }

    private static void load() {
        // Looking for what is in no jar opens them all, as the search for plugins will.
        ClassLoader.getSystemResource("META-INF/services/none");
        Cholesky.kernel();
        Json.format(new Row());
    }
}
