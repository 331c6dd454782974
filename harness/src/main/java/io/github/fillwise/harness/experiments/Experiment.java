package io.github.fillwise.harness.experiments;

import io.github.fillwise.harness.options.Registry;
import java.util.function.BiConsumer;

/** One experiment of a paper. */
public record Experiment(String name, BiConsumer<Lab, Findings> procedure) {
    public static final Registry<Experiment> ALL = new Registry<>("experiment");

    static {
        add("fill", "Fill under three orderings (reordering thesis, table 8)", FillExperiment::run);
        add(
                "solve-times",
                "Dense, LU and Cholesky under three orderings (reordering thesis, tables 6 and 7)",
                SolveTimesExperiment::run);
        add(
                "tridiagonal",
                "Dense and sparse LU of a tridiagonal matrix (reordering thesis, table 1)",
                TridiagonalExperiment::run);
        add("heat", "The heat equation on a plate (reordering thesis, section 2.3.1)", HeatExperiment::run);
        add("pagerank", "PageRank of the California web graph (reordering thesis, section 3)", PageRankExperiment::run);
        add(
                "md-times",
                "Three implementations of minimum degree (Mazurka, tables 5.1 to 5.6)",
                DegreeTimesExperiment::run);
        add("md-fill", "The fill that minimum degree saves (Mazurka, section 5.2)", DegreeFillExperiment::run);
        add("md-solve", "Dense against ordered sparse Cholesky (Mazurka, table 5.7)", DegreeSolveExperiment::run);
        add(
                "fronts",
                "Minimum fill against minimum degree, and frontal against multifrontal (Lorenzo's conclusions)",
                FrontsExperiment::run);
        add("grid", "Natural order against dissection on square grids (Stewart, section 2.3)", GridExperiment::run);
    }

    private static void add(String name, String title, BiConsumer<Lab, Findings> procedure) {
        ALL.add(name, title, new Experiment(name, procedure));
    }

    public Findings run(Lab lab) {
        Findings findings = new Findings(name);
        procedure.accept(lab, findings);
        return findings;
    }
}
