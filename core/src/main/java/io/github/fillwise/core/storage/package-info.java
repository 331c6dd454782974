/** The classical storage schemes beside compressed columns. */
package io.github.fillwise.core.storage;
