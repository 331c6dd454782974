package io.github.fillwise.harness.methods.adapters;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.factorizations.ComplexAnalysis;
import io.github.fillwise.factorizations.ComplexFactor;
import io.github.fillwise.factorizations.DirectMethod;
import io.github.fillwise.factorizations.Factor;
import io.github.fillwise.factorizations.PatternAnalysis;
import io.github.fillwise.factorizations.Statistics;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Accuracy;
import io.github.fillwise.harness.methods.Domain;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.methods.NoSolution;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.Ordering;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A direct method of the library on complex right-hand sides. A real matrix keeps its real factorization. */
record ComplexAdapter(DirectMethod method, Domain domain) implements Method {
    /** It returns the supertype so that the JVM, in verifying a caller, need not load this class for a real system. */
    static Method of(DirectAdapter real) {
        return new ComplexAdapter(real.method(), real.domain());
    }

    @Override
    public void accept(LoadedMatrix matrix) {
        if (matrix.isComplex()) {
            domain.requireShape(matrix);
        } else {
            domain.formOf(matrix);
        }
    }

    @Override
    public Accuracy check(LoadedMatrix matrix, double[] x, double[] b) {
        return domain.check(matrix, ComplexVector.ofInterleaved(x), ComplexVector.ofInterleaved(b));
    }

    @Override
    public Accuracy checkIndependentRows(LoadedMatrix matrix, double[] x, double[] b) {
        return Accuracy.ofIndependentRows(
                matrix.asComplex(), ComplexVector.ofInterleaved(x), ComplexVector.ofInterleaved(b));
    }

    @Override
    public Analyzed analyze(LoadedMatrix matrix, Ordering ordering) {
        DirectMethod ordered = method.withOrdering(ordering);
        if (matrix.isComplex()) {
            ComplexMatrix a = matrix.asComplex();
            ComplexAnalysis analysis = ordered.analyze(a);
            return new AnalysisStep(() -> new ComplexFactorStep(analysis.factor(a)), analysis::statistics);
        }
        Matrix a = domain.formOf(matrix);
        PatternAnalysis analysis = ordered.analyze(a);
        return new AnalysisStep(() -> new RealFactorStep(analysis.factor(a)), analysis::statistics);
    }

    private record AnalysisStep(Supplier<Factored> factoring, Supplier<Statistics> statistics) implements Analyzed {
        @Override
        public Factored factor() {
            return factoring.get();
        }

        @Override
        public void forecast(Row row) {
            row.setAll(statistics.get());
        }
    }

    private record ComplexFactorStep(ComplexFactor factor) implements Factored {
        @Override
        public double[] solve(double[] b) {
            return factor.solve(ComplexVector.ofInterleaved(b)).interleaved();
        }

        @Override
        public List<double[]> solveAll(List<double[]> rightHandSides) {
            return factor
                    .solve(rightHandSides.stream()
                            .map(ComplexVector::ofInterleaved)
                            .toList())
                    .stream()
                    .map(ComplexVector::interleaved)
                    .toList();
        }

        @Override
        public void describe(Row row) {
            row.setAll(factor.statistics());
        }

        @Override
        public void describe(Row row, double[] x, double[] b) {
            DirectAdapter.warn(row, factor.warning(ComplexVector.ofInterleaved(x), ComplexVector.ofInterleaved(b)));
        }
    }

    private record RealFactorStep(Factor factor) implements Factored {
        @Override
        public double[] solve(double[] b) {
            return factor.solve(ComplexVector.ofInterleaved(b)).interleaved();
        }

        @Override
        public void describe(Row row) {
            row.setAll(factor.statistics());
        }

        @Override
        public void describe(Row row, double[] x, double[] b) {
            ComplexVector solution = ComplexVector.ofInterleaved(x);
            ComplexVector given = ComplexVector.ofInterleaved(b);
            Optional<String> ofReal = factor.warning(solution.realPart(), given.realPart());
            Optional<String> ofImaginary = factor.warning(solution.imaginaryPart(), given.imaginaryPart());
            DirectAdapter.warn(
                    row,
                    ofImaginary.filter(NoSolution::isStatedIn).or(() -> ofReal).or(() -> ofImaginary));
        }
    }
}
