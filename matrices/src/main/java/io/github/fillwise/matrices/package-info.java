/** Matrix files and generated matrices. */
package io.github.fillwise.matrices;
