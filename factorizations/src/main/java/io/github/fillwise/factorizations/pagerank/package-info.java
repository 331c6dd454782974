/** PageRank: the linear system xᵀ(I − αH) = vᵀ of a web graph, and four ways to solve it. */
package io.github.fillwise.factorizations.pagerank;
