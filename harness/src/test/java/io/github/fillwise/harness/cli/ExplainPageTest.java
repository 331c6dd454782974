package io.github.fillwise.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.harness.Browser;
import io.github.fillwise.harness.methods.catalog.OrderingCatalog;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.harness.tables.Html;
import io.github.fillwise.harness.text.Resources;
import io.github.fillwise.matrices.Generators;
import io.github.fillwise.orderings.Ordering;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Steps through pages in a browser, and compares what they draw with a dense elimination. */
class ExplainPageTest extends CommandTest {
    private static final String AWKWARD_NAME = "<!--<script>a</script> &amp; \"b\" 'c' {{script}} $1.mtx";

    record Block(String title, List<Integer> rows, List<Double> numbers) {}

    /** What step-through.js saw. Labels that it read from the screen count from 1. */
    record View(
            int step,
            List<Integer> pivot,
            Map<Integer, Integer> degrees,
            List<Integer> least,
            List<List<Integer>> edges,
            List<List<Integer>> newFill,
            List<List<Integer>> finished,
            List<List<Integer>> fill,
            List<List<Integer>> branches,
            List<Block> blocks,
            List<Integer> stackBefore,
            List<Integer> stackAfter) {}

    record Walk(String heading, String title, int scripts, List<List<View>> tours) {}

    record Lesson(String name, SparseMatrix matrix, String ordering, int tours) {}

    @Test
    void everyStepForwardAndBackShowsWhatADenseEliminationGives() throws Exception {
        String pieces = "4 1 0 0 0 0; 1 4 0 0 0 1; 0 0 2 0 0 0; 0 0 0 3 1 0; 0 0 0 1 3 0; 0 1 0 0 0 5";
        Files.createDirectories(folder.resolve(AWKWARD_NAME).getParent());
        List<Lesson> lessons = List.of(
                new Lesson("grid2d:3", Generators.grid2d(3).asGeneral(), "md-rewrite", 2),
                new Lesson("arrow:6", Generators.arrow(6).asGeneral(), "natural", 1),
                new Lesson(matrixFile(AWKWARD_NAME, pieces), TestMatrices.parse(pieces), "natural", 2),
                new Lesson(matrixFile("one.mtx", "9"), TestMatrices.parse("9"), "amd", 1));
        List<Walk> walks = walk(lessons);
        assertThat(walks).hasSameSizeAs(lessons);
        for (int k = 0; k < lessons.size(); k++) {
            check(walks.get(k), lessons.get(k));
        }
    }

    private List<Walk> walk(List<Lesson> lessons) throws IOException, InterruptedException {
        StringBuilder host = new StringBuilder("<!DOCTYPE html><meta charset=utf-8>");
        for (Lesson lesson : lessons) {
            succeed("explain", lesson.name(), "--ordering", lesson.ordering(), "--out", path("page.html"));
            String page = Files.readString(folder.resolve("page.html"));
            assertThat(page).doesNotContain("http", "src=", "href=", "url(", "@import");
            host.append("<iframe width=1280 height=720 srcdoc=\"")
                    .append(Html.escape(page))
                    .append("\"></iframe>");
        }
        file("host.html", host + "<script>" + Resources.text(ExplainPageTest.class, "step-through.js") + "</script>");
        String seen = Browser.load(folder.resolve("host.html"));
        String json = URLDecoder.decode(seen.substring(seen.indexOf("WALKS ") + 6, seen.lastIndexOf(" END")), UTF_8);
        return List.of(new ObjectMapper().readValue(json, Walk[].class));
    }

    private static void check(Walk walk, Lesson lesson) {
        assertThat(walk.heading())
                .isEqualTo(walk.title())
                .isEqualTo(lesson.name() + ", ordered by " + lesson.ordering());
        assertThat(walk.scripts()).isEqualTo(2);
        assertThat(walk.tours()).as(lesson.name()).hasSize(lesson.tours());
        int n = lesson.matrix().rows();
        List<DenseElimination> games = walk.tours().stream()
                .map(views -> views.subList(1, n + 1).stream()
                        .map(view -> view.pivot().get(0))
                        .toList())
                .map(order -> new DenseElimination(lesson.matrix(), order))
                .toList();
        Ordering ordering = new OrderingCatalog().create(lesson.ordering(), Settings.defaults());
        assertThat(games.get(0).order)
                .isEqualTo(IntStream.of(ordering.order(lesson.matrix().graph()).toArray())
                        .boxed()
                        .toList());
        List<Integer> steps = Stream.of(
                        IntStream.rangeClosed(0, n),
                        IntStream.iterate(n, k -> k >= 0, k -> k - 1),
                        IntStream.of(0, n / 2))
                .flatMap(IntStream::boxed)
                .toList();
        for (int tour = 0; tour < games.size(); tour++) {
            assertThat(walk.tours().get(tour)).extracting(View::step).isEqualTo(steps);
            for (View view : walk.tours().get(tour)) {
                checkGraph(view, games.get(tour));
                checkFactorAndTree(view, games.get(tour));
                if (view.step() == 0) {
                    assertThat(view.blocks()).isEmpty();
                } else {
                    checkFront(view, games.get(0), checkStack(view, games.get(games.size() - 1)));
                }
            }
        }
    }

