/**
 * Text without a format's mark. Lines are cut into fields and stored as a table; the table is then understood as
 * triplets, edges, a dense matrix or vectors. A likely reading is taken with a notice that names the other one, and a
 * true doubt is refused with the options that settle it.
 */
package io.github.fillwise.matrices.plain;
