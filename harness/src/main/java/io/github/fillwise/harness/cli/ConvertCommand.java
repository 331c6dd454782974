package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.matrices.MatrixFiles;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Write a matrix in the format that OUT's extension names.")
final class ConvertCommand implements Runnable {
    private final Context context;

    @Mixin
    MatrixArgument input = new MatrixArgument();

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "Ends in .mtx, .rb or .graph, and then perhaps .gz, .bz2 or .xz.")
    Path out;

    ConvertCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        FileFormat.requireNamed(
                out, FileFormat.MATRIX_MARKET, FileFormat.RUTHERFORD_BOEING, FileFormat.METIS, FileFormat.COMPRESSED);
        LoadedMatrix matrix = input.load(context);
        if (matrix.values() == LoadedMatrix.Values.GIVEN) {
            MatrixFiles.write(matrix.stored(), out);
        } else {
            MatrixFiles.writePattern(matrix.stored(), out);
        }
        context.notice("Wrote the " + matrix.stored() + " to " + out);
    }
}
