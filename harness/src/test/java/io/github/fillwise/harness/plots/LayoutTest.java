package io.github.fillwise.harness.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.harness.plots.Plot.Axis;
import io.github.fillwise.harness.plots.Plot.Point;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    private static Axis axis(boolean log) {
        return log ? Axis.log("") : Axis.linear("");
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0, 1, 0 0.2 0.4 0.6 0.8 1",
        "false, -3e6, 3e6, -2×10^6 0 2×10^6",
        "true, 1, 1.3, 1 1.05 1.1 1.15 1.2 1.25 1.3",
        "true, 1, 30, 1 2 5 10 20",
        "true, 1e-17, 1e-2, 10^-15 10^-12 10^-9 10^-6 10^-3"
    })
    void ticksAreRound(boolean log, double low, double high, String labels) {
        Ticks ticks = Ticks.along(new Ruler(axis(log), low, high), Ticks.Direction.ACROSS, 22, List.of());
        assertThat(ticks.labelled().stream()
                        .map(tick -> tick.text() + (tick.exponent().isEmpty() ? "" : "^" + tick.exponent()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(labels);
    }

    @Test
    void anyDataGetAnAxisThatHoldsThemAndCanBeRead() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            double low = Math.pow(10, random.nextDouble(-20, 12));
            double high = trial % 10 == 0 ? low : low * (1 + Math.pow(10, random.nextDouble(-3, 9)));
            Ruler ruler = Ruler.of(
                    axis(random.nextBoolean()), DoubleStream.of(low, high).summaryStatistics());
            assertThat(ruler.share(low)).isStrictlyBetween(0.0, 1.0);
            assertThat(ruler.share(high)).isStrictlyBetween(0.0, 1.0);
            assertThat(Ticks.along(ruler, Ticks.Direction.UP, 17, List.of()).labelled())
                    .as("%s", ruler)
                    .hasSizeBetween(2, 11);
        }
    }

    @Test
    void aLineToAFarPointKeepsItsSlope() {
        Ruler unit = new Ruler(axis(false), 0, 1);
        List<Point> line = new Frame(unit, unit).confine(List.of(new Point(0, 0), new Point(1e6, 5e5)));
        assertThat(line.get(1).x()).isGreaterThan(1);
        assertThat(line.get(1).y()).isCloseTo(line.get(1).x() / 2, within(1e-9));
        assertThat(line).allMatch(point -> point.x() < 2 && point.y() < 2);
    }

    @Test
    void crowdedNamesCoverNeitherEachOtherNorTheirPoints() {
        List<Point> points = IntStream.range(0, 24)
                .mapToObj(k -> new Point(k - k % 3, k - k % 3, "matrix" + k))
                .toList();
        Layout layout = Layout.of(
                "", Plot.Size.PAGE, axis(false), axis(false), List.of(new Plot.Series("s", Plot.Style.POINTS, points)));
        List<NameLayout.Place> places = NameLayout.of(layout, layout.area(), name -> 4 * name.length());
        assertThat(places).hasSameSizeAs(points);
        for (NameLayout.Place place : places) {
            Rectangle2D box = place.box();
            assertThat(layout.area().contains(box)).isTrue();
            assertThat(places).filteredOn(other -> other.box().intersects(box)).containsExactly(place);
            assertThat(places).noneMatch(other -> box.contains(other.at()));
        }
    }

    @Test
    void sixteenSeriesDifferWithoutTheirColours() {
        assertThat(IntStream.range(0, 16)
                        .mapToObj(k -> Look.of(Plot.Style.POINTS, k).marker()))
                .doesNotHaveDuplicates();
    }
}
