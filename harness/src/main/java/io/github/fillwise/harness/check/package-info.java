/** Property tests of orderings and methods against dense arithmetic that shares no code with them. */
package io.github.fillwise.harness.check;
