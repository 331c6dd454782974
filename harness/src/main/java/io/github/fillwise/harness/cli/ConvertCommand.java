package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.input.DenseVectors;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.matrices.MatrixFiles;
import java.nio.file.Path;
import java.util.List;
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
            description = "Ends in .mtx, .rb, .hb, .graph, .mat, .npz or .npy, and then perhaps .gz, .bz2 or .xz.")
    Path out;

    ConvertCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        FileFormat.requireNamed(
                out,
                FileFormat.MATRIX_MARKET,
                FileFormat.RUTHERFORD_BOEING,
                FileFormat.METIS,
                FileFormat.MATLAB,
                FileFormat.SCIPY,
                FileFormat.NUMPY,
                FileFormat.COMPRESSED);
        LoadedMatrix matrix = input.load(context);
        boolean hasValues = matrix.values() == LoadedMatrix.Values.GIVEN;
        DenseVectors rightHandSides = matrix.rightHandSides();
        int count = rightHandSides.arrays().size();
        boolean keepsThem = hasValues && MatrixFiles.keepsRightHandSides(out);
        if (!hasValues) {
            MatrixFiles.writePattern(matrix.pattern(), out);
        } else if (matrix.isComplex() || (rightHandSides.isComplex() && keepsThem)) {
            MatrixFiles.writeComplex(matrix.asComplex(), rightHandSides.toComplexVectors(), out);
            if (!matrix.isComplex()) {
                context.notice(
                        matrix.name() + " is written as a complex matrix, since its right-hand sides are complex.");
            }
        } else {
            MatrixFiles.write(matrix.stored(), keepsThem ? rightHandSides.arrays() : List.of(), out);
        }
        if (count > 0 && !keepsThem) {
            context.notice("The right-hand sides of " + matrix.name() + " (" + count + ") are not in " + out
                    + (hasValues ? "; a .mat or .hb file keeps them." : ", which holds only the pattern."));
        }
        context.notice("Wrote the " + matrix.description() + " to " + out);
    }
}
