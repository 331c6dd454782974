package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.input.LoadedMatrix;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The one matrix that a command works on. */
final class MatrixArgument {
    @Parameters(index = "0", paramLabel = "MATRIX", description = "A file, a collection name or a generator.")
    String name;

    @Mixin
    ZeroOption zeros = new ZeroOption();

    LoadedMatrix load(Context context) {
        return context.source().load(name, zeros.policy());
    }
}
