/**
 * The assembly tree, and the tasks into which threads divide it. It knows no numbers and no storage: a
 * family of factorizations tells it what a front costs through a {@code CostModel}.
 */
package io.github.fillwise.factorizations.multifrontal.tree;
