/** The names of orderings and methods on the command line. */
package io.github.fillwise.harness.methods.catalog;
