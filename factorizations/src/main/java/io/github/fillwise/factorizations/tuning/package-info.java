/** Every threshold of the tuned methods, with its reason. */
package io.github.fillwise.factorizations.tuning;
