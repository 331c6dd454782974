package io.github.fillwise.orderings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.testing.NaiveElimination;
import io.github.fillwise.core.testing.TestGraphs;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** What every ordering that aims at low fill must do besides. */
abstract class FillReducingContract extends OrderingContract {
    @Example
    void anArrowGetsNoFill() {
        Graph arrow = TestGraphs.star(200);
        assertThat(NaiveElimination.fill(arrow, ordering().order(arrow))).isZero();
    }

    @Property(seed = "2", tries = 30)
    void aTreeGetsNoFill(@ForAll @IntRange(min = 1, max = 90) int n, @ForAll long seed) {
        Graph tree = TestGraphs.tree(n, seed);
        assertThat(NaiveElimination.fill(tree, ordering().order(tree))).isZero();
    }

    @Example
    void aGridGetsFarLessFillThanInItsNaturalOrder() {
        Graph grid = TestGraphs.grid(30, 30, 1);
        assertThat(NaiveElimination.fill(grid, ordering().order(grid)))
                .isLessThan(NaiveElimination.fill(grid, Permutation.identity(900)) * 2 / 5);
    }
}
