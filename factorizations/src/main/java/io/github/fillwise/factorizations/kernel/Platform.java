package io.github.fillwise.factorizations.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What this JVM and processor can do fast. */
final class Platform {
    private Platform() {}

    static boolean hasFusedMultiplyAdd() {
        return optionIs("UseFMA", "true");
    }

    /** Vector code is only fast once C2 has compiled it, and far slower than scalar code before. */
    static boolean compilesVectors() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                && hasFusedMultiplyAdd()
                && optionIs("UseCompiler", "true")
                && optionIs("TieredStopAtLevel", "4");
    }

    private static boolean optionIs(String name, String value) {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null && vm.getVMOption(name).getValue().equals(value);
        } catch (IllegalArgumentException notHotSpot) {
            return false;
        }
    }
}
