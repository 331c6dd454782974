package io.github.fillwise.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TeamTest {
    @Test
    void nestedLoopsRunEveryIterationOnce() {
        AtomicIntegerArray runs = new AtomicIntegerArray(50 * 40);
        try (Team team = new Team(4)) {
            team.forEach(50, i -> team.forEach(40, j -> runs.incrementAndGet(40 * i + j)));
        }
        assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    }

    @Test
    void aFailureEndsTheWaitsAndReachesTheCaller() {
        try (Team team = new Team(3)) {
            assertThatThrownBy(() -> team.forEach(6, i -> {
                        if (i == 0) {
                            throw new IllegalStateException("first");
                        }
                        team.await(() -> false);
                    }))
                    .hasMessage("first");
        }
    }
}
