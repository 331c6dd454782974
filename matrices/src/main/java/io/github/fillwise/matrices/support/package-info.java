/** What a program that loads matrices needs around them: its files, its messages and its memory. */
package io.github.fillwise.matrices.support;
