/** A client of the SuiteSparse Matrix Collection, with a cache. */
package io.github.fillwise.matrices.collection;
