/** Typed failures. Their messages count rows and columns from 1, their accessors from 0. */
package io.github.fillwise.core.error;
