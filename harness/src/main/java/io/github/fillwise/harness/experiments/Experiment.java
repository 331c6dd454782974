package io.github.fillwise.harness.experiments;

import io.github.fillwise.harness.options.Registry;
import java.util.function.BiConsumer;

/**
 * One experiment of a paper.
 *
 * @param problem what its table's rows are
 * @param quantity what its table's numbers are
 */
public record Experiment(String name, String problem, String quantity, BiConsumer<Lab, Findings> procedure) {
    public static final Registry<Experiment> ALL = new Registry<>("experiment");

    static {
        add(
                "fill",
                "Fill under three orderings (reordering thesis, table 8)",
                "matrix",
                "Entries of L, stored zeros dropped",
                ThesisExperiments::fill);
        add(
                "solve-times",
                "Dense, LU and Cholesky under three orderings (reordering thesis, tables 6 and 7)",
                "matrix",
                "Seconds to order and factor",
                ThesisExperiments::solveTimes);
        add(
                "tridiagonal",
                "Dense and sparse LU of a tridiagonal matrix (reordering thesis, table 1)",
                "n",
                "Seconds to factor and solve",
                ThesisExperiments::tridiagonal);
        add(
                "heat",
                "The heat equation on a plate (reordering thesis, section 2.3.1)",
                "N",
                "Seconds for 100 steps with one factor",
                ThesisExperiments::heat);
        add(
                "pagerank",
                "PageRank of the California web graph (reordering thesis, tables 9 to 11)",
                "alpha",
                "Seconds",
                ThesisExperiments::pageRank);
        add(
                "md-times",
                "Three implementations of minimum degree (Mazurka, tables 5.1 to 5.6)",
                "n",
                "Mean seconds to order a random matrix, d = 2",
                MazurkaExperiments::times);
        add(
                "md-fill",
                "The fill that minimum degree saves (Mazurka, section 5.2)",
                "n",
                "New entries without over new entries with minimum degree",
                MazurkaExperiments::fill);
        add(
                "md-solve",
                "Dense against ordered sparse Cholesky (Mazurka, table 5.7)",
                "n",
                "Mean seconds to solve, d = 2",
                MazurkaExperiments::solve);
        add(
                "fronts",
                "Minimum fill against minimum degree, and frontal against multifrontal (Lorenzo's conclusions)",
                "matrix",
                "Entries of L, seconds and doubles of working storage, on other matrices than Lorenzo's unpublished three",
                FrontAndGridExperiments::fronts);
        add(
                "grid",
                "Natural order against dissection on square grids (Stewart, section 2.3)",
                "n",
                "Entries of L",
                FrontAndGridExperiments::grid);
    }

    private static void add(
            String name, String title, String problem, String quantity, BiConsumer<Lab, Findings> procedure) {
        ALL.add(name, title, new Experiment(name, problem, quantity, procedure));
    }

    public Findings run(Lab lab) {
        Findings findings = new Findings(name);
        procedure.accept(lab, findings);
        return findings;
    }
}
