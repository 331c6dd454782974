package io.github.fillwise.harness.cli;

import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.harness.input.DenseVectors;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.methods.NoSolution;
import io.github.fillwise.harness.methods.catalog.MethodCatalog;
import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.results.Status;
import io.github.fillwise.harness.run.Timing;
import io.github.fillwise.harness.run.Trial;
import io.github.fillwise.orderings.Ordering;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Solve A x = b.")
final class SolveCommand implements Runnable {
    private final Context context;
    private final Clock clock = Clock.start();

    @Mixin
    MatrixArgument input = new MatrixArgument();

    @Option(
            names = "--rhs",
            paramLabel = "F",
            description = "Right-hand sides, one a column (default: the matrix file's own, or else A times ones).")
    Optional<String> rhs = Optional.empty();

    @Mixin
    OrderingOption ordering = new OrderingOption();

    @Option(names = "--method", paramLabel = "M", description = "The method (default: auto).")
    String methodName = "auto";

    @Option(names = "--out", paramLabel = "F", description = "Write the solution as .mtx, .csv, .tsv, .npy or .mat.")
    Optional<Path> out = Optional.empty();

    @Mixin
    SymmetricOption symmetric = new SymmetricOption();

    @Mixin
    LeastSquaresOptions leastSquares = new LeastSquaresOptions();

    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    JsonOption output = new JsonOption();

    SolveCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        out.ifPresent(FileFormat::requireVectors);
        Settings settings = options.settings();
        int repeats = options.repeats();
        Ordering chosen = ordering.create(settings, clock);
        OptionChecks.requireSolver(methodName);
        methodName = leastSquares.methodFor(methodName);
        try (Method method = leastSquares.applyTo(new MethodCatalog(clock).create(methodName, settings))) {
            LoadedMatrix given = input.load(context);
            try {
                solve(symmetric.applyTo(given), chosen, method, repeats);
            } catch (NotSymmetricException | SingularMatrixException failure) {
                throw new CaseFailure(Status.of(failure), symmetric.withAdvice(failure.getMessage(), given));
            }
            symmetric.advise(given, context);
        }
    }

    private void solve(LoadedMatrix matrix, Ordering chosen, Method method, int repeats) {
        matrix.valuesNotice().ifPresent(context::notice);
        if (repeats > 1) {
            Cholesky.warmUp();
        }
        Row row = Trial.describe(matrix)
                .set(Column.ORDERING, ordering.name)
                .set(Column.METHOD, methodName)
                .set(Column.THREADS, options.settings().threads());
        DenseVectors b = rightHandSides(matrix).suitedTo(matrix);
        Method suited = b.isComplex() ? method.forComplexSystems() : method;
        List<double[]> solutions;
        try {
            solutions = new Trial(matrix, chosen, suited, b.arrays(), clock)
                    .run(new Timing.Exactly(repeats), row, () -> {});
        } catch (SingularMatrixException refusal) {
            printSingular(row.set(Column.MESSAGE, refusal.getMessage()));
            throw refusal;
        }
        if (NoSolution.isStatedIn(row.text(Column.MESSAGE))) {
            printSingular(row);
            throw new CaseFailure(Status.SINGULAR, row.text(Column.MESSAGE));
        }
        if (!row.isOk()) {
            throw new CaseFailure(Status.INACCURATE, row.text(Column.MESSAGE));
        }
        if (!row.text(Column.MESSAGE).isEmpty()) {
            context.notice("fillwise: " + row.text(Column.MESSAGE));
        }
        if (!row.text(Column.CHOSEN_METHOD).isEmpty()) {
            row.set(Column.METHOD, row.text(Column.CHOSEN_METHOD));
        }
        out.ifPresent(file -> new DenseVectors(solutions, b.isComplex()).write(file));
        output.print(row, context);
    }

    /** A script learns from the status that the system is at fault, and not the file or the method. */
    private void printSingular(Row row) {
        if (output.json) {
            output.print(row.set(Column.STATUS, Status.SINGULAR), context);
        }
    }

    private DenseVectors rightHandSides(LoadedMatrix matrix) {
        if (rhs.isEmpty()) {
            if (matrix.rightHandSides().arrays().isEmpty()) {
                return new DenseVectors(List.of(matrix.defaultRightHandSide()), matrix.isComplex());
            }
            context.notice("Solving for the right-hand sides that " + matrix.name() + " holds.");
            return matrix.rightHandSides();
        }
        return context.source().loadVectors(rhs.get(), matrix.pattern().rows());
    }
}
