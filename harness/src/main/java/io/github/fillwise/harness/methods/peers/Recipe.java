package io.github.fillwise.harness.methods.peers;

import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How to build one native peer.
 *
 * @param sources its C files, besides the driver that all peers share
 * @param flags what the compiler needs to link its libraries
 * @param needs what to tell a user who lacks them
 */
record Recipe(List<String> sources, List<String> flags, String needs) {
    /** {@code companions} are the other libraries that the peer's own code calls. */
    static Recipe ofSuiteSparse(Toolchain tools, String library, String... companions) {
        List<String> flags = new ArrayList<>(List.of("-l" + library));
        Stream.of(companions).forEach(companion -> flags.add("-l" + companion));
        flags.add(openBlas(tools));
        return new Recipe(
                List.of("suitesparse.c", library + ".c"), flags, withOpenBlas("SuiteSparse", "libsuitesparse-dev"));
    }

    static Recipe ofMumps(Toolchain tools) {
        String mumps = tools.link(List.of("dmumps_seq", "dmumps"), "dmumps_seq");
        return new Recipe(
                List.of("mumps.c"), List.of(mumps, openBlas(tools)), withOpenBlas("MUMPS", "libmumps-seq-dev"));
    }

    /** Fedora gives the plain name to a build without threads. */
    private static String openBlas(Toolchain tools) {
        return tools.link(List.of("openblasp", "openblas"), "openblas");
    }

    static Recipe ofPardiso(String mklRoot) {
        String needs = "a C compiler, and an installed Intel oneMKL whose folder is named in MKLROOT";
        if (mklRoot.isEmpty()) {
            throw unavailable(needs, "MKLROOT is not set");
        }
        OneMkl mkl = OneMkl.under(Path.of(mklRoot))
                .orElseThrow(() -> unavailable(needs, "its shared libraries are not in " + mklRoot));
        return new Recipe(List.of("pardiso.c"), mkl.linkerFlags(), needs);
    }

    CaseFailure unavailable(String cause) {
        return unavailable(needs, cause);
    }

    private static CaseFailure unavailable(String needs, String cause) {
        return new CaseFailure(Status.UNAVAILABLE, "this peer needs " + needs + ": " + cause);
    }

    private static String withOpenBlas(String library, String debianPackage) {
        return "a C compiler, " + library + " and OpenBLAS (on Debian: apt-get install gcc " + debianPackage
                + " libopenblas-dev)";
    }
}
