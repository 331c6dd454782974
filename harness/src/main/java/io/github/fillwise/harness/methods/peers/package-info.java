/** Other people's solvers and orderings, in this JVM or in a process of their own. */
package io.github.fillwise.harness.methods.peers;
