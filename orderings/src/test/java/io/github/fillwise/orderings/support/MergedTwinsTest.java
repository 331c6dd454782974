package io.github.fillwise.orderings.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.testing.TestGraphs;
import org.junit.jupiter.api.Test;

class MergedTwinsTest {
    /** Counted from 0, the first two vertices have the other neighbours 2, 7 and 4, 6; 2·3 + 7·8 = 4·5 + 6·7. */
    @Test
    void neighboursWithEqualHashesAreMergedOnlyIfTheyAreTwins() {
        assertThat(MergedTwins.of(TestGraphs.parse(8, "1-2 1-3 1-8 2-5 2-7")).graph().weights)
                .containsOnly(1);
        assertThat(MergedTwins.of(TestGraphs.parse(4, "1-2 1-3 1-4 2-3 2-4")).graph().weights)
                .containsExactly(2, 1, 1);
    }
}
