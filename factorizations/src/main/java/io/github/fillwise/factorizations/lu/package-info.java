/** LU factorizations, which all end in the one form that {@code LuParts} describes. */
package io.github.fillwise.factorizations.lu;
