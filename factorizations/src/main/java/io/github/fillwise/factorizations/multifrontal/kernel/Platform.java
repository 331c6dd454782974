package io.github.fillwise.factorizations.multifrontal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What this JVM and processor can do fast. HotSpot says so itself through the module {@code jdk.management}. Without
 * that module, its defaults are presumed unless a flag may have changed them.
 */
final class Platform {
    private Platform() {}

    static boolean hasManagement() {
        return ModuleLayer.boot()
                .findModule("jdk.management")
                .filter(Platform.class.getModule()::canRead)
                .isPresent();
    }

    static boolean hasFusedMultiplyAdd() {
        return hasManagement()
                ? optionIs("UseFMA", "true")
                : isServerVmWithout("UseFMA", "UseAVX", "UseSSE") && processorFuses();
    }

    /** Vector code is only fast once C2 has compiled it, and far slower than scalar code before. */
    static boolean compilesVectors() {
        return hasVectorModule() && hasFusedMultiplyAdd() && hasOptimizingCompiler();
    }

    private static boolean hasOptimizingCompiler() {
        return hasManagement()
                ? optionIs("UseCompiler", "true") && optionIs("TieredStopAtLevel", "4")
                : System.getProperty("java.vm.info", "").matches("(mixed|compiled) mode(?!.*emulated-client).*")
                        && isServerVmWithout("UseCompiler", "TieredStopAtLevel", "CompilationMode");
    }

    /** This also finds the module if it was loaded after the JVM started, which the boot layer does not list. */
    private static boolean hasVectorModule() {
        try {
            Class<?> type = Class.forName("jdk.incubator.vector.DoubleVector", false, Platform.class.getClassLoader());
            return Platform.class.getModule().canRead(type.getModule());
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    private static boolean optionIs(String name, String value) {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null && vm.getVMOption(name).getValue().equals(value);
        } catch (IllegalArgumentException notHotSpot) {
            return false;
        }
    }

    private static boolean isServerVmWithout(String... options) {
        String flags = ProcessHandle.current().info().commandLine().orElse("")
                + Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                        .map(System::getenv)
                        .filter(Objects::nonNull)
                        .toList();
        return System.getProperty("java.vm.name", "").endsWith("Server VM")
                && Stream.of(options).noneMatch(flags::contains);
    }

    /** Every 64-bit ARM processor does. Of the others, only Linux tells. */
    private static boolean processorFuses() {
        if (System.getProperty("os.arch").equals("aarch64")) {
            return true;
        }
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"), StandardCharsets.ISO_8859_1)) {
            return lines.anyMatch(line -> line.matches("flags.* fma( .*)?"));
        } catch (IOException notLinux) {
            return false;
        }
    }
}
