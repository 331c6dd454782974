/** How a jar on the class path adds orderings and methods. It is the harness's only Java API. */
package io.github.fillwise.harness.plugin;
