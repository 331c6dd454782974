package io.github.fillwise.harness.run;

import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** What produced a result. */
public final class Machine {
    private Machine() {}

    public static String version() {
        return Objects.requireNonNullElse(Machine.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    public static String jvm() {
        return System.getProperty("java.vm.name") + " " + System.getProperty("java.version") + " on "
                + System.getProperty("os.name");
    }

    /** Whether the JVM can report on itself, which a runtime made by jlink may not. */
    public static boolean hasManagement() {
        return ModuleLayer.boot().findModule("java.management").isPresent();
    }

    public static String processor() {
        String architecture = System.getProperty("os.arch");
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.replaceFirst(".*?:\\s*", ""))
                    .findFirst()
                    .orElse(architecture);
        } catch (IOException notLinux) {
            return architecture;
        }
    }

    static Row describe() {
        return new Row().set(Column.VERSION, version()).set(Column.JVM, jvm()).set(Column.PROCESSOR, processor());
    }
}
