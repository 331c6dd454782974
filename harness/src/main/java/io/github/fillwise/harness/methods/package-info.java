/** What the runner asks of a method: its phases, the problems that it is for, and the clock that times it. */
package io.github.fillwise.harness.methods;
