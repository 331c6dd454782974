/** Searches and measures on graphs. */
package io.github.fillwise.core.graph;
