package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.matrices.MatrixFiles;
import org.junit.jupiter.api.Test;

class InverseCommandTest extends CommandTest {
    private String twoByTwo(double first, double off, double last) {
        MatrixFiles.write(
                SparseMatrix.ofDense(new double[] {first, off}, new double[] {off, last}), folder.resolve("a.mtx"));
        return path("a.mtx");
    }

    @Test
    void writesTheDiagonalOrTheEntries() {
        String matrix = twoByTwo(2, 1, 3);
        succeed("inverse --diagonal --out", path("d.mtx"), matrix);
        assertThat(MatrixFiles.readVectors(folder.resolve("d.mtx"))[0])
                .containsExactly(new double[] {0.6, 0.4}, within(1e-15));
        succeed("inverse --out", path("z.mtx"), matrix);
        assertThat(MatrixFiles.read(folder.resolve("z.mtx")).column(1))
                .containsExactly(new double[] {-0.2, 0.4}, within(1e-15));
    }

    @Test
    void refusesAnIndefiniteMatrix() {
        assertThat(failure(1, "inverse --out", path("z.mtx"), twoByTwo(1, 2, 1)))
                .contains("needs a symmetric positive definite matrix");
        assertThat(folder.resolve("z.mtx")).doesNotExist();
    }

    @Test
    void warnsOfANearlySingularMatrix() {
        // Every pivot is 1, and yet the inverse grows fourfold with each row.
        MatrixBuilder a = new MatrixBuilder(40, 40).add(0, 0, 1);
        for (int j = 1; j < 40; j++) {
            a.add(j, j, 5).add(j, j - 1, -2).add(j - 1, j, -2);
        }
        MatrixFiles.write(a.build(), folder.resolve("a.mtx"));
        assertThat(succeed("inverse --ordering natural --diagonal --out", path("d.mtx"), path("a.mtx"))
                        .err())
                .contains("singular to working precision");
    }

    @Test
    void helpFitsEightyColumns() {
        assertThat(succeed("inverse --help").out().lines()).isNotEmpty().allMatch(line -> line.length() <= 80);
    }
}
