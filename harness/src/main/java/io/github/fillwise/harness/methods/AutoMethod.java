package io.github.fillwise.harness.methods;

import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.factorizations.Solver;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.Ordering;
import java.util.List;
import java.util.function.Function;

/** The library's front door, phase by phase. If Cholesky fails, all of LU counts as factoring. */
record AutoMethod(Function<String, Method> methods) implements Method {
    private static final String LU = "lu";

    private static String nameOf(Solver.Kind kind) {
        return switch (kind) {
            case CHOLESKY -> "supernodal";
            case LU -> LU;
            case LEAST_SQUARES -> "qr";
        };
    }

    @Override
    public void accept(LoadedMatrix matrix) {
        methods.apply(nameOf(matrix.firstChoice())).accept(matrix);
    }

    @Override
    public Analyzed analyze(LoadedMatrix matrix, Ordering ordering) {
        String first = nameOf(matrix.firstChoice());
        Analyzed analyzed = methods.apply(first).analyze(matrix, ordering);
        return () -> {
            try {
                return new Chosen(first, analyzed, analyzed.factor());
            } catch (NotPositiveDefiniteException indefinite) {
                Analyzed lu = methods.apply(LU).analyze(matrix, ordering);
                return new Chosen(LU, lu, lu.factor());
            }
        };
    }

    private record Chosen(String name, Analyzed analyzed, Factored factored) implements Factored {
        @Override
        public double[] solve(double[] b) {
            return factored.solve(b);
        }

        @Override
        public List<double[]> solveAll(List<double[]> rightHandSides) {
            return factored.solveAll(rightHandSides);
        }

        @Override
        public void describe(Row row) {
            analyzed.describe(row.set(Column.CHOSEN_METHOD, name));
            factored.describe(row);
        }
    }
}
