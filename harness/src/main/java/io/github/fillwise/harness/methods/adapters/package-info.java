/** The library's methods and the users' own, in the form that the runner times. */
package io.github.fillwise.harness.methods.adapters;
