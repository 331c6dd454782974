package io.github.fillwise.harness.sweep;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts more JVMs like this one. */
public final class Jvm {
    private Jvm() {}

    /** The command that runs a main class with this JVM's flags and class path, and then {@code moreFlags}. */
    public static List<String> command(Class<?> main, List<String> moreFlags) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> !flag.matches("-agentlib:jdwp.*|-XX:ArchiveClassesAtExit.*|-Dfillwise.terminal.*"))
                .forEach(command::add);
        command.addAll(moreFlags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return command;
    }

    /** A logging configuration that does nothing: the harness reports the library's warnings itself. */
    public static void silenceLibraryWarnings() {
        System.setProperty("java.util.logging.config.class", Object.class.getName());
    }
}
