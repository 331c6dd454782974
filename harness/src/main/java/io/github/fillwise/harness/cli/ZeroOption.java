package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.input.ZeroPolicy;
import picocli.CommandLine.Option;

/** The option that every command with a matrix takes. */
final class ZeroOption {
    @Option(names = "--drop-zeros", description = "Remove stored zeros, which otherwise count as entries.")
    boolean drop;

    ZeroPolicy policy() {
        return drop ? ZeroPolicy.DROPPED : ZeroPolicy.KEPT;
    }
}
