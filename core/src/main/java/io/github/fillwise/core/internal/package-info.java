/** Helpers that Fillwise's own modules share. Not API: they may change in any release. */
package io.github.fillwise.core.internal;