    private static void checkGraph(View view, DenseElimination game) {
        int step = view.step();
        int before = Math.max(0, step - 1);
        Map<Integer, Integer> degrees =
                game.left(step).stream().collect(Collectors.toMap(v -> v, v -> game.degree(step, v)));
        assertThat(view.pivot()).isEqualTo(game.order.subList(before, step));
        assertThat(view.degrees()).isEqualTo(degrees);
        assertThat(view.least())
                .containsExactlyInAnyOrderElementsOf(game.left(step).stream()
                        .filter(v -> degrees.get(v).equals(Collections.min(degrees.values())))
                        .toList());
        assertPairs(view.edges(), game.left(before), (u, v) -> u < v && game.joined(step, u, v));
        assertPairs(
                view.newFill(), game.order, (u, v) -> u < v && game.joined(step, u, v) && !game.joined(before, u, v));
    }

    private static void checkFactorAndTree(View view, DenseElimination game) {
        List<Integer> order = game.order;
        int step = view.step();
        assertPairs(
                view.finished(), order, (i, j) -> j <= i && j < step && game.joined(step, order.get(i), order.get(j)));
        assertPairs(
                view.fill(),
                order,
                (i, j) -> j < i
                        && game.joined(step, order.get(i), order.get(j))
                        && !game.joined(0, order.get(i), order.get(j)));
        assertPairs(view.branches(), order, (child, parent) -> game.parent(child) == parent);
    }

    /** Returns the pivot's children, which must be the top of the stack. */
    private static List<Integer> checkStack(View view, DenseElimination postorder) {
        int pivot = view.pivot().get(0);
        int turn = postorder.order.indexOf(pivot);
        List<Integer> waiting = postorder.waiting(turn);
        assertThat(view.stackBefore()).isEqualTo(labels(waiting));
        assertThat(view.stackAfter()).isEqualTo(labels(postorder.waiting(turn + 1)));
        List<Integer> children =
                waiting.stream().filter(v -> postorder.parent(v) == pivot).toList();
        assertThat(waiting.subList(waiting.size() - children.size(), waiting.size()))
                .isEqualTo(children);
        return children;
    }

    private static void checkFront(View view, DenseElimination game, List<Integer> children) {
        int pivot = view.pivot().get(0);
        List<Integer> rows = game.column(pivot);
        List<Integer> subtree = game.subtree(pivot);
        List<Integer> below = subtree.subList(1, subtree.size());
        List<Block> expected = new ArrayList<>();
        expected.add(new Block(
                "A",
                labels(rows),
                rows.stream()
                        .filter(v -> game.joined(0, v, pivot))
                        .map(v -> game.a(v, pivot))
                        .toList()));
        children.forEach(child -> expected.add(update(game, child, rows)));
        expected.add(new Block(
                "front of " + (pivot + 1),
                labels(rows),
                triangle(rows, (u, v) -> (v == pivot ? game.a(u, v) : 0) + game.update(below, u, v))));
        expected.add(new Block(
                "L", labels(rows), rows.stream().map(v -> game.l(v, pivot)).toList()));
        if (rows.size() > 1) {
            expected.add(update(game, pivot, rows.subList(1, rows.size())));
        }
        assertThat(view.blocks()).hasSameSizeAs(expected).zipSatisfy(expected, (shown, wanted) -> {
            assertThat(shown.title()).isEqualTo(wanted.title());
            assertThat(shown.rows()).isEqualTo(wanted.rows());
            assertThat(shown.numbers())
                    .zipSatisfy(
                            wanted.numbers(),
                            (number, exact) ->
                                    assertThat(number).isCloseTo(exact, within(0.005 * Math.abs(exact) + 1e-12)));
        });
    }

    private static Block update(DenseElimination game, int source, List<Integer> drawnOver) {
        List<Integer> column = game.column(source);
        List<Integer> subtree = game.subtree(source);
        return new Block(
                "update of " + (source + 1),
                labels(drawnOver),
                triangle(column.subList(1, column.size()), (u, v) -> game.update(subtree, u, v)));
    }

    private static List<Double> triangle(List<Integer> rows, ToDoubleBiFunction<Integer, Integer> entry) {
        return rows.stream()
                .flatMap(u -> rows.subList(0, rows.indexOf(u) + 1).stream().map(v -> entry.applyAsDouble(u, v)))
                .toList();
    }

    private static void assertPairs(
            List<List<Integer>> shown, List<Integer> among, BiPredicate<Integer, Integer> wanted) {
        assertThat(shown)
                .containsExactlyInAnyOrderElementsOf(among.stream()
                        .flatMap(u ->
                                among.stream().filter(v -> wanted.test(u, v)).map(v -> List.of(u, v)))
                        .toList());
    }

    private static List<Integer> labels(List<Integer> vertices) {
        return vertices.stream().map(v -> v + 1).toList();
    }
}
