package io.github.fillwise.harness.run;

import io.github.fillwise.core.error.FillwiseException;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.input.ZeroPolicy;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.methods.MethodCatalog;
import io.github.fillwise.harness.methods.OrderingCatalog;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.Ordering;
import java.util.List;
import java.util.function.Supplier;

/** Runs cases in this JVM. Whatever goes wrong in one becomes its row. */
public final class CaseRunner {
    private final MatrixSource source;
    private final Settings settings;
    private final ZeroPolicy zeros;
    private final int repeats;
    private final OrderingCatalog orderings = new OrderingCatalog();
    private final MethodCatalog methods = new MethodCatalog();

    /** Consecutive cases share their matrix, or the reason why it could not be had. */
    private String loadedName = "";

    private Supplier<LoadedMatrix> loaded;

    public CaseRunner(MatrixSource source, Settings settings, ZeroPolicy zeros, int repeats) {
        this.source = source;
        this.settings = settings;
        this.zeros = zeros;
        this.repeats = repeats;
    }

    /** Throws {@link UsageException} if the case names something that does not exist. */
    public void validate(Case job) {
        MatrixSource.validate(job.matrix());
        orderings.create(job.ordering(), settings);
        methods.create(job.method(), settings);
    }

    public Row run(Case job) {
        Row row = job.toRow().set(Column.THREADS, settings.threads()).set(Column.ZEROS, zeros);
        try {
            LoadedMatrix matrix = load(job.matrix());
            row.setAll(Trial.describe(matrix));
            Ordering ordering = orderings.create(job.ordering(), settings);
            Method method = methods.create(job.method(), settings);
            Cholesky.warmUp();
            new Trial(matrix, ordering, method, List.of(matrix.defaultRightHandSide())).run(repeats, row);
            return row;
        } catch (RuntimeException | OutOfMemoryError failure) {
            return row.fail(failure);
        }
    }

    private LoadedMatrix load(String name) {
        if (loaded == null || !name.equals(loadedName)) {
            loaded = null;
            loadedName = name;
            try {
                LoadedMatrix matrix = source.load(name, zeros);
                loaded = () -> matrix;
            } catch (FillwiseException failure) {
                loaded = () -> {
                    throw failure;
                };
            }
        }
        return loaded.get();
    }
}
