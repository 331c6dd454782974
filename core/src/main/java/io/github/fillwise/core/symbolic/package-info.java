/** What a pattern alone says about its Cholesky factor. */
package io.github.fillwise.core.symbolic;
