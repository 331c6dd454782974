/**
 * The six steps that make an answer accurate, or say why it cannot be, written once for every family. Start reading at
 * {@code Driver}. {@code Tolerances} has every threshold.
 */
package io.github.fillwise.factorizations.accuracy;
