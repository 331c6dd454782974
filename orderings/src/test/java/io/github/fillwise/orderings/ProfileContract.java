package io.github.fillwise.orderings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.graph.Envelope;
import io.github.fillwise.core.testing.TestGraphs;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** What every ordering that aims at a small envelope must do besides. */
abstract class ProfileContract extends OrderingContract {
    private Envelope afterShuffling(Graph graph, long seed) {
        Graph shuffled = TestGraphs.relabel(graph, TestGraphs.permutation(graph.size(), seed));
        return Envelope.of(shuffled, ordering().order(shuffled));
    }

    @Property(seed = "2", tries = 10)
    void findsTheBandOfAPathAndOfAStrip(@ForAll long seed) {
        assertThat(afterShuffling(TestGraphs.path(100), seed)).isEqualTo(new Envelope(1, 99, 2));
        Envelope strip = afterShuffling(TestGraphs.grid(60, 8, 1), seed);
        assertThat(strip.wavefront()).isLessThanOrEqualTo(10);
        assertThat(strip.profile()).isLessThanOrEqualTo(9 * 480);
    }

    @Example
    @Tag("scaling")
    void copesWithALongPathAndAWideStar() {
        assertThat(afterShuffling(TestGraphs.path(300_000), 1).bandwidth()).isOne();
        assertThat(ordering().order(TestGraphs.star(300_000)).size()).isEqualTo(300_000);
    }
}
