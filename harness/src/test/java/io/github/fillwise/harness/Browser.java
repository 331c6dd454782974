package io.github.fillwise.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Headless Chromium with no network. A test that uses it is skipped where it is missing. */
public final class Browser {
    private Browser() {}

    /** Loads a page, and returns its document as its scripts have left it. */
    public static String load(Path page) throws IOException, InterruptedException {
        Programs.assumeInstalled("chromium");
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        return Programs.run(page.getParent(), Map.of(), command.toArray(String[]::new));
    }
}
