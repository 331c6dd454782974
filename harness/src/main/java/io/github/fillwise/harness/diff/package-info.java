/** Compares two sets of results case by case. */
package io.github.fillwise.harness.diff;
